// What carries over when other stops take the place of the present ones.
import type { ReadFile } from "../../src/formats/parse-problem.ts";
import { onGrid, type StopsState, type Upload } from "./state.ts";
import { isEditable, type Stops, tourIn } from "./stops.ts";
import { vansFor } from "./van-columns.ts";

export function withPoints({ state }: Stops, points: number[][]): StopsState {
  return { ...onGrid(points), start: state.start === null ? null : 0, oneWay: state.oneWay };
}

function hasSamePoints(one: ReadFile | undefined, other: ReadFile): boolean {
  return (
    one?.problem.n === other.problem.n && String(tourIn(one.problem)?.points) === String(tourIn(other.problem)?.points)
  );
}

/** The same file under other options keeps its start, and its edits while they still fit. A new one keeps its start by name. */
export function withFile({ state, read: earlier, problem }: Stops, file: Upload, read: ReadFile): StopsState {
  const isSameFile = file.bytes === state.file?.bytes && earlier?.problem.n === read.problem.n;
  if (isSameFile && isEditable(read)) return { ...state, file, edits: hasSamePoints(earlier, read) ? state.edits : {} };
  const { first = 0, names } = tourIn(problem) ?? {};
  const named = tourIn(read.problem)?.names?.indexOf(names?.[first] ?? "") ?? -1;
  const vans = vansFor(read);
  // A corrected copy of a table is for the same fleet.
  const isSameTable = read.items && String(read.items.headings) === String(earlier?.items?.headings);
  return {
    file,
    edits: {},
    start: state.start === null ? null : Math.max(0, named),
    oneWay: state.oneWay,
    vans: isSameTable && isEditable(read) ? state.vans : vans,
  };
}
