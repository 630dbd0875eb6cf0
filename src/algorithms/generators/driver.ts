import { checkInteger } from "../../core/checks.ts";
import { Outcome } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import type { Words } from "../../core/random/words.ts";
import { atOnce } from "../../core/stages.ts";
import { isThenable } from "../../problems/deferred.ts";
import { MoveList } from "../../search/move-list.ts";
import { Sampler } from "../../search/sampler.ts";
import { drawStart, readSolution, solutionOf } from "../../search/solutions.ts";
import type { Slice } from "../../search/tally.portable.ts";
import { MOVES } from "../../spaces/moves.ts";
import { optionOf } from "../../spaces/option.ts";
import type { Steered, Strategy, StrategyState } from "../algorithm.ts";
import type { AlgorithmContext, OwnAlgorithm } from "./context.ts";

export const NO_SNAPSHOT =
  "an algorithm that is a generator cannot be saved in mid-run, so it takes no snapshot or checkpoint";

function contextFor({ task, settings, engine }: Steered, words: Words): AlgorithmContext {
  const sampler = new Sampler(engine.setup);
  const [order, list] = [engine.order.slice(), new MoveList()];
  let first: Int32Array | undefined = order.slice();
  const mutateBy = (length: number): void => {
    sampler.drawMoves(list, length);
    list.applyTo(order, MOVES[settings.move]);
  };
  return {
    n: task.problem.n,
    space: optionOf(task.kind.space),
    params: settings.handed.params,
    random: () => sampler.words.fraction(),
    start() {
      if (first) order.set(first);
      else atOnce(drawStart(task, order, words));
      first = undefined;
      return solutionOf(task, order);
    },
    mutate(solution, moves) {
      readSolution(task, "the solution to mutate", solution, order);
      if (moves !== undefined) checkInteger("the number of moves", moves, 0);
      if (settings.moveCount === 0) return solutionOf(task, order);
      if (moves === undefined) mutateBy(sampler.distributions(1).length.draw(sampler.words));
      else for (let made = 0; made < moves; made++) mutateBy(1);
      return solutionOf(task, order);
    },
  };
}

/** Runs an algorithm that is a generator. The engine's order is the best that it has yielded. */
export class Driver implements Strategy {
  private readonly generator: ReturnType<OwnAlgorithm>;
  private readonly yielded: Int32Array;
  /** Whether `yielded` still waits for its score, as it may under an asynchronous function. */
  private isPending = false;
  private lastScore = NaN;

  constructor(
    private readonly search: Steered,
    algorithm: OwnAlgorithm,
    words: Words,
  ) {
    this.yielded = search.engine.order.slice();
    this.generator = algorithm(contextFor(search, words));
    if (typeof this.generator?.next !== "function")
      throw new InputError("an algorithm of your own must be a generator, written function* ({ start, mutate }) { … }");
  }

  evaluateStart(): number {
    if (!this.evaluateNext()) throw new InputError("the algorithm ended before it had yielded a solution");
    this.search.engine.order.set(this.yielded);
    return this.lastScore;
  }

  advance(slice: Slice): Outcome {
    const { engine, tally } = this.search;
    if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
    do {
      if (!this.evaluateNext()) return Outcome.Finished;
      tally.countSingleSteps(1, engine.order.length);
      if (this.lastScore <= tally.score) continue;
      engine.order.set(this.yielded);
      tally.score = this.lastScore;
      return Outcome.Improved;
    } while (slice.singleStepsLeft(tally) > 0);
    return Outcome.Paused;
  }

  save(): StrategyState {
    throw new InputError(NO_SNAPSHOT);
  }

  /** Returns false once the generator has ended. */
  private evaluateNext(): boolean {
    const { engine, task } = this.search;
    if (!this.isPending) {
      const step = this.generator.next(this.lastScore / task.model.scale + 0);
      if (isThenable(step))
        throw new InputError("an algorithm must not be async: it only yields, and the run waits for the function");
      if (step.done) return false;
      readSolution(task, "the algorithm's solution", step.value, this.yielded);
    }
    this.isPending = true;
    this.lastScore = engine.scoreOf(this.yielded);
    this.isPending = false;
    return true;
  }
}
