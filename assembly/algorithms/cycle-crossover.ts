import { Cycles } from "../../src/algorithms/ga/cycles.portable";
import { CrossoverCode, MoveCode, ProblemCode } from "../../src/core/codes.portable";
import { useCustomMove } from "../host";
import { BEST_MUTANT, copyList, firstOf, listOf, secondOf } from "../moves/list";
import { Binomial } from "../random/binomial";
import { settings, setup, tally } from "../state";
import { Workspace } from "../workspace";
import { BestMutant, BestOffspring } from "./candidates";

/** An offspring takes whole cycles of the best mutant. It is a list of exchanges, whatever the run's move is. */
export class CycleCrossover {
  /** Null under the paper's crossover. */
  static cycles: Cycles | null = null;

  static prepare(): void {
    const isChosen = settings.crossover === CrossoverCode.Cycle;
    CycleCrossover.cycles = isChosen ? new Cycles(setup.size, setup.move, new Workspace()) : null;
  }

  /** Rewrites the best mutant as exchanges, and returns its new length. */
  static begin(cycles: Cycles, length: i32): i32 {
    cycles.forget();
    for (let k = 0; k < length; k++) cycles.apply(firstOf(BEST_MUTANT, k), secondOf(BEST_MUTANT, k));
    for (let k = 0; k < length; k++) cycles.collect(firstOf(BEST_MUTANT, k), secondOf(BEST_MUTANT, k));
    switchMove(MoveCode.Exchange);
    return copyTaken(cycles, cycles.takeAll(), BEST_MUTANT);
  }

  /** Call once the survivor is selected. */
  static end(): void {
    switchMove(<i32>settings.move);
  }
}

function switchMove(move: MoveCode): void {
  if (move === setup.move) return;
  setup.move = move;
  if (settings.problem === ProblemCode.Custom || settings.problem === ProblemCode.RuledTour) useCustomMove(move);
}

function copyTaken(cycles: Cycles, length: i32, to: usize): i32 {
  copyList(to, listOf(changetype<usize>(cycles.firsts), changetype<usize>(cycles.seconds), length), length);
  return length;
}

/** The crossover phase, with cycles in the place of moves. */
export function makeOffspringOfCycles<Problem>(problem: Problem, cycles: Cycles, count: i32, chance: f64): void {
  const takenDistribution = Binomial.of(cycles.count, chance);
  BestOffspring.forget();
  for (let left = count; left > 0; left--) {
    const taken = takenDistribution.draw();
    const list = BestOffspring.spare;
    const length = copyTaken(cycles, taken < cycles.count ? cycles.takeSome(taken) : cycles.takeAll(), list);
    let score = BestMutant.score;
    if (taken < cycles.count || !setup.practical) {
      score = problem.evaluate(list, length);
      tally.evaluations += 1;
      tally.moves += length;
      tally.noteScore(score, tally.evaluations);
    }
    BestOffspring.offer(list, length, score);
  }
}
