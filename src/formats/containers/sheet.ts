// One sheet of an xlsx workbook, as a table. No library reads one synchronously at a size that suits a page.
import { InputError, printable, quote } from "../../core/errors.ts";
import { TableWriter } from "../documents/as-table.ts";
import { unsettled } from "../faults.ts";
import { rootNameOf, scanXml, type XmlElement } from "../maps/xml.ts";
import type { Hints, Note } from "../reading.ts";
import { cure, remark } from "../remarks.ts";
import type { Table } from "../tables/table.ts";
import { checkFileSize, decodeInput } from "../text/decode.ts";
import { textOf } from "../text/utf8.ts";
import {
  dateText,
  durationText,
  isStringPiece,
  sharedStrings,
  type TimeStyle,
  timeStyles,
  unescaped,
} from "./cells.ts";
import { linkedPart, type Zip } from "./zip.ts";

/** Excel's own limits. */
const MOST_ROWS = 2 ** 20;
const MOST_COLUMNS = 2 ** 14;

/** In place of the path of a sheet that holds a chart. */
const NO_CELLS = "";

const ANOTHER_SHEET = cure("instance", undefined, "for another");

interface Sheet {
  name: string;
  path: string | undefined;
  isHidden: boolean;
}

export interface OpenedTable {
  table: Table;
  instance?: string;
  /** What to say of formulas that have no stored value. They stand in the table as their text. */
  unknownCells?: string | undefined;
}

interface Lookups {
  strings: string[];
  styles: TimeStyle[];
  since1904: boolean;
}

function partOf(zip: Zip, path: string | undefined): string | undefined {
  const bytes = path === undefined ? undefined : zip.read(path);
  return bytes && textOf(decodeInput(bytes));
}

/** The parts that a part refers to: each by its id, and by the last word of its type. */
function relationsOf(zip: Zip, part: string): Map<string, string> {
  const paths = new Map<string, string>();
  const xml = partOf(zip, part.replace(/[^/]*$/, "_rels/$&.rels")) ?? "<none/>";
  scanXml(xml, ({ attributes: { Id, Type, Target } }) => {
    if (!Id || !Target) return;
    const [path, type] = [linkedPart(part, Target.value), Type?.value.replace(/.*\//, "")];
    if (type !== "chartsheet" && type !== "dialogsheet") paths.set(Id.value, path).set(type, path);
    else paths.set(Id.value, NO_CELLS);
  });
  return paths;
}

function outlineOf(xml: string, paths: Map<string, string>): { sheets: Sheet[]; since1904: boolean } {
  const sheets: Sheet[] = [];
  let since1904 = false;
  scanXml(xml, ({ local, attributes }) => {
    if (local === "workbookPr") since1904 = /^(1|true)$/.test(attributes.date1904?.value ?? "");
    if (local !== "sheet") return;
    const path = paths.get(Object.values(attributes).find((attribute) => attribute.local === "id")?.value ?? "");
    const isHidden = path === NO_CELLS || /hidden/i.test(attributes.state?.value ?? "");
    sheets.push({ name: attributes.name?.value ?? "", path, isHidden });
  });
  return { sheets, since1904 };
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
  throw unsettled(
    `it has no sheet ${quote(instance ?? 1)}`,
    cure("instance", undefined, `with a position or a name: ${listed}`),
  );
}

/** From 0, for a reference such as AB12. */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]*/i.exec(reference)?.[0].toUpperCase() ?? "")
    column = 26 * column + letter.charCodeAt(0) - 64;
  return column - 1;
}

function valueOf(text: string, type: string, style: number, { strings, styles, since1904 }: Lookups): unknown {
  if (text === "") return undefined;
  if (type === "s") return strings[Number(text)];
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  if (type !== "n") return unescaped(text);
  if (styles[style]?.startsWith("date")) return dateText(Number(text), since1904, styles[style] !== "date");
  if (styles[style] && Number.isFinite(Number(text))) return durationText(Number(text));
  // A long id keeps its digits.
  return /^\d{16,}$/.test(text) || !Number.isFinite(Number(text)) ? text : Number(text);
}

function tableOfSheet(xml: string, lookups: Lookups): OpenedTable {
  const writer = new TableWriter();
  let cells: unknown[] = [];
  let column = -1;
  let rows = 0;
  let text = "";
  let formula: string | undefined;
  let unknownCells: string | undefined;
  const endCell = ({ r: place, t: type, s: style }: XmlElement["attributes"]): void => {
    column = place ? columnOf(place.value) : column + 1;
    if (column >= MOST_COLUMNS) throw new InputError(`a sheet can have at most ${MOST_COLUMNS} columns`);
    const value = valueOf(text, type?.value ?? "n", Number(style?.value ?? 0), lookups);
    if (value !== undefined) cells[column] = value;
    // The stored value of a formula that gives text may be empty.
    else if (formula && type?.value !== "str") {
      cells[column] = formula;
      unknownCells ??= `formulas have no stored value, first in ${place?.value ?? `row ${rows + 1}`}: open the workbook in a spreadsheet and save it again`;
    }
    [text, formula] = ["", undefined];
  };
  scanXml(xml, (element, around) => {
    const { local, attributes } = element;
    if (around[1]?.local !== "sheetData") return;
    if (local === "v" || isStringPiece(element, around)) text += element.text;
    else if (local === "f") formula = `=${element.text}`;
    else if (local === "c") {
      endCell(attributes);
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
  return { table: writer.finish("row"), unknownCells };
}

/** The first sheet that is shown, or the one that the hints name. Undefined if the archive is no workbook. */
export function readSheet(zip: Zip, hints: Hints): (OpenedTable & { guesses: Note[] }) | undefined {
  const main = relationsOf(zip, "").get("officeDocument") ?? "xl/workbook.xml";
  const workbook = main.endsWith(".xml") ? partOf(zip, main) : undefined;
  if (workbook === undefined || rootNameOf(workbook) !== "workbook") return undefined;
  const paths = relationsOf(zip, main);
  const { sheets, since1904 } = outlineOf(workbook, paths);
  const { name, path } = pickSheet(sheets, hints);
  const xml = path === NO_CELLS ? "<none/>" : partOf(zip, path);
  if (xml === undefined) throw new InputError(`the workbook is damaged: its sheet ${quote(name)} is missing`);
  const strings = sharedStrings(partOf(zip, paths.get("sharedStrings") ?? "xl/sharedStrings.xml"));
  const styles = timeStyles(partOf(zip, paths.get("styles") ?? "xl/styles.xml"));
  const opened = tableOfSheet(xml, { strings, styles, since1904 });
  if (opened.table.length === 0)
    throw unsettled(`its sheet ${quote(name)} is empty`, ...(sheets.length > 1 ? [ANOTHER_SHEET] : []));
  const isGuessed = sheets.length > 1 && hints.instance === undefined;
  return {
    ...opened,
    instance: name,
    guesses: [isGuessed && remark(`the sheet ${quote(name)} is meant, of ${sheets.length}`, ANOTHER_SHEET)],
  };
}
