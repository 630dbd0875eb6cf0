import type { Problem } from "../problems/index.ts";
import type { Metric } from "../problems/tsp/distances/points.ts";
import type { FileError } from "./faults.ts";
import type { Items } from "./items.ts";
import type { Remark } from "./remarks.ts";

export const FORMATS = ["tsplib", "qaplib", "flow-shop", "lolib", "points", "matrix", "pairs"] as const;

export type Format = (typeof FORMATS)[number];

export const ROLES = ["x", "y", "z", "lat", "lon", "name", "from", "to", "weight"] as const;

export type Role = (typeof ROLES)[number];

/** Which column plays which role: its heading, or its position from 1. `name: "none"` says that no column has names. */
export type Columns = Partial<Record<Role, string | number>>;

/** What a reader is told. */
export interface Hints {
  name?: string;
  extension: string;
  format?: Format;
  instance?: number | string;
  /** Told what `instance` may be, where a file holds several problems. */
  onSeveral?: (choices: string[]) => void;
  columns: Columns;
  metric?: Metric;
  /** Whether distances that are given one way only may be taken to hold both ways. */
  mirror: boolean;
}

export const NO_HINTS: Hints = { extension: "", columns: {}, mirror: true };

export type Note = string | Remark | false | undefined;

/** What a reader made of a file. */
export interface Found {
  problem: Problem;
  columns?: Partial<Record<Role, string>>;
  /** For points: the column of each coordinate, from 0, and whether it is only a guess that they lie on a plane. */
  axes?: { columns: number[]; isGuessed: boolean };
  unit?: string;
  /** Choices that the file left open. */
  guesses?: Note[];
  warnings?: Note[];
  /** Why this reading may well be of another problem than the user's. Each is a refusal that names the flag which settles it. */
  doubts?: (FileError | false | undefined)[];
  items?: Items;
  /** The part of the file that was read, where `--instance` can pick one. */
  instance?: string;
}

export type Read = Found & { format: Format };

/** How well a reading fits a file. Words count for more than the numbers' structure, and that for more than shape. */
export enum Strength {
  /** It does not fit, but its complaint may be the one to make. */
  Remote,
  Likely,
  Shape,
  Structure,
  SomeWords,
  Words,
  Certain,
}

export interface Fit {
  format: Format;
  strength: Strength;
  /** What the file would be, and the evidence: "a matrix (its diagonal is zero)". */
  as: string;
  read(): Found;
}
