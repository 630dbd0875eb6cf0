import { checkInteger, checkNumber } from "../base/checks.ts";
import { quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { tsp, type TspProblem } from "../problems/tsp.ts";
import { atLine, LineError } from "./lines.ts";
import { isNumber, NumberReader } from "./numbers.ts";
import { countNumbers, type Row, type Table } from "./table.ts";

const TOTALS = /^((grand )?totals?|sum|average|mean):?$/i;

interface Columns {
  /** x, y and perhaps z; or latitude and longitude. */
  coordinates: number[];
  spherical: boolean;
  name?: number;
  /** A column whose values must not repeat. */
  id?: number;
  width: number;
  firstRow: number;
}

/** "X (m)", "# x" and "x_coord" all mean x. */
function keyOf(cell: string): string {
  return cell.toLowerCase().replace(/[([].*|coord(inate)?|[^a-z]/g, "");
}

function columnsIn(row: Row, index: number, next: Row | undefined): Columns | undefined {
  const keys = (
    row.cells[0] === "#" && row.cells.length > (next?.cells.length ?? 0) ? row.cells.slice(1) : row.cells
  ).map(keyOf);
  const find = (pattern: RegExp): number | undefined => {
    const column = keys.findIndex((key) => pattern.test(key));
    return column < 0 ? undefined : column;
  };
  const [x, y, z, lat, lon] = [/^x$/, /^y$/, /^z$/, /^lat(itude)?$/, /^(lon|lng|long|longitude)$/].map(find);
  const planar = x !== undefined && y !== undefined;
  const spherical = lat !== undefined && lon !== undefined;
  if (!planar && !spherical) return undefined;
  const coordinates = spherical ? [lat, lon] : [x, y, z].filter((column) => column !== undefined);
  if ((planar && spherical) || coordinates.some((column) => keys.lastIndexOf(keys[column]) !== column)) {
    throw new LineError(row.number, "more than one pair of columns holds coordinates: keep either x,y or lat,lon");
  }
  const id = find(/^id$/);
  const words = keys.findIndex((_, column) => !coordinates.includes(column) && !isNumber(next?.cells[column] || "0"));
  const name = find(/^(name|label)$/) ?? find(/name$|^(city|town|place|stop|title)$/) ?? (words < 0 ? id : words);
  return { coordinates, spherical, name, id, width: keys.length, firstRow: index + 1 };
}

/** The columns that a header names, if the table has such a header before its first row of numbers. */
export function namedColumns({ rows }: Table): Columns | undefined {
  for (let index = 0; index < rows.length && countNumbers(rows[index]) < 2; index++) {
    const columns = columnsIn(rows[index], index, rows[index + 1]);
    // A matrix whose labels happen to include x and y repeats them down its first column.
    if (columns && (rows[index + 1]?.cells[0] !== rows[index].cells[1] || columns.width < 3)) return columns;
  }
  return undefined;
}

/** Without a known header: x and y, beside a name or a running number. */
function guessColumns({ rows }: Table): Columns {
  const firstRow = rows.findIndex((row) => countNumbers(row) >= 2);
  if (firstRow < 0)
    throw new LineError(
      rows[0].number,
      "expected a problem in a known format, or a table of points, but no line holds two numbers",
    );
  const { cells, number } = rows[firstRow];
  const numeric = cells.flatMap((cell, column) => (isNumber(cell) ? [column] : []));
  const counts = rows.slice(firstRow).every((row, k) => Number(row.cells[0]) === Number(cells[0]) + k);
  const numbered = numeric.length === 3 && ["0", "1"].includes(cells[0]) && counts;
  const coordinates = numbered ? numeric.slice(1) : numeric;
  if (coordinates.length !== 2) {
    throw new LineError(
      number,
      `expected two coordinates, found ${numeric.length} numbers: name the columns x,y or lat,lon in a header`,
    );
  }
  // A row above with a number among its coordinates is a damaged point, not a title.
  const damaged = rows
    .slice(0, firstRow)
    .findIndex(
      (row) =>
        (row.cells.length <= cells.length && isNumber(row.cells[coordinates[0]] ?? "")) ||
        (row.cells.length === cells.length && isNumber(row.cells[coordinates[1]])),
    );
  const name = cells.findIndex((cell) => !isNumber(cell));
  return {
    coordinates,
    spherical: false,
    name: name < 0 ? undefined : name,
    width: cells.length,
    firstRow: damaged < 0 ? firstRow : damaged,
  };
}

export function readPointTable(table: Table, name?: string): TspProblem {
  const { coordinates, spherical, width, firstRow, ...columns } = namedColumns(table) ?? guessColumns(table);
  const rows = table.rows.slice(firstRow).filter((row) => !row.cells[0].startsWith("#") || countNumbers(row) >= 2);
  atLine(table.rows[table.rows.length - 1], () => checkInteger("the number of points", rows.length, 1, LIMITS.points));
  const reader = new NumberReader(table.semicolons);
  const ids = new Set<string>();
  const points = rows.map((row) => {
    const { cells, number } = row;
    if (cells.length > width) throw new LineError(number, `expected ${width} cells, found ${cells.length}`);
    if (row === rows.at(-1) && cells.some((cell) => TOTALS.test(cell))) {
      throw new LineError(number, "the last row looks like a total, not a point: remove it, or rename the stop");
    }
    const id = columns.id === undefined ? "" : (cells[columns.id] ?? "");
    if (id !== "" && ids.has(id)) throw new LineError(number, `the id ${quote(id)} occurs twice`);
    ids.add(id);
    const point = coordinates.map((column) => reader.read(cells[column] ?? "", number, "a coordinate"));
    if (spherical)
      atLine(row, () => [
        checkNumber("a latitude", point[0], -90, 90),
        checkNumber("a longitude", point[1], -360, 360),
      ]);
    return point;
  });
  reader.finish();
  const nameColumn = columns.name;
  const names = nameColumn === undefined ? undefined : rows.map((row) => row.cells[nameColumn] ?? "");
  return tsp({ name, points, metric: spherical ? "great-circle" : "euclidean", names });
}
