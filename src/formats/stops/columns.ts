// Which columns their headings name as coordinates.
import { quote } from "../../core/errors.ts";
import { columnsFor, WORDS, wordsOf } from "../columns.ts";
import { unsettled } from "../faults.ts";
import type { Columns } from "../reading.ts";
import { cure } from "../remarks.ts";
import { toNumber } from "../text/numbers.ts";
import { AXES, type PointLayout } from "./coordinates.ts";

export const BY_HAND = [cure("columns", "x=…,y=…"), cure("columns", "lat=…,lon=…")];

type Axis = "x" | "y" | "z" | "lat" | "lon";
type Sample = readonly string[][];

/** The columns of one system of coordinates, with each column that could play a role. */
interface System {
  axes: Axis[];
  columns: number[];
  exact: boolean;
}

const spaced = (heading: string): string => heading.replace(/^(lat)(lo?ng?)$|^(lo?ng?)(lat)$/i, "$1$3 $2$4");

/** Whether the user has named the columns of coordinates. */
export function namesAxes(columns: Columns): boolean {
  const given = AXES.filter((role) => role in columns).join();
  if (["", "x,y", "x,y,z", "lat,lon"].includes(given)) return given !== "";
  throw unsettled("coordinates need x and y (and perhaps z), or lat and lon", ...BY_HAND);
}

/** A copy of a column is no rival, and neither is a column of words. */
function rivalsAmong(columns: number[], sample: Sample): number[] {
  const numeric = columns.filter((column) => sample.some((cells) => /\d/.test(cells[column] ?? "")));
  const isCopy = (a: string, b: string): boolean => a === b || toNumber(a) === toNumber(b);
  return (numeric.length > 0 ? numeric : columns).filter(
    (column, k, all) => k === 0 || sample.some((cells) => !isCopy(cells[column], cells[all[0]])),
  );
}

function systemsIn(headings: readonly string[], sample: Sample): System[] {
  const words = headings.map(spaced);
  return (
    [
      ["lat", "lon"],
      ["x", "y", "z"],
    ] as Axis[][]
  ).flatMap((all) => {
    const [first, second, third] = all.map((axis) => columnsFor(words, WORDS[axis]));
    if (first.columns.length === 0 || second.columns.length === 0) return [];
    const matches = third?.columns.length && third.exact === first.exact ? [first, second, third] : [first, second];
    const columns = matches.flatMap((match) => rivalsAmong(match.columns, sample));
    return [{ axes: all.slice(0, matches.length), columns, exact: first.exact && second.exact }];
  });
}

export function namesCoordinates(headings: readonly string[]): boolean {
  return systemsIn(headings, []).length > 0;
}

/** Whether x and y only repeat the latitude and the longitude, and so are degrees. */
function repeats(globe: System, plane: System, sample: Sample): boolean {
  const numbersIn = (cells: string[], [a, b]: number[]): number[] =>
    (a === b ? (cells[a]?.match(/-?\d+\.?\d*/g) ?? []) : [cells[a], cells[b]])
      .map((cell) => toNumber(cell))
      .sort((x, y) => x - y);
  const isSame = (cells: string[]): boolean => {
    const degrees = numbersIn(cells, globe.columns);
    return numbersIn(cells, plane.columns).every((number, k) => Math.abs(number - degrees[k]) < 1e-3);
  };
  return globe.columns.length === 2 && sample.length > 0 && sample.every(isSame);
}

/** For headings that name coordinates. It refuses if more than one pair could be meant. */
export function coordinateLayout(headings: string[], sample: Sample): PointLayout {
  const all = systemsIn(headings, sample);
  const systems = all.length > 1 && repeats(all[0], all[1], sample) ? [all[0]] : all;
  const exact = systems.filter((system) => system.exact);
  const best = exact.length > 0 ? exact : systems;
  const [{ axes }] = best;
  const columns = best.flatMap((system) => system.columns);
  const quoted = (some: number[]): string => [...new Set(some)].map((column) => quote(headings[column])).join(", ");
  if (columns.length > axes.length)
    throw unsettled(`more than one pair of columns holds coordinates (${quoted(columns)})`, ...BY_HAND);
  // In one cell, the coordinates come in the order of their words.
  const words = wordsOf(spaced(headings[columns[0]]));
  const wordAt = (axis: Axis): number => words.findIndex((word) => WORDS[axis].test(word));
  const ordered = columns[0] === columns[1] ? [...axes].sort((a, b) => wordAt(a) - wordAt(b)) : axes;
  const other = systems.find((system) => system !== best[0]);
  return {
    headings,
    roles: Object.fromEntries(ordered.map((axis) => [axis, columns[axes.indexOf(axis)]])),
    guess: words.join() === "breite" ? "Breite and Länge are degrees, not a width and a length" : undefined,
    doubt:
      other && unsettled(`both ${quoted(columns)} and ${quoted(other.columns)} could be the coordinates`, ...BY_HAND),
  };
}
