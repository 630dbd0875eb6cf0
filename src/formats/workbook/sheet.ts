// One sheet of an xlsx workbook, as a table. No library reads one synchronously at a size that suits a page.
import { InputError, printable, quote } from "../../base/errors.ts";
import { checkFileSize, decodeInput } from "../decode.ts";
import { TableWriter } from "../documents/as-table.ts";
import { scanXml } from "../documents/xml.ts";
import type { Zip } from "../packed/zip.ts";
import type { Hints } from "../reading.ts";
import type { Table } from "../tables/table.ts";
import { textOf } from "../utf8.ts";
import { dateStyles, dateText, isStringPiece, sharedStrings, unescaped } from "./cells.ts";

export const WORKBOOK = "xl/workbook.xml";
/** Excel's own limits. */
const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;

interface Sheet {
  name: string;
  id: string;
  isHidden: boolean;
}

interface Lookups {
  strings: string[];
  isDate: boolean[];
  since1904: boolean;
}

function partOf(zip: Zip, path: string | undefined): string | undefined {
  const bytes = path === undefined ? undefined : zip.read(path);
  return bytes && textOf(decodeInput(bytes));
}

function outlineOf(zip: Zip): { sheets: Sheet[]; since1904: boolean; paths: Map<string, string> } {
  const sheets: Sheet[] = [];
  let since1904 = false;
  scanXml(partOf(zip, WORKBOOK) ?? "", ({ local, attributes }) => {
    if (local === "workbookPr") since1904 = /^(1|true)$/.test(attributes.date1904?.value ?? "");
    if (local !== "sheet") return;
    const id = Object.values(attributes).find((attribute) => attribute.local === "id")?.value ?? "";
    sheets.push({ name: attributes.name?.value ?? "", id, isHidden: /hidden/i.test(attributes.state?.value ?? "") });
  });
  // Each part by its id, and by the last word of its type.
  const paths = new Map<string, string>();
  scanXml(partOf(zip, "xl/_rels/workbook.xml.rels") ?? "", ({ attributes: { Id, Type, Target } }) => {
    if (!Id || !Target) return;
    const path = Target.value.startsWith("/") ? Target.value.slice(1) : `xl/${Target.value}`;
    paths.set(Id.value, path).set(Type?.value.replace(/.*\//, ""), path);
  });
  return { sheets, since1904, paths };
}

function pickSheet(sheets: readonly Sheet[], { instance, onSeveral }: Hints): Sheet {
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  if (shown.length > 1) onSeveral?.(shown.map(({ name }) => name));
  const wanted = String(instance).toLowerCase();
  const byName = typeof instance === "string" ? sheets.find(({ name }) => name.toLowerCase() === wanted) : undefined;
  const sheet = instance === undefined ? shown[0] : (byName ?? sheets[Number(wanted) - 1]);
  if (sheet) return sheet;
  const listed = printable(
    sheets
      .slice(0, 30)
      .map(({ name }, k) => `${k + 1} ${name}`)
      .join(", "),
  );
  throw new InputError(
    `it has no sheet ${quote(instance ?? 1)}; pick one with --instance, by position or name: ${listed}`,
  );
}

/** From 0, for a reference such as AB12. */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]*/i.exec(reference)?.[0].toUpperCase() ?? "")
    column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

function valueOf(text: string, type: string, style: number, { strings, isDate, since1904 }: Lookups): unknown {
  if (text === "") return undefined;
  if (type === "s") return strings[Number(text)];
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  if (type !== "n") return unescaped(text);
  if (isDate[style]) return dateText(Number(text), since1904);
  // A long id keeps its digits.
  return /^\d{16,}$/.test(text) || !Number.isFinite(Number(text)) ? text : Number(text);
}

function tableOfSheet(xml: string, lookups: Lookups): Table {
  const writer = new TableWriter();
  let cells: unknown[] = [];
  let column = -1;
  let rows = 0;
  let text = "";
  scanXml(xml, (element, around) => {
    const { local, attributes } = element;
    if (around[1]?.local !== "sheetData") return;
    if (local === "v" || isStringPiece(element, around)) text += element.text;
    else if (local === "c") {
      column = attributes.r ? columnOf(attributes.r.value) : column + 1;
      if (column >= MOST_COLUMNS) throw new InputError(`a sheet can have at most ${MOST_COLUMNS} columns`);
      const value = valueOf(text, attributes.t?.value ?? "n", Number(attributes.s?.value ?? 0), lookups);
      if (value !== undefined) cells[column] = value;
      text = "";
    } else if (local === "row") {
      const number = Number(attributes.r?.value ?? rows + 1);
      if (number > MOST_ROWS) throw new InputError(`a sheet can have at most ${MOST_ROWS} rows`);
      for (rows++; rows < number; rows++) writer.add([]);
      // A long string that many cells share is small only while it is packed.
      checkFileSize(cells.reduce((length: number, cell) => length + String(cell).length, writer.length));
      writer.add(cells);
      cells = [];
      column = -1;
    }
  });
  return writer.finish("row");
}

/** The first sheet that is shown, or the one that the hints name. */
export function readSheet(zip: Zip, hints: Hints): { table: Table; name: string; guess: string | false } {
  const { sheets, since1904, paths } = outlineOf(zip);
  const { name, id } = pickSheet(sheets, hints);
  const xml = partOf(zip, paths.get(id));
  if (xml === undefined) throw new InputError(`the workbook is damaged: its sheet ${quote(name)} is missing`);
  const strings = sharedStrings(partOf(zip, paths.get("sharedStrings") ?? "xl/sharedStrings.xml"));
  const table = tableOfSheet(xml, {
    strings,
    isDate: dateStyles(partOf(zip, paths.get("styles") ?? "xl/styles.xml")),
    since1904,
  });
  if (table.length === 0)
    throw new InputError(
      `its sheet ${quote(name)} is empty${sheets.length > 1 ? ": pick another with --instance" : ""}`,
    );
  return {
    table,
    name,
    guess:
      sheets.length > 1 &&
      hints.instance === undefined &&
      `the sheet ${quote(name)} is meant, of ${sheets.length} (--instance)`,
  };
}
