import { checkNumber } from "../../core/checks.ts";
import { quote } from "../../core/errors.ts";
import { extentOf } from "../../core/extent.ts";
import { markOwn } from "../../problems/own-rows.ts";
import { isSpherical, type Metric } from "../../problems/tsp/distances/points.ts";
import { seemDegrees } from "../../problems/tsp/distances/suspect-points.ts";
import { tsp } from "../../problems/tsp/tsp.ts";
import { type Headed, labelOf, labelsOf } from "../columns.ts";
import { atLine, FileError, unsettled } from "../faults.ts";
import type { Found, Hints, Role } from "../reading.ts";
import { cure } from "../remarks.ts";
import type { NumberReader } from "../text/numbers.ts";
import { readAngle, splitAngles } from "./degrees.ts";

export const AXES: readonly Role[] = ["x", "y", "z", "lat", "lon"];

/** A table's rows, or a document's records. */
export interface Rows {
  /** What `lineOf` counts. */
  readonly unit: string;
  lineOf(row: number): number;
  text(row: number, column: number): string;
  /** NaN unless the cell is a plain number. Then its text tells more. */
  scan(reader: NumberReader, row: number, column: number): number;
  newReader(): NumberReader;
}

/** Where one cell holds two coordinates, `roles` has them in their order there. */
export interface PointLayout extends Headed {
  guess?: string;
  doubt?: FileError;
  /** No heading says what the coordinates are. */
  isBare?: boolean;
}

/** The roles in the order of a point's coordinates. */
function axesOf({ roles, isBare }: PointLayout, metric: Metric): Role[] {
  const spherical = isSpherical(metric);
  if ("z" in roles && !spherical && !metric.endsWith("2D")) return ["x", "y", "z"];
  const axes: Role[] = "lat" in roles ? ["lon", "lat"] : ["x", "y"];
  // On the globe the latitude comes first: that is y, or the first of two columns that have no headings to go by.
  return spherical && !isBare ? axes.reverse() : axes;
}

function partsOf(cell: string, line: number): string[] {
  const bare = cell.replace(/^point\s*|[()[\]]/gi, "").trim();
  const parts = splitAngles(bare) ?? bare.split(/\s*[;,]\s+|\s+|;|,(?=[^,]*$)/);
  if (parts.length !== 2) throw new FileError(line, `expected two coordinates in one cell, found ${quote(cell)}`);
  return parts;
}

/** Returns a reader of one coordinate of a row. */
function coordinateReader(
  rows: Rows,
  layout: PointLayout,
  metric: Metric,
  reader: NumberReader,
): (row: number, axis: number) => number {
  const axes = axesOf(layout, metric);
  const columns = axes.map((role) => layout.roles[role] ?? -1);
  const inCell = Object.keys(layout.roles).filter((role) => axes.includes(role as Role));
  const read = (text: string, line: number, axis: number): number =>
    (metric === "great-circle" ? readAngle(text, axis === 0 ? "lat" : "lon", line) : undefined) ??
    reader.read(text, line, `a coordinate in ${labelOf(layout, columns[axis])}`);
  if (columns[0] !== columns[1]) {
    return (row, axis) => {
      const value = rows.scan(reader, row, columns[axis]);
      return Number.isNaN(value) ? read(rows.text(row, columns[axis]), rows.lineOf(row), axis) : value;
    };
  }
  return (row, axis) => {
    const cell = rows.text(row, columns[0]);
    const place = /^point/i.test(cell) ? Number(["y", "lat"].includes(axes[axis])) : inCell.indexOf(axes[axis]);
    return read(partsOf(cell, rows.lineOf(row))[place], rows.lineOf(row), axis);
  };
}

function swapFault(line: number, latitude: number, columns: number[]): FileError {
  const [lat, lon] = columns.map((column) => column + 1);
  return new FileError(
    line,
    `a latitude lies between -90 and 90, and this is ${latitude}, so latitude and longitude may be swapped`,
    { axes: columns, cures: [cure("columns", `lon=${lat},lat=${lon}`)] },
  );
}

