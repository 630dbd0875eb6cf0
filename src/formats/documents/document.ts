import type { Matrix } from "../../problems/matrix.ts";
import type { Items } from "../items.ts";
import type { Found } from "../reading.ts";
import type { PointLayout } from "../stops/coordinates.ts";
import type { Fields } from "./fields.ts";

export interface Notes extends Pick<Found, "guesses" | "warnings" | "doubts" | "unit"> {
  /** The part of the file that was read, where `--instance` can pick one. */
  instance?: string;
}

/** A record for each stop, or for each row of something else. */
export interface Records extends Notes {
  holds: "records";
  fields: Fields;
  /** Where the format says which fields are the coordinates. Otherwise their keys must. */
  layout?: Pick<PointLayout, "roles" | "isBare">;
  /** How many of the fields may name the stops, where not all. */
  naming?: number;
  kept?: Partial<Items>;
}

export interface Distances extends Notes {
  holds: "distances";
  /** Infinity for no road. */
  matrix: number[][];
  /** A routing server's reply means what it says; in a list of legs, NaN stands for one that is not listed. */
  form: "reply" | "matrix" | "legs";
  names?: string[];
  display?: Matrix;
  items?: Items;
}

/** Arrays that say no more of themselves than the rows of a spreadsheet do. */
export interface Untyped extends Notes {
  holds: "rows";
  rows: readonly (readonly unknown[])[];
}

/** What a JSON or XML file holds, by its specification or its shape. */
export type Document = Records | Distances | Untyped;

export function withNotes<Noted extends Notes>(
  noted: Noted,
  { guesses = [], warnings = [], doubts = [], unit = noted.unit, instance = noted.instance }: Notes,
): Noted {
  return {
    ...noted,
    unit,
    instance,
    guesses: [...guesses, ...(noted.guesses ?? [])],
    warnings: [...warnings, ...(noted.warnings ?? [])],
    doubts: [...doubts, ...(noted.doubts ?? [])],
  };
}
