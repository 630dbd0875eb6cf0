import { clockParts } from "./clock-input.ts";
import { excessOver, type Groups, type PlanData, type Reloads, type Route, type RouteStep } from "./data.ts";
import { hostMemory } from "./host-memory.ts";
import { Input } from "./search/input.portable.ts";
import type { Course } from "./term.ts";
import { Clock } from "./updates/clock.portable.ts";
import { Day, Step } from "./updates/day.portable.ts";

/** Setting one up takes longer than assessing a plan with it. */
const days = new WeakMap<PlanData, [Clock, Day]>();

export function dayOf(data: PlanData): [Clock, Day] {
  const known = days.get(data);
  if (known) return known;
  const input = new Input(Float64Array.from(clockParts(data, false).flatMap((part) => Array.from(part))), hostMemory());
  const clock = new Clock(data.items, data.nodes, [...data.vehicles], data.clock?.travel ?? new Float64Array(0), input);
  const made: [Clock, Day] = [clock, new Day(clock, 2, input.memory)];
  days.set(data, made);
  return made;
}

function timesOf(arrival: number, start: number, duration: number): Omit<RouteStep<number>, "kind"> {
  // Sums forward and backward round differently, which must not show as a wait.
  return { arrive: excessOver(start, arrival) > 0 ? arrival : start, start, finish: start + duration, loads: {} };
}

function routeOf(day: Day, breaks: Float64Array): Route<number> {
  const steps: RouteStep<number>[] = [];
  for (let step = 0, taken = day.missedBreaks; step < day.count; step++) {
    for (let toDrive = day.legs[step]; taken < day.breaksBefore[step]; taken++) {
      const [free, start] = [steps.at(-1)?.finish ?? day.departure, day.breakStarts[taken]];
      steps.push({ kind: "break", ...timesOf(free + toDrive, start, breaks[3 * taken + 2]) });
      toDrive = Math.max(0, toDrive - (start - free));
    }
    const [item, times] = [day.steps[step], timesOf(day.arrivals[step], day.starts[step], day.durations[step])];
    if (item !== Step.End)
      steps.push(item === Step.Reload ? { kind: "reload", ...times } : { kind: "item", item, ...times });
  }
  return { depart: day.departure, done: day.done, steps };
}

/** Also returns, by group, how late its breaks start. */
export function courseOf(data: PlanData, groups: Groups, reloads: Reloads): Course & { lateBreaks: number[] } {
  const length = data.clock ? data.items : 0;
  const [starts, finishes, lateBreaks] = [new Float64Array(length), new Float64Array(length), groups.map(() => 0)];
  if (!data.clock) return { reloads, routes: [], starts, finishes, lateBreaks };
  const [, day] = dayOf(data);
  const reloadsBefore = new Int32Array(length);
  for (const item of reloads) reloadsBefore[item] = 1;
  const routes = groups.map((members, group) => {
    const { start, breaks } = data.vehicles[group];
    if (members.length === 0) return { depart: start, done: start, steps: [] };
    day.schedule(group, Int32Array.from(members), 0, members.length, reloadsBefore);
    day.delay();
    for (let taken = day.missedBreaks; taken < day.breaksBefore[day.count - 1]; taken++)
      lateBreaks[group] += excessOver(day.breakStarts[taken], breaks[3 * taken + 1]);
    const route = routeOf(day, breaks);
    for (const step of route.steps)
      if (step.item !== undefined) [starts[step.item], finishes[step.item]] = [step.start, step.finish];
    return route;
  });
  return { reloads, routes, starts, finishes, lateBreaks };
}
