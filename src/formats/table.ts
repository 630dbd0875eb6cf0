import Papa from "papaparse";
import { LineError } from "./lines.ts";
import { isNumber } from "./numbers.ts";

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly rows: readonly Row[];
  readonly semicolons: boolean;
}

/** In order of preference: a comma may be a decimal comma, so it comes last. A space stands for any run of blanks. */
const DELIMITERS = ["\t", ";", "|", " ", ","];
const SAMPLED_CHARACTERS = 200_000;

function splitRows(text: string, delimiter: string, strict: boolean): Row[] {
  const regular = delimiter === " " ? text.replace(/[^\S\n]+/g, " ").replace(/^ | $/gm, "") : text;
  const { data, errors } = Papa.parse<string[]>(regular, { delimiter, newline: "\n" });
  const rows: Row[] = [];
  let number = 1;
  data.forEach((fields, index) => {
    if (strict && errors[0]?.row === index) throw new LineError(number, "a quoted cell is not closed properly");
    const cells = fields.map((field) => field.trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) rows.push({ number, cells });
    number += fields.reduce((lines, field) => lines + (field.includes("\n") ? field.split("\n").length - 1 : 0), 1);
  });
  return rows;
}

export function countNumbers(row: Row): number {
  return row.cells.reduce((count, cell) => count + Number(isNumber(cell)), 0);
}

/** Splits CSV, TSV or plain text by the delimiter that gives the most rows of numbers. */
export function readTable(text: string): Table {
  const sample = text.slice(0, SAMPLED_CHARACTERS);
  const scores = DELIMITERS.map((delimiter) => {
    // Blanks cannot be the delimiter of rows that hold another, unless that is a decimal comma.
    const fits = (row: Row): boolean =>
      delimiter !== " " || row.cells.every((cell) => isNumber(cell) || !/[,;|]/.test(cell));
    const rows = splitRows(sample, delimiter, false).filter(fits);
    return rows.reduce((score, row) => score + (countNumbers(row) >= 2 ? 1 : row.cells.length >= 2 ? 0.001 : 0), 0);
  });
  const best = Math.max(...scores);
  const delimiter =
    DELIMITERS[scores.findIndex((score) => (best >= 1 ? Math.floor(score) === Math.floor(best) : score === best))];
  const rows = splitRows(text, delimiter, true);
  // A sheet may leave its first columns empty.
  const margin = rows.reduce(
    (least, row) => (row.cells.filter(Boolean).length > 1 ? Math.min(least, row.cells.findIndex(Boolean)) : least),
    Infinity,
  );
  const trimmed = rows.map((row) => ({
    number: row.number,
    cells: row.cells.slice(Math.min(margin, row.cells.findIndex(Boolean))),
  }));
  return { rows: trimmed, semicolons: delimiter === ";" };
}

/** CSV in which no cell can run as a formula. */
export function toCsv(rows: readonly (readonly unknown[])[]): string {
  return `${Papa.unparse(rows as unknown[][], { newline: "\n", escapeFormulae: /^[=+\-@\t\r]/ })}\n`;
}
