// What carries over when other stops take the place of the present ones.
import type { ReadFile } from "../../src/formats/parse-problem.ts";
import { onGrid, type StopsState, type Upload } from "./state.ts";
import { hasChosenStart, isEditable, type Stops, tourIn } from "./stops.ts";
import { vansFor } from "./van-columns.ts";

export function withPoints({ state }: Stops, points: number[][]): StopsState {
  return { ...onGrid(points), oneWay: state.oneWay };
}

function hasSamePoints(one: ReadFile | undefined, other: ReadFile): boolean {
  return (
    one?.problem.n === other.problem.n && String(tourIn(one.problem)?.points) === String(tourIn(other.problem)?.points)
  );
}

/** The same file under other options keeps its start, and its edits while they still fit. A new one keeps a chosen start by its name. */
export function withFile(stops: Stops, file: Upload, read: ReadFile): StopsState {
  const { state, read: earlier, problem } = stops;
  const isSameFile = file.bytes === state.file?.bytes && earlier?.problem.n === read.problem.n;
  if (isSameFile && isEditable(read)) return { ...state, file, edits: hasSamePoints(earlier, read) ? state.edits : {} };
  const { first = -1, names } = tourIn(problem) ?? {};
  const chosen = hasChosenStart(stops) ? names?.[first] : undefined;
  const namesakes = tourIn(read.problem)?.names?.flatMap((name, stop) => (name === chosen ? stop : [])) ?? [];
  const vans = vansFor(read);
  // A corrected copy of a table is for the same fleet.
  const isSameTable = read.items && String(read.items.headings) === String(earlier?.items?.headings);
  return {
    file,
    edits: {},
    start: namesakes.length === 1 ? namesakes[0] : undefined,
    oneWay: state.oneWay,
    vans: isSameTable && isEditable(read) ? state.vans : vans,
  };
}
