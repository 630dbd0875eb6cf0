import { type ClockData, excessOver, type PlanData } from "./data.ts";

export interface Times {
  arrive: number;
  start: number;
  finish: number;
}

/** A node of −1 stands for no origin. */
function legTime({ clock, nodes }: PlanData, from: number, to: number): number {
  return from < 0 || to < 0 ? 0 : (clock?.travel[from * nodes + to] ?? 0);
}

function durationsIn({ durations }: ClockData, { items }: PlanData, group: number): Float64Array {
  return durations.length > items ? durations.subarray(group * items) : durations;
}

/** For each item, in the group where it takes least. */
export function leastDurations({ durations }: ClockData, { items }: PlanData): Float64Array {
  const least = durations.slice(0, items);
  for (let k = items; k < durations.length; k++) least[k % items] = Math.min(least[k % items], durations[k]);
  return least;
}

/** The soonest that each item of a group is served, and that the group is done, or back. Costs and rules go by these. */
export function scheduleOf(data: PlanData, members: readonly number[], group: number): { times: Times[]; end: number } {
  const { clock, origins } = data;
  if (!clock) return { times: [], end: 0 };
  const durations = durationsIn(clock, data, group);
  let [time, node] = [clock.start, origins[group]];
  const times = members.map((item) => {
    const arrive = time + legTime(data, node, item);
    const start = Math.max(arrive, clock.earliest[item]);
    [time, node] = [start + durations[item], item];
    return { arrive, start, finish: time };
  });
  return { times, end: time + legTime(data, node, origins[group]) };
}

/**
 * The times of a group that sets out as late as it can without being done later, or any item being later for its
 * window or its due time.
 */
export function timesOf(data: PlanData, members: readonly number[], group: number, dues: Float64Array): Times[] {
  const { clock } = data;
  const { times: soonest } = scheduleOf(data, members, group);
  if (!clock || soonest.every(({ arrive, start }) => arrive === start)) return soonest;
  const durations = durationsIn(clock, data, group);
  const latestStarts = soonest.map(({ start }) => start);
  for (let k = members.length - 2; k >= 0; k--) {
    const item = members[k];
    const latestFinish = Math.min(dues[item], latestStarts[k + 1] - legTime(data, item, members[k + 1]));
    latestStarts[k] = Math.max(soonest[k].start, Math.min(clock.latest[item], latestFinish - durations[item]));
  }
  let finish = NaN;
  return members.map((item, k) => {
    const driven = k === 0 ? Infinity : finish + legTime(data, members[k - 1], item);
    // Sums forward and backward round differently, which must show neither as lateness nor as a wait.
    const arrive = excessOver(latestStarts[k], driven) > 0 ? driven : latestStarts[k];
    const start = Math.max(arrive, soonest[k].start);
    finish = start + durations[item];
    return { arrive, start, finish };
  });
}

/** When a group sets out, and when it is done or back. */
export function spanOf(
  data: PlanData,
  members: readonly number[],
  group: number,
  times: readonly Times[],
): { depart: number; done: number } {
  const { end } = scheduleOf(data, members, group);
  return {
    depart: members.length > 0 ? times[0].arrive - legTime(data, data.origins[group], members[0]) : end,
    done: end,
  };
}

/** The soonest that each item can be reached, by any way (Dijkstra). O(n²). */
export function soonestArrivals(data: PlanData, clock: ClockData): Float64Array {
  const { items, nodes, origins } = data;
  const durations = leastDurations(clock, data);
  const starts = [...new Set(origins.slice(0, -1))];
  const soonest = new Float64Array(items).fill(clock.start);
  if (starts.includes(-1) || clock.travel.length === 0) return soonest;
  const open = [...soonest.keys()];
  for (const item of open) soonest[item] += Math.min(...starts.map((origin) => clock.travel[origin * nodes + item]));
  while (open.length > 0) {
    let first = 0;
    for (let k = 1; k < open.length; k++) if (soonest[open[k]] < soonest[open[first]]) first = k;
    const [next] = open.splice(first, 1);
    const leaves = Math.max(soonest[next], clock.earliest[next]) + durations[next];
    for (const item of open) soonest[item] = Math.min(soonest[item], leaves + clock.travel[next * nodes + item]);
  }
  return soonest;
}
