// The crossovers that are not the paper's, in the TypeScript engine. Their offspring are lists of exchanges, or of flips.
import { CrossoverCode } from "../../core/codes.portable.ts";
import type { EngineSetup } from "../../search/engine.ts";
import type { MoveList } from "../../search/move-list.ts";
import type { Distributions, Sampler } from "../../search/sampler.ts";
import { readSolution, solutionOf } from "../../search/solutions.ts";
import { exchange, MOVES } from "../../spaces/moves.ts";
import type { Crossover } from "../crossovers.ts";
import { Cycles } from "./cycles.portable.ts";

export interface Recombiner {
  /** Takes up the best mutant, and rewrites its list as the offspring's are written. */
  begin(mutant: MoveList): void;
  /** Makes an offspring. Returns false where it is known to be the mutant again. */
  cross(offspring: MoveList, distributions: Distributions): boolean;
}

function byCycles({ size, move }: EngineSetup, sampler: Sampler, workspace: Workspace): Recombiner {
  const cycles = new Cycles(size, move, workspace);
  return {
    begin(mutant) {
      const { ends, length } = mutant;
      cycles.forget();
      for (let at = 0; at < 2 * length; at += 2) cycles.apply(ends[at], ends[at + 1]);
      for (let at = 0; at < 2 * length; at += 2) cycles.collect(ends[at], ends[at + 1]);
      mutant.set(cycles.firsts, cycles.seconds, cycles.takeAll());
    },
    cross(offspring, distributions) {
      const taken = distributions.taken(cycles.count).draw(sampler.words);
      offspring.set(cycles.firsts, cycles.seconds, taken < cycles.count ? cycles.takeSome(taken) : cycles.takeAll());
      return taken < cycles.count;
    },
  };
}

/** Lists the moves that turn one order into another. O(n). */
function listDifference({ task, moveName }: EngineSetup, from: Int32Array, to: Int32Array, list: MoveList): void {
  list.length = 0;
  if (moveName === "flip")
    return to.forEach((bit, position) => bit !== from[position] && list.push(position, position));
  const order = from.slice();
  const positions = new Int32Array(order.length);
  for (const { start, count } of task.kind.space.parts ?? [{ start: 0, count: order.length }]) {
    for (let at = start; at < start + count; at++) positions[order[at]] = at;
    for (let at = start; at < start + count; at++) {
      const other = positions[to[at]];
      if (other === at) continue;
      positions[order[at]] = other;
      exchange(order, at, other);
      list.push(at, other);
    }
  }
}

function byOwnFunction(setup: EngineSetup, sampler: Sampler, parent: Int32Array): Recombiner | undefined {
  const { task, moveName, own } = setup;
  if (setup.crossover !== CrossoverCode.Own) return undefined;
  const [crossover, { params }] = [own.crossover as Crossover, own.handed];
  const [mutant, child] = [parent.slice(), parent.slice()];
  const random = (): number => sampler.words.fraction();
  return {
    begin(list) {
      mutant.set(parent);
      list.applyTo(mutant, MOVES[moveName]);
      listDifference(setup, parent, mutant, list);
    },
    cross(offspring, { crossoverChance }) {
      const made = crossover(solutionOf(task, parent), solutionOf(task, mutant), crossoverChance, random, params);
      readSolution(task, "the crossover's result", made, child);
      listDifference(setup, parent, child, offspring);
      return child.some((entry, position) => entry !== mutant[position]);
    },
  };
}

/** None for the paper's crossover. */
export function recombinerFor(
  setup: EngineSetup,
  sampler: Sampler,
  parent: Int32Array,
  workspace: Workspace,
): Recombiner | undefined {
  return setup.crossover === CrossoverCode.Cycle
    ? byCycles(setup, sampler, workspace)
    : byOwnFunction(setup, sampler, parent);
}
