// The files beside the table of a plan: its groups, and its times of travel.
import { checkChoice } from "../../../core/checks.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { FileError, inFile } from "../../../formats/faults.ts";
import { hintsFor, type ReadFile, readProblem } from "../../../formats/parse-problem.ts";
import { rowFinder } from "../../../formats/rosters/labels.ts";
import { readRoster } from "../../../formats/rosters/read.ts";
import type { Roster } from "../../../formats/rosters/roster.ts";
import type { Matrix } from "../../../problems/matrix.ts";
import { readInput } from "../../files/read.ts";
import { warn } from "../terminal.ts";
import type { PlanFlags } from "./job.ts";

const MINUTES_IN = { seconds: 1 / 60, minutes: 1, hours: 60 };

export const sideFilesOf = ({ groups, travelTimes }: PlanFlags): string[] =>
  [groups, travelTimes].filter((path) => typeof path === "string");

/** Its first row holds headings, unless it is a plain list of names. */
export function readGroups({ groups }: PlanFlags): number | Roster | undefined {
  if (groups === "any") throw new InputError("--groups any is for routing benchmarks: give a number");
  if (typeof groups !== "string") return groups;
  const content = readInput(groups);
  const read = (hasHeadings?: boolean): Roster =>
    readRoster(content, hintsFor({ fileName: groups }), { hasHeadings })[0];
  return inFile(groups, () => {
    const roster = read();
    return roster.headings.length > 1 ? read(true) : roster;
  });
}

/** For each row of the table its place in the matrix: by name, or in order where the matrix has no names. */
function placesOfRows(roster: Roster, names: readonly string[] | undefined, size: number): number[] {
  if (!names) {
    if (size === roster.rows.length) return [...roster.rows.keys()];
    throw new InputError(`it has ${size} places without names, and the table has ${roster.rows.length} rows`);
  }
  const find = rowFinder(roster);
  const found = names.map(find);
  return roster.rows.map((_, row) => {
    const places = [...found.keys()].filter((place) => found[place].includes(row));
    if (places.length === 1 && found[places[0]].length === 1) return places[0];
    throw new InputError(
      `it has ${places.length === 0 ? "no place called" : "no single place for"} ${roster.label(row)}`,
    );
  });
}

/** Of a file that holds distances too, the times. */
function readDurations(content: Uint8Array, fileName: string): ReadFile {
  try {
    return readProblem(content, { fileName });
  } catch (error) {
    const cures = error instanceof FileError ? (error.fields.cures ?? []) : [];
    const ofTimes = cures.filter(({ value = "" }) => /^weight=.*(dur|time|minut|second)/i.test(value));
    if (ofTimes.length !== 1) throw error;
    return readProblem(content, { fileName, columns: ofTimes[0].value });
  }
}

/** In minutes, in the order of the rows. */
export function readTravelTimes({ travelTimes: path, travelUnit }: PlanFlags, roster: Roster): Matrix | undefined {
  if (path === undefined && travelUnit !== undefined) throw new InputError("--travel-unit needs --travel-times");
  if (path === undefined) return undefined;
  const content = readInput(path);
  const { problem, reading } = readDurations(content, path);
  for (const warning of reading.warnings) warn(`${path}: ${warning}`);
  return inFile(path, () => {
    if (problem.type !== "tsp" || !problem.matrix) throw new InputError("it holds no matrix of times");
    const { matrix, names, n } = problem;
    const unit = reading.unit ?? travelUnit;
    if (unit === undefined) throw new InputError("it names no unit: pass --travel-unit seconds, minutes or hours");
    if (unit !== (travelUnit ?? unit) || (unit === reading.unit && !(unit in MINUTES_IN)))
      throw new InputError(`it is in ${unit}, and not in ${quote(travelUnit ?? "seconds")}`);
    const minutes = MINUTES_IN[checkChoice("--travel-unit", unit, ["seconds", "minutes", "hours"])];
    const places = placesOfRows(roster, names, n);
    return places.map((from) => places.map((to) => minutes * matrix[from][to]));
  });
}
