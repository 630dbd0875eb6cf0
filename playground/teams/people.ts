// A table of people, and what the user has chosen about it.
import { inFile } from "../../src/formats/faults.ts";
import { readRoster, Roster } from "../../src/formats/plans/roster.ts";
import { NO_HINTS } from "../../src/formats/reading.ts";
import { isNumber } from "../../src/formats/text/numbers.ts";
import type { Source } from "../page/keep.ts";

export const ROLES = { balance: "balance", together: "keep together", apart: "keep apart" } as const;

export type Role = keyof typeof ROLES;

export interface TeamsState {
  file?: Source | undefined;
  hasHeadings: boolean;
  /** As it was filled in. */
  groups: string;
  /** By the column's key. */
  roles: Record<string, Role | "">;
}

export function readPeople(file: Source, hasHeadings: boolean): Roster {
  const roster = inFile(file.name, () => readRoster(file.bytes, NO_HINTS, []));
  if (hasHeadings) return roster;
  const rows = [roster.headings, ...roster.rows];
  const column = Math.max(
    0,
    roster.headings.findIndex((cell) => !isNumber(cell)),
  );
  const headings = roster.headings.map((_, k) => (k === column ? "name" : `column ${k + 1}`));
  return new Roster(
    headings,
    rows,
    rows.map((cells) => cells[column]),
    roster.hasSemicolons,
  );
}

/** A first row is a person if it holds a number or a value that recurs below it; or if it is all of a list of names. */
export function seemsHeaded({ headings, rows }: Roster): boolean {
  if (headings.length === 1) return /name|people|person|player|guest|student|member/i.test(headings[0]);
  return !headings.some(
    (cell, column) => isNumber(cell) || (cell !== "" && rows.some((cells) => cells[column] === cell)),
  );
}
