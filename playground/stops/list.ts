// An answer in words.
import { sumOf } from "../../src/plan/data.ts";
import { quantityOf } from "../../src/problems/quantity.ts";
import { distanceOn } from "../../src/problems/tsp/distances/between.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { element, seriesColour } from "../page/dom.ts";
import { counted } from "../page/wording.ts";
import { type Answer, type Rounds } from "./answer.ts";
import { spanOf, timeLineOf, whatHappens, whatIsAboard, whenItHappens } from "./day.ts";
import { showSheet } from "./sheet.ts";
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
  const remarks = [
    rounds?.fees && `and ${measure(rounds.fees, stops)} for the vans`,
    rounds?.leftOut.length && `${counted(rounds.leftOut.length, "stop")} left out`,
    rounds?.broken.length && "with a rule broken",
  ];
  return [
    `${trips.length === 1 ? kind : counted(trips.length, "round")}: ${measure(value, stops)}`,
    ...remarks.filter(Boolean),
  ].join(", ");
}

type Part = [text: string, className?: string];

function line(className: string, ...parts: Part[]): HTMLLIElement {
  const item = element("li", "", className);
  item.append(...parts.filter(([text]) => text).map(([text, name]) => element("span", text, name)));
  return item;
}

function stopLine(stop: number, ...parts: Part[]): HTMLLIElement {
  const item = line("", ...parts);
  item.dataset.stop = String(stop);
  return item;
}

function tourLines(stops: Stops, trip: readonly number[], legs: readonly number[] | undefined): HTMLLIElement[] {
  const legTo = (at: number): string => {
    if (!legs) return "";
    return at === 0 ? "start" : measure(legs[at - 1], stops);
  };
  const lines = trip.slice(0, MOST_LISTED).map((stop, at) => stopLine(stop, [stops.nameOf(stop)], [legTo(at), "leg"]));
  if (legs?.length !== trip.length || trip.length > MOST_LISTED) return lines;
  return [...lines, line("unnumbered", [`Back to ${stops.nameOf(trip[0])}`], [legTo(trip.length), "leg"])];
}

function roundLines(stops: Stops, rounds: Rounds, van: number, legs: readonly number[]): HTMLLIElement[] {
  const round = rounds.list[van];
  const title = `${round.name}: ${[round.totals, spanOf(round, rounds), measure(sumOf(legs, Number), stops)].filter(Boolean).join(", ")}`;
  const heading = line("van", [title]);
  heading.style.setProperty("--van", `var(--${seriesColour(van)})`);
  const sheet = heading.appendChild(element("button", "Sheet"));
  sheet.ariaLabel = `Sheet for the driver of ${round.name}`;
  sheet.addEventListener("click", () => showSheet(round, rounds, stops));
  if (rounds.writeTime) heading.append(timeLineOf(round, rounds, stops));
  let place = -1;
  const lines = round.steps.map((step) => {
    const leg = step.stop === undefined ? undefined : legs[place++];
    const aboard =
      whatIsAboard(step) && step.kind !== "stop" ? `with ${stops.state.vans.load} ${whatIsAboard(step)}` : "";
    const parts: Part[] = [
      [whatHappens(step, stops)],
      [[whenItHappens(step, rounds), aboard].filter(Boolean).join(", "), "time"],
      [leg === undefined ? "" : measure(leg, stops), "leg"],
    ];
    return step.kind === "stop" ? stopLine(step.stop ?? 0, ...parts) : line("unnumbered", ...parts);
  });
  return [heading, ...lines];
}

/** A line for each stop, with the leg that leads to it. A van's day also has its departure, breaks, reloads and return. */
export function listOf(stops: Stops, { trips, rounds }: Answer): HTMLLIElement[] {
  const tour = tourIn(stops.problem);
  const legs = tour && legsOf(tour, trips);
  if (!rounds) {
    const rest = trips[0].length > MOST_LISTED ? [line("unnumbered", ["The download has the rest."])] : [];
    return [...tourLines(stops, trips[0], legs?.[0]), ...rest];
  }
  const leftOut = rounds.leftOut.map((stop) => stopLine(stop, [stops.nameOf(stop)]));
  return [
    ...(leftOut.length > 0 ? [line("van", ["Left out"]), ...leftOut] : []),
    ...rounds.list.flatMap((_, van) => roundLines(stops, rounds, van, legs?.[van] ?? [])),
  ];
}
