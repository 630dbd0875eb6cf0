import { InputError, quote } from "../../core/errors.ts";
import { parseNumber } from "../../core/text/notation.ts";
import type { Variations } from "../experiments/sweep/vary.ts";

/** `a..b` doubles, as for sizes. */
function valuesOf(name: string, text: string): (string | number)[] {
  if (!/^\d[^/\\]*\.\./.test(text)) return [text];
  const [first, last, extra] = text.split("..").map((end) => parseNumber(`a value of ${name}`, end));
  if (extra !== undefined || !(first > 0 && 2 * first <= last && last < Infinity))
    throw new InputError(
      `a range doubles from its first value to its last, as in 1..64, so ${quote(text)} is none: list the values`,
    );
  return Array.from({ length: Math.floor(Math.log2(last / first)) + 1 }, (_, k) => first * 2 ** k);
}

/** Adds one `--vary NAME=VALUES` to the earlier ones. */
export function addVariation(text: string, earlier: Variations = {}): Variations {
  const [, name, values] = /^([\w-]+)=(.+)$/.exec(text) ?? [];
  if (name === undefined) throw new InputError(`--vary is written like lambda=2,4,8, not ${quote(text)}`);
  if (Object.hasOwn(earlier, name)) throw new InputError(`--vary names ${name} twice`);
  return { ...earlier, [name]: values.split(",").flatMap((value) => valuesOf(name, value.trim())) };
}
