// An answer as a file, in the format that keeps all that the stops came with.
import type { Problem } from "../../src/entries/index.ts";
import { type AddedCell as Cell } from "../../src/formats/rosters/write.ts";
import { formatSolution, usualFormat } from "../../src/formats/solutions/write.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { csvFile, type Download } from "../page/download.ts";
import { type Answer, type Round, type Rounds } from "./answer.ts";
import { whenItHappens } from "./day.ts";
import { editedItems } from "./edited-items.ts";
import { legsOf } from "./list.ts";
import { rosterOf } from "./roster.ts";
import { type Stops, unitOf } from "./stops.ts";

const TIMES = ["arrive", "start", "finish"] as const;

/** By the place in a round's trip: its times, what is then aboard, and the breaks that follow it. */
function dayCells(round: Round, rounds: Rounds): Record<string, Cell>[] {
  const { writeTime } = rounds;
  const cells: Record<string, Cell>[] = [];
  for (const step of round.steps) {
    const last = cells.at(-1);
    if (step.kind === "break" || step.kind === "done") {
      const said = `${step.kind} ${whenItHappens(step, rounds)}`;
      if (last && writeTime) last.then = last.then ? `${last.then}; ${said}` : said;
    } else if (step.stop !== undefined) {
      const times = TIMES.filter((key) => writeTime && (step.kind !== "depart" || key === "finish"));
      cells.push({
        ...Object.fromEntries(times.map((key) => [key, writeTime?.(step[key])])),
        aboard: step.aboard ?? "",
      });
    }
  }
  return cells;
}

/** The user's columns once, and then each stop's place in its trip. The legs add up to the distance. */
function tableOf(tour: TspProblem, stops: Stops, { trips, rounds }: Answer): Download {
  const legs = legsOf(tour, trips);
  const ofDay = [
    ...(rounds?.writeTime ? [...TIMES, "then"] : []),
    ...(rounds && stops.state.vans.load ? ["aboard"] : []),
  ];
  const added = [...(rounds ? ["van"] : []), "position", ...ofDay, `${unitOf(stops) || "distance"} to next`];
  const legCell = (leg: number | undefined): Cell => {
    if (leg === undefined) return "";
    return leg < Infinity ? Number(leg.toPrecision(7)) : "no road";
  };
  const rows = trips.flatMap((trip, van) => {
    const day = rounds && dayCells(rounds.list[van], rounds);
    const name = rounds
      ? [
          stops.state.vans.fleet.some((kind) => kind.name)
            ? rounds.list[van].name
            : Number(/\d+$/.exec(rounds.list[van].name)),
        ]
      : [];
    return trip.map((stop, at): [number, Cell[]] => [
      stop,
      [...name, at + 1, ...ofDay.map((key) => day?.[at][key] ?? ""), legCell(legs[van][at])],
    ]);
  });
  const leftOut = (rounds?.leftOut ?? []).map((stop): [number, Cell[]] => [
    stop,
    added.map((_, k) => (k === 0 ? "left out" : "")),
  ]);
  return csvFile(rosterOf(stops), { headings: added, rows: [...rows, ...leftOut] });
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
