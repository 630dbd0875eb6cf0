// What the cells of a workbook refer to: shared strings, and the styles that make a number a date.
import { scanXml, type XmlElement } from "../maps/xml.ts";

/** What a number format shows. A duration may pass 24 hours. */
export type TimeStyle = "date" | "date and time" | "duration" | undefined;

/** Excel's built-in formats, the East Asian ones among them. */
function builtInStyle(id: number): TimeStyle {
  if ([18, 19, 20, 21, 32, 33, 45, 46, 47].includes(id)) return "duration";
  if (id === 22) return "date and time";
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : undefined;
}

function styleOfCode(code: string): TimeStyle {
  // Text in quotes, escaped letters and colours are no part of a date.
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "");
  if (/[hs]|\[m/i.test(letters) && !/[dy]/i.test(letters)) return "duration";
  if (/h/i.test(letters)) return "date and time";
  return /[dmy]/i.test(letters) ? "date" : undefined;
}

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

export function timeStyles(xml: string | undefined): TimeStyle[] {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  if (xml === undefined) return [];
  scanXml(xml, ({ local, attributes }, around) => {
    const id = Number(attributes.numFmtId?.value);
    if (local === "numFmt" && around.at(-1)?.local === "numFmts") codes.set(id, attributes.formatCode?.value ?? "");
    if (local === "xf" && around.at(-1)?.local === "cellXfs") formats.push(id);
  });
  return formats.map((id) => (codes.has(id) ? styleOfCode(codes.get(id) ?? "") : builtInStyle(id)));
}

/** A count of days as 10:00:00 or 26:00:00.5. */
export function durationText(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * DAY_MILLISECONDS);
  const rest = new Date(milliseconds % 3_600_000)
    .toISOString()
    .slice(13, -1)
    .replace(/\.000$|0+$/, "");
  return `${days < 0 ? "-" : ""}${String(Math.floor(milliseconds / 3_600_000)).padStart(2, "0")}${rest}`;
}

/** A count of days as 2025-05-20, 2025-05-20 10:00:00 or 10:00:00. */
export function dateText(days: number, since1904: boolean, showsTime: boolean): string {
  if (days >= 0 && days < 1 && !since1904) return durationText(days);
  // Excel counts a 29 February 1900, so the days before it are one off. Other programs go on below 0 without that.
  const epoch = since1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days > 0 && days < 60 ? 31 : 30);
  const date = new Date(epoch + Math.round((days * DAY_MILLISECONDS) / 1000) * 1000);
  if (Number.isNaN(date.getTime())) return String(days);
  const [day, time] = date.toISOString().slice(0, -5).split("T");
  return Number.isInteger(days) && !showsTime ? day : `${day} ${time}`;
}
