import { hasFlowShopWords, startsWithPairs } from "./flow-shop.ts";
import { fieldsOf, type Line } from "./lines.ts";
import { looksLikeMatrix } from "./matrix-table.ts";
import { isAllNumbers, isNumber } from "./numbers.ts";
import { namedColumns } from "./point-table.ts";
import { countNumbers, type Table } from "./table.ts";
import { looksLikeTsplib } from "./tsplib-outline.ts";

export const FORMATS = ["tsplib", "qaplib", "flow-shop", "lolib", "points", "matrix"] as const;

export type Format = (typeof FORMATS)[number];

/** Formats that open with their sizes, the one whose count of numbers is nearest first. */
function sizedFormats(lines: readonly Line[]): { formats: Format[]; likely: boolean } {
  const start = lines.findIndex(isAllNumbers);
  const sizes = start < 0 ? [] : fieldsOf(lines[start]).map(Number);
  const [n, machines] = sizes;
  if (!(Number.isInteger(n) && n >= 1) || sizes.length > 5) return { formats: [], likely: sizes.length === 1 };
  const body = lines.slice(start + 1);
  const count = body.reduce((sum, line) => sum + fieldsOf(line).length, 0);
  const expected: [Format, number][] = [];
  const pairs = startsWithPairs(body, machines);
  if ([2, 4, 5].includes(sizes.length) && machines >= 1) expected.push(["flow-shop", n * machines * (pairs ? 2 : 1)]);
  if (sizes.length <= 3 && !(pairs && machines > 2)) expected.push(["qaplib", 2 * n * n]);
  if (sizes.length === 1) expected.push(["lolib", n * n]);
  // Files lose numbers more often than they gain them, so a few too many is the most that is allowed for.
  const misfit = (due: number): number => (count > due + Math.max(n, 16) ? Infinity : Math.abs(due - count));
  const formats = expected.sort((a, b) => misfit(a[1]) - misfit(b[1]) || 0).map(([format]) => format);
  const tabular = body.filter((line) => fieldsOf(line).length === sizes.length).length > body.length / 2;
  return { formats, likely: sizes.length === 1 || !tabular };
}

function tableFormats(table: Table): Format[] {
  if (!table.rows.some((row) => countNumbers(row) >= 2)) return ["points"];
  const verdict = looksLikeMatrix(table);
  return verdict === "yes" ? ["matrix"] : verdict === "maybe" ? ["points", "matrix"] : ["points"];
}

/** The formats that a text may be in. If it fits none of them, the complaint of the first is the one to make. */
export function candidateFormats(lines: readonly Line[], table: () => Table): Format[] {
  if (looksLikeTsplib(lines)) return ["tsplib"];
  if (hasFlowShopWords(lines)) return ["flow-shop"];
  const sized = sizedFormats(lines);
  // "3,4" is a row of CSV, though it would pass for one number with a decimal comma.
  const opensWithSize = lines.some((line) => /^\d+$/.test(line.text)) && isNumber(lines.find(isAllNumbers)?.text ?? "");
  if (opensWithSize && sized.formats.length > 0) return sized.formats;
  if (namedColumns(table())) return ["points"];
  const tables = tableFormats(table());
  return sized.likely ? [...sized.formats, ...tables] : [...tables, ...sized.formats];
}
