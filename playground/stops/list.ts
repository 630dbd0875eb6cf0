// An answer in words.
import { sumOf } from "../../src/plan/data.ts";
import { quantityOf } from "../../src/problems/quantity.ts";
import { distanceOn } from "../../src/problems/tsp/distances/between.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { element, seriesColour } from "../page/dom.ts";
import { counted } from "../page/wording.ts";
import type { Answer, Visit } from "./answer.ts";
import { measure, type Stops, tourIn } from "./stops.ts";

const MOST_LISTED = 500;

/** For each trip, the leg that leaves each of its stops. An open trip has none from its last. */
export function legsOf(tour: TspProblem, trips: readonly number[][]): number[][] {
  const distance = distanceOn(tour);
  return trips.map((trip) => {
    const onward = tour.open || trip.length < 2 ? trip.slice(1) : [...trip.slice(1), trip[0]];
    return onward.map((next, k) => distance(trip[k], next));
  });
}

export function summaryOf(stops: Stops, { value, trips, rounds }: Answer): string {
  const { problem } = stops;
  if (!problem) return "";
  if (problem.type !== "tsp")
    return `${quantityOf(problem).quantity.replace(/^./, (letter) => letter.toUpperCase())}: ${measure(value, stops)}`;
  if (!Number.isFinite(value)) return "No route found that has a road for every leg";
  const kind = problem.open ? "One way" : "Round trip";
  const broken = rounds?.broken.length ? ", with a rule broken" : "";
  return `${trips.length > 1 ? counted(trips.length, "round") : kind}: ${measure(value, stops)}${broken}`;
}

function line(className: string, ...parts: [text: string, className?: string][]): HTMLLIElement {
  const item = element("li", "", className);
  item.append(...parts.filter(([text]) => text).map(([text, name]) => element("span", text, name)));
  return item;
}

function timeOf(visit: Visit | undefined): string {
  if (!visit) return "";
  return visit.start === visit.arrive ? visit.arrive : `${visit.arrive}, waits until ${visit.start}`;
}

/** A line for each stop, with the leg that leads to it; above each van's, a line with its totals. */
export function listOf(stops: Stops, { trips, rounds }: Answer): HTMLLIElement[] {
  const tour = tourIn(stops.problem);
  const allLegs = tour ? legsOf(tour, trips) : [];
  let room = MOST_LISTED;
  const lines = trips.flatMap((trip, van) => {
    if (room <= 0) return [];
    const legs = allLegs[van] ?? [];
    const legTo = (at: number): string => (at === 0 ? "start" : measure(legs[at - 1], stops));
    const own = trip.slice(0, room).map((stop, at) => {
      const item = line(
        "",
        [stops.nameOf(stop)],
        [timeOf(rounds?.visits?.get(stop)), "time"],
        [tour ? legTo(at) : "", "leg"],
      );
      item.dataset.stop = String(stop);
      return item;
    });
    room -= trip.length;
    if (room >= 0 && legs.length === trip.length)
      own.push(line("unnumbered", [`Back to ${stops.nameOf(trip[0])}`], [legTo(trip.length), "leg"]));
    if (!rounds) return own;
    const heading = line(
      "van",
      [`Van ${van + 1}: ${rounds.totals[van]}`],
      [measure(sumOf(legs, Number), stops), "leg"],
    );
    heading.style.borderColor = `var(--${seriesColour(van)})`;
    return [heading, ...own];
  });
  const isCut = sumOf(trips, ({ length }) => length) > MOST_LISTED;
  return isCut ? [...lines, line("unnumbered", ["The download has the rest."])] : lines;
}
