import type { ClockData, PlanData } from "./data.ts";

export interface Times {
  arrive: number;
  start: number;
  finish: number;
}

/** When each item of a group is served, and when the group is done, or back. */
export function scheduleOf(
  { clock, nodes, origins }: PlanData,
  members: readonly number[],
  group: number,
): { times: Times[]; end: number } {
  if (!clock) return { times: [], end: 0 };
  const leg = (from: number, to: number): number => (from < 0 || to < 0 ? 0 : (clock.travel[from * nodes + to] ?? 0));
  let [time, node] = [clock.start, origins[group]];
  const times = members.map((item) => {
    const arrive = time + leg(node, item);
    const start = Math.max(arrive, clock.earliest[item]);
    [time, node] = [start + clock.durations[item], item];
    return { arrive, start, finish: time };
  });
  return { times, end: time + leg(node, origins[group]) };
}

/** The soonest that each item can be reached, by any way (Dijkstra). O(n²). */
export function soonestArrivals({ items, nodes, origins }: PlanData, clock: ClockData): Float64Array {
  const starts = [...new Set(origins.slice(0, -1))];
  const soonest = new Float64Array(items).fill(clock.start);
  if (starts.includes(-1) || clock.travel.length === 0) return soonest;
  const open = new Set(soonest.keys());
  for (const item of open) soonest[item] += Math.min(...starts.map((origin) => clock.travel[origin * nodes + item]));
  while (open.size > 0) {
    let next = -1;
    for (const item of open) if (next < 0 || soonest[item] < soonest[next]) next = item;
    open.delete(next);
    const leaves = Math.max(soonest[next], clock.earliest[next]) + clock.durations[next];
    for (const item of open) soonest[item] = Math.min(soonest[item], leaves + clock.travel[next * nodes + item]);
  }
  return soonest;
}
