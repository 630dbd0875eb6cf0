import { Parser } from "saxen";
import { InputError, printable, quote } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { LineError } from "../faults.ts";
import { textOf } from "../utf8.ts";
import { type Document, tableOfRecords } from "./records.ts";

const KEPT = ["name", "ele", "time", "desc", "cmt", "sym", "type"];

/** On the bytes, since the text of a file past the limit could exhaust the heap. */
function checkCount(bytes: Uint8Array): void {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 60 && textOf(bytes, at, at + 4) === "<wpt") count++;
  if (count > LIMITS.points) throw new InputError(`it has more than the limit of ${LIMITS.points} points`);
}

/** The waypoints of a GPX file; or where it has none, the points of its routes. */
export function gpxDocument(bytes: Uint8Array): Document {
  checkCount(bytes);
  const found: Record<string, Record<string, string>[]> = { wpt: [], rtept: [] };
  const path: string[] = [];
  let point: Record<string, string> = {};
  const parser = new Parser();
  const addText = (text: string): void => {
    const [owner, field] = path.slice(-2);
    if (Object.hasOwn(found, owner) && KEPT.includes(field)) point[field] = (point[field] ?? "") + text;
  };
  parser.on("openTag", (tag, attributes) => {
    const name = tag.slice(tag.indexOf(":") + 1);
    if (path.push(name) === 1 && name !== "gpx")
      throw new InputError(`it is XML of the kind ${quote(name)}, and of XML only GPX is read`);
    if (!Object.hasOwn(found, name)) return;
    const { lat = "", lon = "" } = attributes();
    found[name].push((point = { lat, lon }));
  });
  parser.on("closeTag", () => void path.pop());
  parser.on("cdata", addText);
  // The parser's own decoding cuts characters beyond 16 bits.
  const astral = (entity: string, hex: string, digits: string): string => {
    const code = parseInt(digits, hex ? 16 : 10);
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  };
  parser.on("text", (text, decode) => addText(decode(text.replace(/&#(x?)([\da-f]+);/gi, astral))));
  parser.on("error", (error, context) => {
    throw new LineError(context().line + 1, `its XML is damaged: ${printable(error.message).slice(0, 80)}`);
  });
  parser.parse(textOf(bytes));
  if (path.length > 0) throw new InputError(`its XML is cut short within ${quote(path.at(-1))}`);
  const points = found.wpt.length > 0 ? found.wpt : found.rtept;
  if (points.length === 0)
    throw new InputError("its GPX holds no waypoints and no route; a track is not a list of stops");
  return { table: tableOfRecords(points), headed: 1, holds: "places" };
}
