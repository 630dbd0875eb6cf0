import { InputError, quote } from "../../../core/errors.ts";
import { formatValue, parseNumber } from "../../../core/text/notation.ts";
import type { Roster } from "../../../formats/plans/roster.ts";
import { isNumber } from "../../../formats/text/numbers.ts";
import { sumOf } from "../../../plan/data.ts";
import { apart } from "../../../plan/terms/apart.ts";
import { balance } from "../../../plan/terms/balance.ts";
import { capacity } from "../../../plan/terms/capacity.ts";
import { reward } from "../../../plan/terms/reward.ts";
import { together } from "../../../plan/terms/together.ts";
import { byRow, type Job, type PlanFlags, type Terms } from "./job.ts";

const totalOf = (name: string, value: (row: number) => number) => (rows: readonly number[]) =>
  `${name} ${formatValue(sumOf(rows, value))}`;

function countsOf(value: (row: number) => string): Job["totals"][number] {
  return (rows) => {
    const values = rows.map(value);
    return [...new Set(values)]
      .sort()
      .map((each) => `${values.filter((other) => other === each).length} × ${each || "(empty)"}`)
      .join(", ");
  };
}

/** A column either names other rows, or gives the same label to those that belong to one list. */
function listsIn(roster: Roster, flag: string, name: string, rows: readonly number[]): number[][] {
  const cells = roster.column(flag, name).map((cell) => cell.normalize());
  const rowsBy = (keyOf: (row: number) => string): Map<string, number[]> => {
    const lists = new Map<string, number[]>();
    for (const row of rows) if (keyOf(row) !== "" && !lists.get(keyOf(row))?.push(row)) lists.set(keyOf(row), [row]);
    return lists;
  };
  const byName = rowsBy((row) => roster.names[row].normalize());
  const namesIn = (cell: string): string[] => (byName.has(cell) ? [cell] : cell.split(/\s*[;,]\s*/).filter(Boolean));
  const mentions = rows.flatMap((row) => namesIn(cells[row]).map((other) => ({ row, other })));
  const known = mentions.filter(({ row, other }) => byName.has(other) && other !== roster.names[row].normalize());
  const stray = mentions.find(({ other }) => byName.get(other)?.length !== 1);
  if (2 * known.length < mentions.length || known.length === 0) {
    const lists = [...rowsBy((row) => cells[row]).values()].filter(({ length }) => length > 1);
    roster.guesses.push(
      `${flag} ${name}: rows with the same value form a list, and there are ${lists.length} such lists`,
    );
    return lists;
  }
  if (stray)
    throw new InputError(
      `${flag}: ${quote(name)} could name other rows or label them, but ${quote(stray.other)} is not the name of exactly one row: correct it, or use labels that are no names`,
    );
  roster.guesses.push(`${flag} ${name}: each cell names other rows`);
  return known.map(({ row, other }) => [row, ...(byName.get(other) ?? [])]);
}

/** The terms that need no order. */
export function addGroupTerms(
  { costs, rules, totals }: Terms,
  roster: Roster,
  rows: readonly number[],
  flags: PlanFlags,
): void {
  const numbers = (flag: string, name: string): ((row: number) => number) => {
    const value = byRow(rows, roster.numbers(flag, name, rows));
    totals.push(totalOf(name, value));
    return value;
  };
  for (const name of flags.balance ?? []) {
    const cells = roster.column("--balance", name);
    // A column of mostly numbers is one of numbers, and its other cells are faults.
    const isNumeric =
      2 * rows.filter((row) => isNumber(cells[row])).length > rows.filter((row) => cells[row] !== "").length;
    if (!isNumeric) totals.push(countsOf((row) => cells[row]));
    costs[`balance ${name}`] = balance(isNumeric ? numbers("--balance", name) : (row) => cells[row]);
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
