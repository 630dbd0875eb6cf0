// JSON to values and back. A whole number beyond 2^53 becomes a BigInt, so that it keeps its digits.
import { InputError, messageOf, printable } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { JsonObject } from "../items.ts";
import { textOf } from "../text/utf8.ts";

const [QUOTE, COMMA, COLON, BACKSLASH] = [34, 44, 58, 92];
const [ARRAY, ARRAY_END, OBJECT, OBJECT_END] = [91, 93, 123, 125];
const DEEPEST = 100;
/** Such a number passes through JSON's own functions as a string that opens with this, which is no character. */
const DIGITS = "\ufdd0";
/** Strings, fractions and exponents are matched too, so that nothing within them is taken for a word or a long number. */
const UNUSUAL = /"[^"\\]*(?:\\.[^"\\]*)*"|-Infinity|(NaN|Infinity)|(-?\d{16,})(?![\w.])|[.eE][-+]?\d+/g;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

interface Open {
  isArray: boolean;
  items: number;
  nested: boolean;
}

function countItem(inner: Open, outer: Open | undefined): void {
  inner.items++;
  if (inner.items > LIMITS.matrixOrder && inner.isArray && !inner.nested && outer?.isArray)
    throw new InputError(`the order of a matrix can be at most ${LIMITS.matrixOrder}`);
  if (inner.items > LIMITS.points)
    throw new InputError(
      `${inner.isArray ? "an array" : "an object"} can hold at most ${LIMITS.points} points or rows`,
    );
}

/** Checks the limits on the bytes, since parsing a file past them could exhaust the heap. Returns how many keys there are. */
export function surveyJson(bytes: Uint8Array): number {
  const open: Open[] = [];
  let keys = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) for (at++; at < bytes.length && bytes[at] !== QUOTE;) at += bytes[at] === BACKSLASH ? 2 : 1;
    else if (byte === COLON) keys++;
    else if (byte === ARRAY_END || byte === OBJECT_END) open.pop();
    else if (byte === COMMA && open.length > 0) countItem(open[open.length - 1], open.at(-2));
    else if (byte === ARRAY || byte === OBJECT) {
      if (open.length > 0) open[open.length - 1].nested = true;
      if (open.length === DEEPEST) throw new InputError("its JSON is nested too deeply");
      open.push({ isArray: byte === ARRAY, items: 1, nested: false });
    }
  }
  return keys;
}

export function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const members = Object.values(value);
  return members.reduce(
    (count: number, member) => count + countKeys(member),
    Array.isArray(value) ? 0 : members.length,
  );
}

export function parseJson(bytes: Uint8Array): unknown {
  const text = textOf(bytes);
  let anyLong = false;
  const repair = (all: string, word?: string, digits?: string): string => {
    // Python writes NaN and Infinity, which JSON does not have.
    if (word) return "null";
    if (!digits || Number.isSafeInteger(Number(digits))) return all;
    anyLong = true;
    return `"${DIGITS}${digits}"`;
  };
  const repaired = /NaN|Infinity|[:,[\s]-?\d{16}/.test(text) ? text.replace(UNUSUAL, repair) : text;
  const revive = (_: string, value: unknown): unknown =>
    typeof value === "string" && /^\ufdd0-?\d+$/.test(value) ? BigInt(value.slice(1)) : value;
  try {
    return JSON.parse(repaired, anyLong ? revive : undefined);
  } catch (error) {
    throw new InputError(`it is not valid JSON: ${printable(messageOf(error)).slice(0, 120)}`);
  }
}

export function writeJson(value: unknown): string {
  const text = JSON.stringify(value, (_, each: unknown) => (typeof each === "bigint" ? DIGITS + String(each) : each));
  return text.replace(/"\ufdd0(-?\d+)"/g, "$1");
}
