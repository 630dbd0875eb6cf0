import { checkInteger } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { parseNumber } from "../../core/text/notation.ts";
import { warn } from "./terminal.ts";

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
    const sizes = Array.from({ length: Math.floor(Math.log2(last / first)) + 1 }, (_, k) => first * 2 ** k);
    if (ends.length === 2) flagOddRange(part, sizes, last);
    return sizes;
  });
}
