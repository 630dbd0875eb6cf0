// The stops as rows of the user's own table, with the edits written into it.
import { Roster } from "../../src/formats/rosters/roster.ts";
import { axisHeadings } from "../../src/formats/solutions/table.ts";
import { toNumber } from "../../src/formats/text/numbers.ts";
import { isSpherical } from "../../src/problems/tsp/distances/points.ts";
import { type Stops, tourIn } from "./stops.ts";

const NUMBERS = /[-+]?\d+(?:\.\d+)?/g;

/** Writes a point as another is written in the one cell that holds both its coordinates. */
function pairLike(cell: string, model: ArrayLike<number>, point: readonly number[], isOnGlobe: boolean): string {
  const found = (cell.match(NUMBERS) ?? []).map((number) => toNumber(number));
  const order = [
    [0, 1],
    [1, 0],
  ].find((axes) => found.length === 2 && axes.every((axis, k) => found[k] === model[axis]));
  if (!order) return `POINT (${(isOnGlobe ? [point[1], point[0]] : point).join(" ")})`;
  const values = order.map((axis) => String(point[axis]));
  return cell.replace(NUMBERS, () => values.shift() ?? "");
}

export function rosterOf({ read, problem, ids, state, nameOf }: Stops): Roster {
  const tour = tourIn(problem);
  const names = ids.map((_, stop) => nameOf(stop));
  const isOnGlobe = isSpherical(tour?.metric);
  const axes = axisHeadings(tour ?? {});
  if (!read?.items) {
    const rows = names.map((name, stop) => [name, ...Array.from(tour?.points?.[stop] ?? [], String)]);
    return new Roster(["name", ...axes], rows, names);
  }
  const { items, axes: { columns = [] } = {} } = read;
  const rows = ids.map((id) => (id < read.problem.n ? [...items.cellsOf(id)] : items.headings.map(() => "")));
  const mark = new Roster(items.headings, rows, names, items.delimiter).hasDecimalCommas ? "," : ".";
  const nameColumn = items.headings.indexOf(read.reading.columns?.name ?? "");
  const model = tourIn(read.problem)?.points?.[0] ?? [];
  rows.forEach((cells, stop) => {
    const point = state.edits[ids[stop]];
    if (!point) return;
    if (ids[stop] >= read.problem.n && nameColumn >= 0) cells[nameColumn] = names[stop];
    if (columns[0] === columns[1]) cells[columns[0]] = pairLike(items.cellsOf(0)[columns[0]], model, point, isOnGlobe);
    else for (const [axis, column] of columns.entries()) cells[column] = String(point[axis]).replace(".", mark);
  });
  // A table without headings gets those of the columns that are understood.
  const roleOf = (column: number): string | undefined =>
    column === nameColumn ? "name" : axes[columns.indexOf(column)];
  const isBare = (heading: string, column: number): boolean =>
    heading === `column ${column + 1}` && columns[0] !== columns[1];
  const headings = items.headings.map((heading, column) => (isBare(heading, column) && roleOf(column)) || heading);
  return new Roster(headings, rows, names, items.delimiter);
}
