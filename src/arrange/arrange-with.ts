import { checkKeys } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import type { CustomInput } from "../problems/custom.ts";
import type { Problem } from "../problems/index.ts";
import { tsp } from "../problems/tsp.ts";
import type { Result } from "../solver/run/result.ts";
import { type SolveOptions, WATCH_KEYS } from "../solver/run/watch.ts";
import { RUN_KEYS } from "../solver/settings/options.ts";
import { type Arrangement, ARRANGEMENT_KEYS } from "./arrangement.ts";
import { pose } from "./problem.ts";

export type ArrangeOptions<Item> = Arrangement<Item> & SolveOptions;

export interface Arranged<Item> extends Result {
  /** The items themselves, in the order found. `solution` has their indices. */
  items: Item[];
}

/** What an entry's `arrange` is made from. */
export interface Arranger {
  /** Takes the options that are not the arrangement's. */
  solve(problem: Problem, options: SolveOptions): Promise<Result>;
  /** Makes the problem of a function of the whole order, or refuses it. */
  custom(input: CustomInput): Problem;
  readonly extraKeys?: readonly string[];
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
  const rest = Object.fromEntries(Object.entries(options).filter(([key]) => !ARRANGEMENT_KEYS.includes(key)));
  const solving = { ...rest, algorithm: options.algorithm ?? "auto" };
  if (items.length > 0) {
    const { problem, present } = pose(items, options, custom);
    const result = await solve(problem, solving);
    const { solution, value } = present(result.solution, result.value);
    const names = problem.type === "tsp" ? problem.names : undefined;
    const itemsOf = <Each>(list: readonly Each[]): Each[] => solution.map((index) => list[index]);
    return { ...result, solution, value, ...(names && { names: itemsOf(names) }), items: itemsOf(items) };
  }
  // A problem has at least one item, so one stop stands in, which checks the options and fills the result.
  const result = await solve(tsp({ points: [[0, 0]] }), { ...solving, initial: undefined, onProgress: undefined });
  const value = await (options.minimize ?? options.maximize)?.([]);
  return { ...result, n: 0, value: value ?? 0, solution: [], items };
}
