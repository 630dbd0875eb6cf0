import { Outcome } from "../../core/codes.portable.ts";
import { freshStream, Stream } from "../../core/random/generator.ts";
import type { Engine } from "../../search/engine.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { type Algorithm, type Strategy, type StrategyState, usualBudget } from "../algorithm.ts";
import { OwnMutation } from "../ea/own-mutation.ts";
import type { LambdaControl, LambdaSequence, Standing } from "../ga/lambda/control.ts";
import { createControl } from "../ga/lambda/index.ts";
import { Restarts } from "./restarts.ts";

/** Steers the GA, the EA and RLS. */
export class Climbing implements Strategy, Standing {
  constructor(
    private readonly engine: Engine,
    private readonly tally: Tally,
    private readonly unit: number,
    private readonly control: LambdaControl,
    private readonly restarter: Restarts | undefined,
    /** It runs in place of the engine's own loop. */
    private readonly ownMutation: OwnMutation | undefined,
    /** Whether that has been done for the coming iteration; undefined where the parent is never evaluated again. */
    private isReevaluated: boolean | undefined,
  ) {}

  get restarts(): number {
    return this.restarter?.count ?? 0;
  }

  get value(): number {
    return this.tally.score * this.unit + 0;
  }

  get evaluations(): number {
    return this.tally.evaluations;
  }

  get iterations(): number {
    return this.tally.iterations;
  }

  advance(slice: Slice & LambdaSequence): Outcome {
    const { tally, control, restarter } = this;
    if (restarter) {
      if (tally.evaluations >= restarter.due) {
        restarter.restart(this.engine, tally);
        return Outcome.Paused;
      }
      slice.untilEvaluations = Math.min(slice.untilEvaluations, restarter.due);
    }
    if (this.isReevaluated === false) return this.reevaluate();
    const before = tally.iterations;
    control.plan(slice, this);
    const outcome = this.ownMutation?.run(slice, tally) ?? this.engine.run();
    control.advance(tally.iterations - before, outcome === Outcome.Improved, tally.spread);
    if (outcome === Outcome.Improved) restarter?.postpone(tally);
    if (this.isReevaluated && tally.iterations > before) this.isReevaluated = false;
    return outcome;
  }

  save(): StrategyState {
    return {
      control: this.control.save(),
      restarts: this.restarter?.save(),
      mutation: this.ownMutation?.save(),
      isReevaluated: this.isReevaluated,
    };
  }

  private reevaluate(): Outcome {
    const { engine, tally } = this;
    // The new score may be lower, and the best order must then be in its own place.
    if (tally.score >= tally.bestScore) engine.best.set(engine.order);
    tally.score = engine.evaluateInFull();
    tally.evaluations++;
    tally.moves += engine.order.length;
    this.isReevaluated = true;
    return Outcome.Paused;
  }
}

// The paper's algorithms, which take no step down.

export const CLIMBER: Omit<Algorithm, "name" | "code"> = {
  defaultBudget(task, move, { mutation }) {
    const isSure = task.known?.isClimbedBy(move) && typeof mutation !== "function";
    return isSure ? Infinity : (task.known?.climbBudget ?? usualBudget(task));
  },
  strategy(search, words, saved) {
    const { engine, tally, settings, task } = search;
    const { lambda, moveCount, seed, fastForward } = settings;
    const { params } = settings.handed;
    const hasFactors = settings.mutationFactor !== 1 || settings.crossoverFactor !== 1;
    const control = createControl(
      lambda,
      { problem: task.problem, moveCount, seed, fastForward, params, hasFactors },
      saved.control,
    );
    const restarts = settings.restarts
      ? new Restarts(search, saved.restarts ?? { count: 0, words: words.save() })
      : undefined;
    const { mutation } = settings;
    const own =
      typeof mutation === "function"
        ? new OwnMutation(
            engine,
            task,
            (order, random) => mutation(order, random, params),
            saved.mutation ?? freshStream(seed, Stream.Policy),
          )
        : undefined;
    return new Climbing(
      engine,
      tally,
      task.unit,
      control,
      restarts,
      own,
      settings.reevaluate ? saved.isReevaluated === true : undefined,
    );
  },
};
