// Angles as people write them: 45°31'12"N, N 45° 31.2', 45 31 12 N, -45:31:12 or 45.52°.
import { quote } from "../../core/errors.ts";
import { FileError } from "../faults.ts";
import { type Cure, cure } from "../remarks.ts";
import { toNumber } from "../text/numbers.ts";

const PART = /(\d+(?:[.,]\d+)?)/.source;
// Not String.raw, whose text the build cannot turn into ASCII.
const SECONDS = `(?:${PART}\\s*(?:["″”]|['′’]{2})?)?`;
const MINUTES = `(?:${PART}(?:['′’m:\\s]\\s*${SECONDS})?)?`;
const ANGLE = new RegExp(`^([NSEW]|[-+−])?\\s*${PART}(?:[°º˚d:\\s]\\s*${MINUTES})?\\s*([NSEW])?$`, "i");
/** Without any of these, parts that blanks divide might be anything. */
const MARK = /[°º˚:NSEW]/i;

/** Undefined if the text is no such angle. */
export function readAngle(text: string, axis: "lat" | "lon", line: number): number | undefined {
  const [, before = "", whole, ...rest] = (MARK.test(text) && ANGLE.exec(text)) || [];
  if (whole === undefined) return undefined;
  const [minutes, seconds, after = ""] = rest;
  const fault = (cause: string, ...cures: Cure[]): FileError =>
    new FileError(line, `${quote(text)} ${cause}`, { cures });
  if (before && after) throw fault("gives its direction twice");
  const side = (before + after).toUpperCase();
  if ((axis === "lat" ? /[EW]/ : /[NS]/).test(side))
    throw fault(
      `stands where a ${axis === "lat" ? "latitude" : "longitude"} is due`,
      cure("columns", undefined, "with the two swapped"),
    );
  const parts = [whole, minutes, seconds].filter((part) => part !== undefined).map((part) => toNumber(part));
  if (parts.slice(1).some((part) => part >= 60) || !parts.slice(0, -1).every(Number.isInteger))
    throw fault("is no angle: minutes and seconds lie below 60, and only the last part may have decimals");
  const size = parts.reduce((sum, part, k) => sum + part / 60 ** k, 0);
  return /[-−SW]/.test(side) ? -size : size;
}

/** The two angles of one cell, where their directions show where the first ends. */
export function splitAngles(cell: string): string[] | undefined {
  return (
    /^([^NS]*\d[^NS]*[NSEW])[\s,;]*(\d.*[NSEW])$/.exec(cell) ?? /^([NSEW][^NSEW]*?)[\s,;]*([NSEW].*)$/.exec(cell)
  )?.slice(1);
}

/** From −180 up to but not including 180. */
export function wrapLongitude(longitude: number): number {
  if (longitude >= 180) return longitude - 360;
  return longitude < -180 ? longitude + 360 : longitude;
}
