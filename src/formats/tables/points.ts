import { checkInteger, checkNumber } from "../../base/checks.ts";
import { InputError, quote } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { markOwn } from "../../problems/own-rows.ts";
import { isSpherical } from "../../problems/points.ts";
import { tsp } from "../../problems/tsp.ts";
import { labelOf, labelsOf, wordsOf } from "../columns.ts";
import { atLine, LineError } from "../faults.ts";
import { type Fit, type Found, type Hints, type Role, Strength } from "../reading.ts";
import { layoutByHand } from "./headings.ts";
import { guessedLayout, nameColumn, namedLayout, type PointLayout } from "./point-columns.ts";
import { countNumbers, type Table } from "./table.ts";

const TOTALS = /^((grand )?totals?|sum|average|mean):?$/i;
const AXES: readonly Role[] = ["x", "y", "z", "lat", "lon"];

/** The rows that are stops, and not comments. */
function itemRows(table: Table, firstRow: number): Int32Array {
  const rows = new Int32Array(Math.min(table.length - firstRow, LIMITS.points + 1));
  let count = 0;
  for (let row = firstRow; row < table.length; row++) {
    if (!table.opensWith(row, "#") || countNumbers(table.cells(row)) >= 2) rows[count++] = row;
  }
  atLine({ number: table.lineOf(table.length - 1) }, () =>
    checkInteger("the number of points", count, 1, LIMITS.points),
  );
  return rows.subarray(0, count);
}

/** Ids mostly rise, and then need not be kept. */
function checkIds(table: Table, rows: Int32Array, column: number): void {
  const reader = table.newReader();
  let last = -Infinity;
  if (rows.every((row) => last < (last = table.scan(reader, row, column)))) return;
  const seen = new Set<string>();
  for (const row of rows) {
    const id = table.text(row, column);
    if (id !== "" && seen.has(id)) throw new LineError(table.lineOf(row), `the id ${quote(id)} occurs twice`);
    seen.add(id);
  }
}

export function readPoints(table: Table, layout: PointLayout, hints: Hints): Found {
  const { roles, headings, firstRow } = layout;
  const metric = hints.metric ?? ("lat" in roles ? "great-circle" : "euclidean");
  const spherical = isSpherical(metric);
  // On the globe the latitude comes first: that is y, or the first of two columns that have no headings to go by.
  const unnamed = layout.isBare;
  const axes: Role[] =
    "lat" in roles
      ? ["lon", "lat"]
      : "z" in roles && !spherical && !metric.endsWith("2D")
        ? ["x", "y", "z"]
        : ["x", "y"];
  if (spherical && !unnamed) axes.reverse();
  const columns = axes.map((role) => roles[role] ?? -1);
  const inCell = Object.keys(roles).filter((role) => axes.includes(role as Role));
  const rows = itemRows(table, firstRow);
  const width = headings.length || Math.max(table.widthOf(rows[0]), ...columns.map((column) => column + 1));
  const reader = table.newReader();
  const whats = columns.map((column) => `a coordinate in ${labelOf(layout, column)}`);
  const coordinate = (row: number, axis: number): number => {
    if (columns[0] !== columns[1]) return table.number(reader, row, columns[axis], whats[axis]);
    const cell = table.text(row, columns[0]);
    const parts = cell
      .replace(/^point\s*|[()[\]]/gi, "")
      .trim()
      .split(/\s*[;,]\s+|\s+|;|,(?=[^,]*$)/);
    if (parts.length !== 2)
      throw new LineError(table.lineOf(row), `expected two coordinates in one cell, found ${quote(cell)}`);
    const place = /^point/i.test(cell) ? Number(["y", "lat"].includes(axes[axis])) : inCell.indexOf(axes[axis]);
    return reader.read(parts[place], table.lineOf(row), whats[axis]);
  };
  const named = roles.name ?? nameColumn(table, layout);
  const names: string[] = [];
  const points = Array.from(rows, (row) => {
    table.refuseIfWider(row, width);
    const point =
      axes.length === 3
        ? [coordinate(row, 0), coordinate(row, 1), coordinate(row, 2)]
        : [coordinate(row, 0), coordinate(row, 1)];
    if (spherical && !(Math.abs(point[0]) <= 90 && Math.abs(point[1]) <= 360)) {
      atLine({ number: table.lineOf(row) }, () => [
        checkNumber("a latitude", point[0], -90, 90),
        checkNumber("a longitude", point[1], -360, 360),
      ]);
    }
    if (named >= 0) names.push(table.text(row, named));
    return point;
  });
  const last = rows[rows.length - 1];
  if (table.cells(last).some((cell) => TOTALS.test(cell))) {
    throw new LineError(
      table.lineOf(last),
      "the last row looks like a total, not a point: remove it, or rename the stop",
    );
  }
  const id = headings.findIndex((heading) => wordsOf(heading).join() === "id");
  if (id >= 0) checkIds(table, rows, id);
  const atOrigin = spherical ? points.findIndex(([lat, lon]) => lat === 0 && lon === 0) : -1;
  const used = Object.fromEntries(columns.map((column, axis) => [(spherical ? ["lat", "lon"] : AXES)[axis], column]));
  return {
    problem: tsp({ name: hints.name, points: markOwn(points), metric, names: named < 0 ? undefined : names }),
    columns: labelsOf({ ...layout, roles: { ...used, name: named } }),
    guesses: [
      layout.guess,
      unnamed && (spherical ? "the latitude comes first" : !hints.metric && "they lie on a plane, not on the globe"),
    ],
    warnings: [
      reader.finish(),
      atOrigin >= 0 &&
        `line ${table.lineOf(rows[atOrigin])} is at latitude 0 and longitude 0, which often stands for an unknown place`,
    ],
    items: {
      headings: Array.from({ length: width }, (_, column) => labelOf(layout, column)),
      cellsOf: (stop) => table.cells(rows[stop]),
    },
  };
}

export function pointFit(table: Table, hints: Hints): Fit {
  const { columns } = hints;
  const given = AXES.filter((role) => role in columns).join();
  const fit = (strength: Strength, why: string, layoutOf: () => PointLayout): Fit => ({
    format: "points",
    strength,
    as: `points (${why})`,
    read() {
      const layout = layoutOf();
      if ("name" in columns) layout.roles.name = layoutByHand(table, { name: columns.name }, []).roles.name;
      return readPoints(table, layout, hints);
    },
  });
  if (given !== "") {
    if (!["x,y", "x,y,z", "lat,lon"].includes(given))
      throw new InputError("--columns needs x and y (and perhaps z), or lat and lon");
    return fit(Strength.Certain, "by --columns", () => layoutByHand(table, columns, AXES));
  }
  const named = namedLayout(table);
  if (named) return fit(Strength.Words, "its headings name coordinates", named);
  const counted = table.sample.some(
    (cells, row) =>
      cells.length === 1 && Number(cells[0]) === table.length - row - 1 && table.cells(row + 1).length <= 3,
  );
  const narrow = table.sample.filter((cells) => countNumbers(cells) > 3).length <= table.sample.length / 4;
  const strength =
    counted && narrow && table.length > 4 ? Strength.Structure : narrow ? Strength.Shape : Strength.Remote;
  return fit(strength, "it has two columns of numbers", () => ({ ...guessedLayout(table), isBare: true }));
}
