// A van's day, in words and as a time line.
import { extentOf } from "../../src/core/extent.ts";
import { formatValue } from "../../src/core/text/notation.ts";
import { element } from "../page/dom.ts";
import type { Round, Rounds, Step } from "./answer.ts";
import type { Stops } from "./stops.ts";

export function whatHappens({ kind, stop }: Step, { nameOf }: Stops): string {
  if (stop === undefined) return { depart: "Sets out", break: "Break", done: "Done" }[kind as string] ?? "";
  return ({ depart: "Leaves ", reload: "Reloads at ", done: "Back to " }[kind as string] ?? "") + nameOf(stop);
}

export function whenItHappens({ kind, arrive, start, finish }: Step, { writeTime }: Rounds): string {
  if (!writeTime) return "";
  const [arrives, starts, ends] = [arrive, start, finish].map((time) => writeTime(time));
  if (kind !== "stop" && ends !== starts) return `${starts} to ${ends}`;
  return starts === arrives ? arrives : `${arrives}, waits until ${starts}`;
}

export function whatIsAboard({ kind, aboard }: Step): string {
  return aboard === undefined || kind === "break" || kind === "done" ? "" : formatValue(aboard);
}

export function spanOf({ steps }: Round, { writeTime }: Rounds): string {
  return writeTime ? `${writeTime(steps[0].start)} to ${writeTime(steps[steps.length - 1].start)}` : "";
}

/** A bar from the first van's departure to the last one's return: thin while driving, and solid at a stop. */
export function timeLineOf(round: Round, rounds: Rounds, stops: Stops): HTMLElement {
  const [first, last] = extentOf(rounds.list.flatMap(({ steps }) => [steps[0].start, steps[steps.length - 1].start]));
  const bar = element("div", "", "time-line");
  const add = (className: string, from: number, to: number, title = ""): void => {
    const part = Object.assign(bar.appendChild(element("span", "", className)), { title });
    part.style.left = `${(100 * (from - first)) / (last - first || 1)}%`;
    part.style.width = `${(100 * (to - from)) / (last - first || 1)}%`;
  };
  const { steps } = round;
  add("driving", steps[0].start, steps[steps.length - 1].start);
  for (const step of steps.slice(1, -1)) {
    const title = `${whatHappens(step, stops)}: ${whenItHappens(step, rounds)}`;
    if (step.start > step.arrive) add("waiting", step.arrive, step.start, title);
    add(step.kind, step.start, step.finish, title);
  }
  bar.setAttribute("role", "img");
  bar.ariaLabel = `The day of ${round.name}, ${spanOf(round, rounds)}`;
  return bar;
}
