import Papa from "papaparse";

/** CSV in which no cell can run as a formula. A number with its sign is none. Text that looks guarded already is guarded again, so reading can undo it. */
export function toCsv(rows: readonly (readonly unknown[])[], delimiter = ","): string {
  const escapeFormulae = /^(?![-+]\d*[.,]?\d+(e[-+]?\d+)?$)'*[=+\-@\t\r]/i;
  return `${Papa.unparse(rows as unknown[][], { delimiter, newline: "\n", escapeFormulae })}\n`;
}
