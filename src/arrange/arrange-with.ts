import { RUN_KEYS } from "../algorithms/options.ts";
import { checkKeys, checkType } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import { inTurns, nextTurn } from "../core/stages.ts";
import type { CustomInput } from "../problems/custom/custom.ts";
import type { Problem } from "../problems/index.ts";
import { tsp } from "../problems/tsp/tsp.ts";
import { brokenAmong } from "../problems/verdict.ts";
import { MOST_ITEMS_COPIED_EAGERLY, type Progress, type Result } from "../solver/run/result.ts";
import { type SolveOptions, WATCH_KEYS } from "../solver/run/watch.ts";
import { LEAST_STAGED } from "../solver/solve-with.ts";
import { type Arrangement, ARRANGEMENT_KEYS, type Formulation } from "./arrangement.ts";
import { indicesOf } from "./initial.ts";
import { formulate } from "./problem.ts";

export interface ArrangeProgress<Item> extends Progress {
  /** The items themselves, in the best order so far. */
  readonly items: Item[];
  /** For strokes: whether each of `items` is run from its end to its start. */
  readonly reversed?: boolean[] | undefined;
}

export type ArrangeOptions<Item> = Arrangement<Item> &
  Omit<SolveOptions, "initial" | "onProgress"> & {
    /** A warm start: the items themselves in some order, or their indices. The result is never worse. */
    initial?: ArrayLike<Item> | ArrayLike<number> | undefined;
    /** Called between slices, and once at the end. */
    onProgress?: ((progress: ArrangeProgress<Item>) => void) | undefined;
  };

export interface Arranged<Item> extends Result<Item> {
  /** The items themselves, in the order found. `solution` has their indices. */
  items: Item[];
  /** For strokes: whether each of `items` is run from its end to its start. */
  reversed?: boolean[];
}

/** What an entry's `arrange` is made from. */
export interface Arranger {
  /** Takes the options that are not the arrangement's. */
  solve(problem: Problem, options: SolveOptions): Promise<Result>;
  /** Makes the problem of a function of the whole order, or refuses it. */
  custom(input: CustomInput): Problem;
  readonly extraKeys?: readonly string[];
}

function withItems<Item>(
  progress: Progress,
  items: readonly Item[],
  { problem, present }: Formulation,
): ArrangeProgress<Item> {
  const { value, feasible, evaluations, iterations, seconds, lambda, fraction } = progress;
  const view = {
    value,
    feasible,
    evaluations,
    iterations,
    seconds,
    lambda,
    fraction,
    get solution(): number[] {
      return present(progress.solution).solution;
    },
    get reversed(): boolean[] | undefined {
      return present(progress.solution).reversed;
    },
    get items(): Item[] {
      return this.solution.map((index) => items[index]);
    },
  };
  if (problem.n > MOST_ITEMS_COPIED_EAGERLY) return view;
  const { reversed, ...copied } = view;
  return reversed ? { ...copied, reversed } : copied;
}

export async function arrangeWith<Item>(
  { solve, custom, extraKeys = [] }: Arranger,
  given: Iterable<Item>,
  options: ArrangeOptions<Item>,
): Promise<Arranged<Item>> {
  if (typeof given !== "object" || !(Symbol.iterator in Object(given)))
    throw new InputError(`the items must come in an array, not ${quote(given)}`);
  checkKeys("option", options, [...ARRANGEMENT_KEYS, ...RUN_KEYS, ...WATCH_KEYS, ...extraKeys]);
  const items = [...given];
  const solving = Object.fromEntries(Object.entries(options).filter(([key]) => !ARRANGEMENT_KEYS.includes(key)));
  const { initial, onProgress, onNotice } = options;
  checkType("onProgress", onProgress, "function");
  checkType("onNotice", onNotice, "function");
  if (items.length === 0) {
    // A problem has at least one item, so one stop stands in, which checks the options and fills the result.
    const result = await solve(tsp({ points: [[0, 0]] }), { ...solving, initial: undefined, onProgress: undefined });
    return { ...result, n: 0, value: 0, broken: [], solution: [], items, ...(options.ends && { reversed: [] }) };
  }
  const formulation = await inTurns(formulate(items, options, custom));
  if (items.length >= LEAST_STAGED) await nextTurn();
  const { problem } = formulation;
  const result = await solve(problem, {
    ...solving,
    initial: initial === undefined ? undefined : formulation.solutionOf(indicesOf(initial, items)),
    onProgress: onProgress && ((progress) => onProgress(withItems(progress, items, formulation))),
  });
  const { solution, reversed, value } = formulation.present(result.solution);
  const inOrder = <Each>(list: readonly Each[]): Each[] => solution.map((index) => list[index]);
  return {
    ...result,
    solution,
    n: items.length,
    value: value?.() ?? result.value,
    broken: brokenAmong(result.broken, items),
    ...(reversed && { reversed }),
    ...(problem.type === "tsp" && problem.names && { names: inOrder(problem.names) }),
    items: inOrder(items),
  };
}
