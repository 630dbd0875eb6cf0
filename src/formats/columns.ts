// Columns by their headings, in a table or among the fields of records.
import { quote } from "../core/errors.ts";
import { FileError } from "./faults.ts";
import type { Role } from "./reading.ts";

/** Each is matched against single words, in lower case and without accents. */
export const WORDS = {
  x: /^(x|easting|rechtswert|ostwert)$/,
  y: /^(y|northing|hochwert|nordwert)$/,
  z: /^z$/,
  lat: /^(lat|latitud(e|ine)?|breite(ngrad)?|breedtegraad|bredd?egrad|szerokosc|enlem|широта|纬度|緯度|위도)$/,
  lon: /^(lon|lng|long|longitud(e|ine)?|lae?nge(ngrad)?|lengtegraad|l[eæ]ngdegrad|długosc|boylam|долгота|经度|経度|경도)$/,
  from: /^(from|source|src|origin|orig|start|input|von|de|desde|i|u)$/,
  to: /^(to|target|dst|dest|destination|end|nach|ziel|vers|hasta|j|v)$/,
} as const;

/** "StoreLatitude", "X (m)", "# x", "xcoord" and "stop_lat" come apart into their words. */
export function wordsOf(heading: string): string[] {
  const spaced = heading
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize()
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return (
    spaced
      .toLowerCase()
      .replace(/^(\s*\S[^([]*)[([].*/s, "$1")
      .replace(/[ck]oord(inat\w*)?s?/g, " ")
      .match(/\p{L}+/gu) ?? []
  );
}

/** The columns whose heading is such a word; or failing that (`exact` false), those that have it among their words. */
export function columnsFor(headings: readonly string[], word: RegExp): { columns: number[]; exact: boolean } {
  const words = headings.map(wordsOf);
  const where = (test: (words: string[]) => boolean): number[] =>
    words.flatMap((own, column) => (test(own) ? [column] : []));
  const exact = where((own) => word.test(own.join("")));
  return {
    columns: exact.length > 0 ? exact : where((own) => own.some((each) => word.test(each))),
    exact: exact.length > 0,
  };
}

export interface Headed {
  /** Empty where there are none. */
  headings: string[];
  roles: Partial<Record<Role, number>>;
}

export function labelOf({ headings }: Pick<Headed, "headings">, column: number): string {
  return headings[column] || `column ${column + 1}`;
}

export function labelsOf(layout: Headed): Partial<Record<Role, string>> {
  return Object.fromEntries(
    Object.entries(layout.roles).flatMap(([role, column]) => (column >= 0 ? [[role, labelOf(layout, column)]] : [])),
  );
}

export const sameHeading = (a: string, b: string): boolean =>
  a.normalize().toLowerCase() === b.normalize().toLowerCase();

/** The column that the user has named, by its heading or its position from 1; −1 for "none". */
export function columnCalled(value: string, headings: readonly string[]): number {
  const found = headings.flatMap((heading, column) => (sameHeading(heading, value) ? [column] : []));
  if (found.length > 1)
    throw new FileError(0, `several columns are headed ${quote(value)}; give the position, from 1`, {
      option: "columns",
    });
  if (found.length === 1) return found[0];
  if (/^([1-9]\d*|none)$/.test(value)) return value === "none" ? -1 : Number(value) - 1;
  throw new FileError(
    0,
    `no column is headed ${quote(value)}; there are ${headings.slice(0, 20).map(quote).join(", ")}`,
    { option: "columns" },
  );
}
