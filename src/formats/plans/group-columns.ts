// What a column of a roster says about groups.
import { InputError, quote } from "../../core/errors.ts";
import { formatValue } from "../../core/text/notation.ts";
import { sumOf } from "../../plan/data.ts";
import { isNumber } from "../text/numbers.ts";
import type { Roster } from "./roster.ts";

/** A column of mostly numbers is one of numbers, and its other cells are faults. */
export function isNumeric(cells: readonly string[]): boolean {
  return 2 * cells.filter(isNumber).length > cells.filter((cell) => cell !== "").length;
}

export function totalOf(name: string, value: (row: number) => number): (rows: readonly number[]) => string {
  return (rows) => `${name} ${formatValue(sumOf(rows, value))}`;
}

/** Groups of different sizes are compared by their averages. */
export function totalAndMeanOf(name: string, value: (row: number) => number): (rows: readonly number[]) => string {
  const meanOf = (rows: readonly number[]): number => Number((sumOf(rows, value) / (rows.length || 1)).toPrecision(4));
  return (rows) => `${totalOf(name, value)(rows)} (mean ${formatValue(meanOf(rows))})`;
}

export function countsOf(value: (row: number) => string): (rows: readonly number[]) => string {
  return (rows) => {
    const values = rows.map(value);
    return [...new Set(values)]
      .sort()
      .map((each) => `${values.filter((other) => other === each).length} × ${each || "(empty)"}`)
      .join(", ");
  };
}

/** A column either names other rows, or gives the same label to those that belong to one list. */
export function listsIn(roster: Roster, flag: string, name: string, rows: readonly number[]): number[][] {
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
