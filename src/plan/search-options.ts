import { COMMON_OPTIONS } from "../algorithms/common-options.ts";
import type { Option } from "../algorithms/option.ts";
import type { CheckedOptions, RunOptions } from "../algorithms/options.ts";
import { checkKeys } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { checkWatch, watchIn, type WatchOptions } from "../solver/run/watch.ts";
import { MODEL_KEYS, type ModelOptions } from "./options.ts";
import type { PlanProgress } from "./run.ts";

const LIMIT_KEYS = ["maxEvaluations", "timeLimit", "patience", "target", "seed", "engine"] as const;

/** How to search. */
export interface SearchOptions<Item>
  extends Pick<RunOptions, (typeof LIMIT_KEYS)[number] | "resume" | "onNotice">, WatchOptions<PlanProgress<Item>> {
  /** A warm start: the items of each group. Those left out are unused, or are inserted if they must be used. The result is never worse. */
  initial?: readonly (readonly Item[])[] | undefined;
}

export interface PlanOptions<Item, Group = number, Name extends string = string>
  extends ModelOptions<Item, Group, Name>, SearchOptions<Item> {}

type Limits = Pick<CheckedOptions, (typeof LIMIT_KEYS)[number]>;

export function limitsIn<Item>(options: SearchOptions<Item>): Limits {
  const checked = (key: keyof Limits, { check, default: usual }: Option = COMMON_OPTIONS[key]): unknown =>
    options[key] === undefined ? usual : check(key, options[key]);
  return Object.fromEntries(LIMIT_KEYS.map((key) => [key, checked(key)])) as Limits;
}

/** Those of the model are checked when it is tabulated. */
export function checkPlanOptions<Item>(options: SearchOptions<Item>, moreKeys: readonly string[]): void {
  checkKeys("option", options, [...MODEL_KEYS, ...LIMIT_KEYS, "initial", "resume", ...moreKeys]);
  checkWatch(watchIn(options));
  limitsIn(options);
  if (options.resume !== undefined && options.initial !== undefined)
    throw new InputError("resume goes on from the snapshot's plan, so it takes no initial");
}
