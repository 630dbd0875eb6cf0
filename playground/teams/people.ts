// A table of people, and what the user has chosen about it.
import { InputError } from "../../src/core/errors.ts";
import { inFile } from "../../src/formats/faults.ts";
import { NO_HINTS } from "../../src/formats/reading.ts";
import { readRoster } from "../../src/formats/rosters/read.ts";
import type { Roster } from "../../src/formats/rosters/roster.ts";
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

export function readPeople({ name, bytes }: Source, hasHeadings?: boolean): Roster {
  return inFile(name, () => readRoster(bytes, NO_HINTS, { hasHeadings }))[0];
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
