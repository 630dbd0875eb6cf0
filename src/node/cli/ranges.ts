import { checkInteger } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { parseNumber } from "../../core/text/notation.ts";
import type { Variations } from "../experiments/sweep/vary.ts";
import { warn } from "./terminal.ts";

const doublings = (first: number, last: number): number[] =>
  Array.from({ length: Math.floor(Math.log2(last / first)) + 1 }, (_, k) => first * 2 ** k);

/** cmd.exe drops the caret, which turns 2^4..2^8 into 24..28 and 2^4..2^10 into 24..210. */
function flagOddRange(range: string, sizes: number[], last: number): void {
  const mayLackCarets = /^2\d\d?\.\.2\d\d?$/.test(range);
  if (sizes.length > 1 && !(mayLackCarets && sizes.at(-1) !== last)) return;
  const hint = mayLackCarets ? "; if your shell dropped a ^, write the numbers out, as in 16..256" : "";
  warn(`--sizes ${range} doubles, so it gives only n = ${sizes.join(", ")}${hint}`);
}

/** `a..b` doubles from a while it stays within b; commas list. */
export function parseSizes(text: string, most: number): number[] {
  return text.split(",").flatMap((part) => {
    const ends = part.split("..").map((end) => checkInteger("a size", parseNumber("a size", end), 1, most));
    const [first, last = first] = ends;
    if (ends.length > 2 || last < first) throw new InputError(`a range of sizes is written low..high, not ${part}`);
    const sizes = doublings(first, last);
    if (ends.length === 2) flagOddRange(part, sizes, last);
    return sizes;
  });
}

/** `a..b` doubles, as for sizes. */
function valuesOf(name: string, text: string): (string | number)[] {
  if (!/^\d[^/\\]*\.\./.test(text)) return [text];
  const [first, last, extra] = text.split("..").map((end) => parseNumber(`a value of ${name}`, end));
  if (extra !== undefined || !(first > 0 && 2 * first <= last && last < Infinity))
    throw new InputError(
      `a range doubles from its first value to its last, as in 1..64, so ${quote(text)} is none: list the values`,
    );
  return doublings(first, last);
}

/** Adds one `--vary NAME=VALUES` to the earlier ones. */
export function addVariation(text: string, earlier: Variations = {}): Variations {
  const [, name, values] = /^([\w-]+)=(.+)$/.exec(text) ?? [];
  if (name === undefined) throw new InputError(`--vary is written like lambda=2,4,8, not ${quote(text)}`);
  if (Object.hasOwn(earlier, name)) throw new InputError(`--vary names ${name} twice`);
  return { ...earlier, [name]: values.split(",").flatMap((value) => valuesOf(name, value.trim())) };
}
