import { MOST_ITEMS } from "../../plan/data.ts";
import { capacity } from "../../plan/terms/capacity.ts";
import { travel } from "../../plan/terms/travel.ts";
import { windows } from "../../plan/terms/windows.ts";
import { FileError } from "../faults.ts";
import type { Hints } from "../reading.ts";
import type { Lines } from "../text/lines.ts";
import { headerOf, NumberStream, splitHeader } from "../text/number-stream.ts";
import { distanceAmong, othersThan, type PlanFile } from "./instance.ts";

/** Solomon's vans with time windows. Distances, which are also times, are cut to one decimal. Undefined for another file. */
export function readSolomon(lines: Lines, hints: Hints): PlanFile | undefined {
  const head = lines.head(12);
  const has = (words: RegExp): boolean => head.some(({ text }) => words.test(text));
  if (!has(/^NUMBER\s+CAPACITY$/i) || !has(/XCOORD|^CUSTOMER$/i)) return undefined;
  const { sizes, header, body } = splitHeader(lines, "the number of vans and their capacity");
  if (sizes.length !== 2) throw new FileError(header.number, "expected the number of vans and their capacity");
  const rows: number[][] = [];
  for (const line of body.from(headerOf(body) ?? body)) {
    if (line.fieldCount !== 7)
      throw new FileError(
        line.number,
        `expected an id, x, y, a load, a window and a duration, found ${line.fieldCount} fields`,
      );
    if (rows.length > MOST_ITEMS) throw new FileError(line.number, `a plan can have at most ${MOST_ITEMS} items`);
    const [[id, ...row]] = new NumberStream(line).rows(1, () => 7, "the customer");
    if (id !== rows.length) throw new FileError(line.number, `expected customer ${rows.length}, found ${id}`);
    rows.push(row);
  }
  if (rows.length === 0) throw new FileError(lines.lastNumber, "the file ends without the depot");
  const distance = distanceAmong(
    rows.map((row) => row.slice(0, 2)),
    "cut to one decimal",
    hints.metric,
  );
  return {
    format: "Solomon",
    name: hints.name,
    customers: othersThan(0, rows.length),
    points: rows.map((row) => row.slice(0, 2)),
    loads: rows.map((row) => row[2]),
    options: {
      groups: sizes[0],
      origin: 0,
      clock: { travel: distance, duration: (node) => rows[node][5], start: rows[0][3], end: rows[0][4] },
      costs: { length: travel(distance) },
      rules: {
        capacity: capacity((node) => rows[node][2], sizes[1]),
        windows: windows((node) => rows[node].slice(3, 5)),
      },
    },
  };
}
