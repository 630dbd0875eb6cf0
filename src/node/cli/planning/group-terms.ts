import { InputError, quote } from "../../../core/errors.ts";
import { parseNumber } from "../../../core/text/notation.ts";
import { countsOf, isNumeric, listsIn, totalAndMeanOf, totalOf } from "../../../formats/plans/group-columns.ts";
import { byRow, type Roster } from "../../../formats/plans/roster.ts";
import { apart } from "../../../plan/terms/apart.ts";
import { balance } from "../../../plan/terms/balance.ts";
import { capacity } from "../../../plan/terms/capacity.ts";
import { reward } from "../../../plan/terms/reward.ts";
import { together } from "../../../plan/terms/together.ts";
import type { PlanFlags, Terms } from "./job.ts";

/** The terms that need no order. */
export function addGroupTerms(
  { costs, rules, totals }: Terms,
  roster: Roster,
  rows: readonly number[],
  flags: PlanFlags,
): void {
  const numbers = (flag: string, name: string, describe = totalOf): ((row: number) => number) => {
    const value = byRow(rows, roster.numbers(flag, name, rows));
    totals.push(describe(name, value));
    return value;
  };
  for (const name of flags.balance ?? []) {
    const cells = roster.column("--balance", name);
    const hasNumbers = isNumeric(rows.map((row) => cells[row]));
    if (!hasNumbers) totals.push(countsOf((row) => cells[row]));
    costs[`balance ${name}`] = balance(hasNumbers ? numbers("--balance", name, totalAndMeanOf) : (row) => cells[row]);
  }
  for (const name of flags.reward ?? []) costs[`reward ${name}`] = reward(numbers("--reward", name));
  for (const text of flags.capacity ?? []) {
    const [, name, limit] = /^(.+)=(.+)$/.exec(text) ?? [];
    if (name === undefined) throw new InputError(`--capacity is written like kg=800, not ${quote(text)}`);
    rules[`capacity ${name}`] = capacity(numbers("--capacity", name), parseNumber("a capacity", limit));
  }
  for (const name of flags.together ?? [])
    rules[`together ${name}`] = together(listsIn(roster, "--together", name, rows));
  for (const name of flags.apart ?? []) rules[`apart ${name}`] = apart(listsIn(roster, "--apart", name, rows));
}
