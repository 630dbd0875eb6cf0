// An answer as a file, in the format that keeps all that the stops came with.
import type { Problem } from "../../src/entries/index.ts";
import { type AddedCell as Cell } from "../../src/formats/rosters/write.ts";
import { formatSolution, usualFormat } from "../../src/formats/solutions/write.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { csvFile, type Download } from "../page/download.ts";
import type { Answer } from "./answer.ts";
import { editedItems } from "./edited-items.ts";
import { legsOf } from "./list.ts";
import { rosterOf } from "./roster.ts";
import { type Stops, unitOf } from "./stops.ts";

const TIMES = ["arrive", "start", "finish"] as const;

/** The user's columns once, and then each stop's place in its trip. The legs add up to the value. */
function tableOf(tour: TspProblem, stops: Stops, { trips, rounds }: Answer): Download {
  const legs = legsOf(tour, trips);
  const times = rounds?.visits ? TIMES : [];
  const added = [...(rounds ? ["van"] : []), "position", ...times, `${unitOf(stops) || "distance"} to next`];
  const legCell = (leg: number | undefined): Cell => {
    if (leg === undefined) return "";
    return leg < Infinity ? Number(leg.toPrecision(7)) : "no road";
  };
  const rows = trips.flatMap((trip, van) =>
    trip.map((stop, at): [number, Cell[]] => [
      stop,
      [
        ...(rounds ? [van + 1] : []),
        at + 1,
        ...times.map((key) => rounds?.visits?.get(stop)?.[key] ?? ""),
        legCell(legs[van][at]),
      ],
    ]),
  );
  return csvFile(rosterOf(stops), { headings: added, rows });
}

export function fileOf(problem: Problem, stops: Stops, answer: Answer): Download {
  const { read, state } = stops;
  const isEdited = Object.keys(state.edits).length > 0;
  const solved = { solution: answer.trips[0], value: answer.value };
  const mapFormat = (read?.items?.geoJson && "geojson") ?? (read?.items?.gpx && "gpx");
  if (mapFormat && !answer.rounds && (mapFormat === "geojson" || read?.reading.metric === "great-circle"))
    return [mapFormat, formatSolution(problem, solved, mapFormat, isEdited ? editedItems(stops) : read?.items)];
  if (problem.type === "tsp" && (answer.rounds || isEdited || read?.reading.format !== "tsplib"))
    return tableOf(problem, stops, answer);
  const format = read?.items ? "csv" : usualFormat(problem);
  return [format, formatSolution(problem, solved, format, read?.items)];
}
