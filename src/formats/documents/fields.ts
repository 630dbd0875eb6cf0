import { WORDS, wordsOf } from "../columns.ts";
import type { Items, JsonObject } from "../items.ts";
import type { Rows } from "../stops/coordinates.ts";
import { NumberReader } from "../text/numbers.ts";
import { isObject, writeJson } from "./json-text.ts";

const SAMPLED_RECORDS = 200;
const SAMPLED_CELLS = 100_000;
/** Objects that lie deeper than this within a record stay one field. */
const DEEPEST = 3;

export interface Field {
  heading: string;
  valueAt(row: number): unknown;
}

export function cellOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? writeJson(value) : String(value);
}

/** A document's records, seen by field. The values stay where they are, with their types. */
export class Fields implements Rows {
  readonly unit = "entry";
  readonly headings: string[];

  constructor(
    readonly count: number,
    readonly all: readonly Field[],
    /** From 1, where an entry of the document may give several records, or none. */
    readonly lineOf: (row: number) => number = (row) => row + 1,
  ) {
    this.headings = all.map(({ heading }) => heading);
  }

  text(row: number, column: number): string {
    return cellOf(this.all[column]?.valueAt(row)).replaceAll("\n", " ").trim();
  }

  scan(_reader: NumberReader, row: number, column: number): number {
    const value = this.all[column]?.valueAt(row);
    return Number.isFinite(value) ? (value as number) : NaN;
  }

  newReader(): NumberReader {
    return new NumberReader(false);
  }

  /** The first records, as text. */
  sample(): string[][] {
    const length = Math.min(this.count, SAMPLED_RECORDS, Math.ceil(SAMPLED_CELLS / this.all.length));
    return Array.from({ length }, (_, row) => this.all.map((_, column) => this.text(row, column)));
  }

  items(): Items {
    return { headings: this.headings, cellsOf: (row) => this.all.map((field) => cellOf(field.valueAt(row))) };
  }
}

/** The keys that some records have, each with those within it. */
type Keys = Map<string, { hasValues: boolean; inner: Keys }>;

const opens = (value: unknown, depth: number): value is JsonObject => isObject(value) && depth < DEEPEST;

function noteKeys(keys: Keys, record: JsonObject, depth: number): void {
  for (const key in record) {
    const known = keys.get(key) ?? { hasValues: false, inner: new Map() };
    keys.set(key, known);
    const value = record[key];
    if (opens(value, depth)) noteKeys(known.inner, value, depth + 1);
    else known.hasValues = true;
  }
}

function fieldsUnder(keys: Keys, prefix: string, outer: Field["valueAt"], depth: number): Field[] {
  return [...keys].flatMap(([key, { hasValues, inner }]) => {
    const member = (row: number): unknown => {
      const record = outer(row);
      return isObject(record) && Object.hasOwn(record, key) ? record[key] : undefined;
    };
    const valueAt = (row: number): unknown => {
      const value = member(row);
      return opens(value, depth) ? undefined : value;
    };
    const nested = fieldsUnder(inner, `${prefix}${key} `, member, depth + 1);
    return hasValues ? [{ heading: prefix + key, valueAt }, ...nested] : nested;
  });
}

/** A field for each key of any record. Objects within an object give headings such as "location lat". */
export function fieldsIn(records: readonly JsonObject[]): Field[] {
  const keys: Keys = new Map();
  for (const record of records) noteKeys(keys, record, 0);
  return fieldsUnder(keys, "", (row) => records[row], 0);
}

/** Where records spell one coordinate in several ways, as lon and lng, the first spelling gets the values of all. */
export function withSpellingsJoined(fields: Fields): Fields {
  let all = fields.all;
  for (const axis of [WORDS.lat, WORDS.lon, WORDS.x, WORDS.y]) {
    const spellings = all.filter(({ heading }) => axis.test(wordsOf(heading).join("")));
    const valuesAt = (row: number): unknown[] =>
      spellings.map((field) => field.valueAt(row)).filter((value) => value !== undefined);
    if (spellings.length < 2 || Array.from({ length: fields.count }).some((_, row) => valuesAt(row).length > 1))
      continue;
    all = [
      { heading: spellings[0].heading, valueAt: (row) => valuesAt(row)[0] },
      ...all.filter((field) => !spellings.includes(field)),
    ];
  }
  return new Fields(fields.count, all, fields.lineOf);
}

export function fieldOf(heading: string, values: readonly unknown[]): Field {
  return { heading, valueAt: (row) => values[row] };
}

/** A field for each place in arrays of values. */
export function fieldsAlong(rows: readonly (readonly unknown[])[], headings: readonly string[]): Field[] {
  return headings.map((heading, column) => ({ heading, valueAt: (row) => rows[row][column] }));
}
