// What the cells of a workbook refer to: shared strings, and the styles that make a number a date.
import { scanXml, type XmlElement } from "../documents/xml.ts";

/** Excel's built-in formats of dates and times. */
const isBuiltInDate = (id: number): boolean => (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
const DAY_MILLISECONDS = 86_400_000;

/** Whether an element is a piece of a string, and not of a guide to its pronunciation. */
export function isStringPiece({ local }: XmlElement, around: readonly XmlElement[]): boolean {
  return local === "t" && around.at(-1)?.local !== "rPh";
}

/** Excel writes a character that XML lacks as _x000D_. */
export function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let text = "";
  if (xml === undefined) return strings;
  scanXml(xml, (element, around) => {
    if (isStringPiece(element, around)) text += element.text;
    if (element.local !== "si") return;
    strings.push(unescaped(text));
    text = "";
  });
  return strings;
}

/** For each style, whether it shows a date or a time. */
export function dateStyles(xml: string | undefined): boolean[] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  if (xml === undefined) return [];
  scanXml(xml, ({ local, attributes }, around) => {
    const id = Number(attributes.numFmtId?.value);
    if (local === "numFmt" && around.at(-1)?.local === "numFmts") codes.set(id, attributes.formatCode?.value ?? "");
    if (local === "xf" && around.at(-1)?.local === "cellXfs") formats.push(id);
  });
  // Text in quotes, escaped letters and colours are no part of a date.
  const showsDate = (code: string): boolean =>
    /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));
  return formats.map((id) => (codes.has(id) ? showsDate(codes.get(id) ?? "") : isBuiltInDate(id)));
}

/** A count of days as 2025-05-20, 2025-05-20 10:00:00 or 10:00:00. */
export function dateText(days: number, since1904: boolean): string {
  const epoch = since1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(epoch + Math.round((days * DAY_MILLISECONDS) / 1000) * 1000);
  if (Number.isNaN(date.getTime())) return String(days);
  const [day, time] = date.toISOString().slice(0, -5).split("T");
  if (days < 1) return time;
  return Number.isInteger(days) ? day : `${day} ${time}`;
}
