import { MOST_ITEMS } from "../../plan/data.ts";
import { travel } from "../../plan/terms/travel.ts";
import { windows } from "../../plan/terms/windows.ts";
import type { Hints } from "../reading.ts";
import { HEAD, type Line, type Lines } from "../text/lines.ts";
import { NumberStream } from "../text/number-stream.ts";
import { othersThan, type PlanFile } from "./instance.ts";

/**
 * One round through time windows: n, the matrix of times with the durations in it, and n windows; 0 is the depot.
 * Undefined unless the file has just those numbers, with its windows in rows of two.
 */
export function readTsptw(file: Lines, hints: Hints): PlanFile | undefined {
  const isComment = (line: Line): boolean => line.text.startsWith("#");
  const header = file.head(HEAD).find((line) => !isComment(line));
  const n = header?.fieldCount === 1 ? Number(header.text) : NaN;
  if (!header || !(Number.isInteger(n) && n >= 3 && n <= MOST_ITEMS + 1)) return undefined;
  const rows: Line[] = [];
  for (const line of file.after(header)) if (!isComment(line) && rows.push(line) > 2 * n) return undefined;
  if (rows.length !== 2 * n || rows.some((line, k) => line.fieldCount !== (k < n ? n : 2))) return undefined;
  const numbers = rows.map((line) => new NumberStream(line).rows(1, () => line.fieldCount, "the line")[0]);
  const time = (from: number, to: number): number => numbers[from][to];
  return {
    format: "TSPTW",
    name: hints.name,
    customers: othersThan(0, n),
    options: {
      origin: 0,
      clock: { travel: time, start: numbers[n][0], end: numbers[n][1] },
      costs: { length: travel(time) },
      rules: { windows: windows((node) => numbers[n + node]) },
    },
  };
}