function degreesFault(columns: number[]): FileError {
  const [first, second] = columns.map((column) => column + 1);
  return new FileError(0, "the coordinates look like degrees", {
    axes: columns,
    cures: [
      cure("columns", `lon=${first},lat=${second}`),
      cure("columns", `lat=${first},lon=${second}`, "for the globe"),
      cure("metric", "euclidean", "for a plane"),
    ],
  });
}

/** Geocoders give 0, 0 for an address that they cannot find. It shows where the other places lie together, far from there. */
function unknownPlaceIn(places: readonly number[][]): number {
  const isZero = ([lat, lon]: number[]): boolean => lat === 0 && lon === 0;
  const first = places.findIndex(isZero);
  const others = first < 0 ? [] : places.filter((place) => !isZero(place));
  const isApart = (axis: number): boolean => {
    const [low, high] = extentOf(others.map((place) => place[axis]));
    return Math.max(low, -high) > Math.max(5, high - low);
  };
  return others.length > 2 && [0, 1].some(isApart) ? first : -1;
}

/** Makes a tour of the rows that `stops` lists. `checkRow` sees each before it is read. */
export function tourOfPoints(
  rows: Rows,
  stops: ArrayLike<number>,
  layout: PointLayout,
  hints: Hints,
  checkRow?: (row: number) => void,
): Found {
  const { roles, isBare } = layout;
  const { name: named = -1 } = roles;
  const metric = hints.metric ?? ("lat" in roles ? "great-circle" : "euclidean");
  const spherical = isSpherical(metric);
  const axes = axesOf(layout, metric);
  const reader = rows.newReader();
  if (spherical) reader.expectDegrees();
  const coordinate = coordinateReader(rows, layout, metric, reader);
  const columns = axes.map((role) => roles[role] ?? -1);
  const names: string[] = [];
  const points = Array.from(stops, (row) => {
    checkRow?.(row);
    const point =
      axes.length === 3
        ? [coordinate(row, 0), coordinate(row, 1), coordinate(row, 2)]
        : [coordinate(row, 0), coordinate(row, 1)];
    if (spherical && !(Math.abs(point[0]) <= 90 && Math.abs(point[1]) <= 360)) {
      if (Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 90) throw swapFault(rows.lineOf(row), point[0], columns);
      atLine({ number: rows.lineOf(row) }, () => [
        checkNumber("a latitude", point[0], -90, 90),
        checkNumber("a longitude", point[1], -360, 360),
      ]);
    }
    if (named >= 0) names.push(rows.text(row, named));
    return point;
  });
  const unknown = spherical ? unknownPlaceIn(points) : -1;
  const used = Object.fromEntries(axes.map((role, axis) => [(spherical ? ["lat", "lon"] : AXES)[axis], roles[role]]));
  const isPlaneGuessed = isBare && !hints.metric;
  return {
    problem: tsp({ name: hints.name, points: markOwn(points), metric, names: named < 0 ? undefined : names }),
    columns: labelsOf({ ...layout, roles: { ...used, name: named } }),
    axes: { columns, isGuessed: isPlaneGuessed === true },
    guesses: [
      layout.guess,
      isBare && spherical && "the latitude comes first",
      isPlaneGuessed && "they lie on a plane, not on the globe",
    ],
    warnings: [reader.finish()],
    doubts: [
      layout.doubt,
      !hints.metric && !spherical && seemDegrees(points, "file") && degreesFault(columns),
      !hints.metric &&
        unknown >= 0 &&
        unsettled(
          `${rows.unit} ${rows.lineOf(stops[unknown])} is at latitude 0 and longitude 0, far from the others, which stands for an unknown place`,
          cure("metric", "great-circle", "if it is meant"),
        ),
    ],
  };
}
