// A table of people, and what the user has chosen about it.
import { InputError } from "../../src/core/errors.ts";
import { inFile } from "../../src/formats/faults.ts";
import { NO_HINTS } from "../../src/formats/reading.ts";
import { readRoster } from "../../src/formats/rosters/read.ts";
import type { Roster } from "../../src/formats/rosters/roster.ts";
import type { Source } from "../page/keep.ts";

/** As its fields were filled in. */
export type NamedGroup = Record<"name" | "least" | "most", string>;

export interface TeamsState {
  file?: Source | undefined;
  hasHeadings: boolean;
  /** How many, as it was filled in. */
  groups: string;
  /** In place of that count. Left out, the groups are those that people wish for, if any do. */
  named?: NamedGroup[] | undefined;
  /** By the column's key: one of those of roles.ts. */
  roles: Record<string, string>;
  /** From 0. Left out, the reader finds it. */
  nameColumn?: number | undefined;
}

export function readPeople({ name, bytes }: Source, hasHeadings?: boolean, nameColumn?: number): Roster {
  const hints = { ...NO_HINTS, columns: nameColumn === undefined ? {} : { name: String(nameColumn + 1) } };
  return inFile(name, () => readRoster(bytes, hints, { hasHeadings }))[0];
}

/** Where the table leaves it open, the tick shows what was taken. */
export function seemsHeaded(file: Source): boolean {
  try {
    return readPeople(file).rows.length !== readPeople(file, false).rows.length;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}
