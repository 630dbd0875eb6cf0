import { strToU8, zipSync } from "fflate";
import { escapeXml } from "./xml.ts";

const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** The parts of a workbook as Excel lays them out, with shared strings. A cell `{ days }` is a date. */
export function workbookParts(sheets) {
  const strings = [];
  const cell = (value, at) => {
    if (value === null || value === undefined) return "";
    if (typeof value === "string") return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    if (typeof value === "boolean") return `<c r="${at}" t="b"><v>${Number(value)}</v></c>`;
    return value.days
      ? `<c r="${at}" s="1"><v>${value.days}</v></c>`
      : `<c r="${at}"><f>1+1</f><v>${value.toPrecision(17)}</v></c>`;
  };
  const row = (cells, k) =>
    cells.length === 0
      ? ""
      : `<row r="${k + 1}">${cells.map((value, column) => cell(value, letters(column) + (k + 1))).join("")}</row>`;
  const all = Object.entries(sheets);
  return {
    "xl/workbook.xml": `<workbook xmlns:r="urn:r"><sheets>${all.map(([name], k) => `<sheet name="${name}" r:id="r${k}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${all.map((_, k) => `<Relationship Id="r${k}" Type="t/worksheet" Target="worksheets/s${k}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      all.map(([, rows], k) => [
        `xl/worksheets/s${k}.xml`,
        `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si><t>${escapeXml(text)}</t><rPh><t>aid</t></rPh></si>`).join("")}</sst>`,
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  };
}

export const zipped = (parts, level = 1) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level },
  );

export const workbook = (sheets) => zipped(workbookParts(sheets));
