import type { Stages } from "../core/stages.ts";
import { durationsOf } from "./clock-input.ts";
import type { ClockData, PlanData, TermName } from "./data.ts";
import { prefersRebuilding } from "./strategy.ts";
import { tabulateRows } from "./term.ts";
import { PairTable } from "./updates/pair-table.portable.ts";

/** Small moves look at the first few. Ruins reach further. */
const [NEAR_ITEMS, NEAR_FOR_RUINS] = [12, 64];
/** A unit of time waited counts for less than one driven or one late (Vidal and others 2013). */
const WAITING = 0.2;

type Remoteness = (first: number, second: number) => number;

function byClock(data: PlanData, clock: ClockData): Remoteness {
  const { nodes } = data;
  const { travel, earliest, latest } = clock;
  const durations = durationsOf(data, 0);
  const oneWay = (from: number, to: number): number => {
    const leg = data.vehicles[0].pace * travel[from * nodes + to];
    const wait = earliest[to] - latest[from] - durations[from] - leg;
    const late = earliest[from] + durations[from] + leg - latest[to];
    return leg + (wait > 0 ? WAITING * wait : 0) + (late > 0 ? late : 0);
  };
  return (first, second) => Math.min(oneWay(first, second), oneWay(second, first));
}

/** What makes two items likely neighbours, if anything does. */
function remotenessIn(data: PlanData): Remoteness | undefined {
  const { clock, tables, nodes, items } = data;
  const find = (wanted: TermName): Float64Array | undefined =>
    tables.find(({ kind, weight }) => kind === wanted && weight > 0)?.numbers;
  const [legs, roads, likes] = [find("travel"), find("roads"), find("affinity")];
  const either =
    (matrix: Float64Array): Remoteness =>
    (a, b) =>
      Math.min(matrix[a * nodes + b], matrix[b * nodes + a]);
  const isTimed = (!legs || !prefersRebuilding(data)) && clock && clock.travel.length > 0 && (find("windows") || !legs);
  const remoteness = isTimed ? byClock(data, clock) : legs && either(legs);
  if (remoteness && roads)
    return (a, b) => (roads[a * nodes + b] * roads[b * nodes + a] > 0 ? Infinity : remoteness(a, b));
  if (remoteness || !likes || data.isOrdered) return remoteness;
  const pairs = new PairTable(items, likes);
  return (first, second) => -pairs.between(first, second);
}

/** How many near items each has, and then their lists. Of equals the next in the list wins, so that no item is everyone's. */
export function* nearItems(data: PlanData): Stages<ArrayLike<number>[]> {
  const { items } = data;
  const remoteness = remotenessIn(data);
  const count =
    remoteness && items > 0 ? Math.min(prefersRebuilding(data) ? NEAR_FOR_RUINS : NEAR_ITEMS, items - 1) : 0;
  const near = new Int32Array(items * count);
  const keys = new Float64Array(count);
  yield* tabulateRows(count > 0 ? items : 0, items, (item) => {
    for (let step = 1; step < items; step++) {
      const other = item + step - (item + step < items ? 0 : items);
      const key = remoteness?.(item, other) ?? 0;
      if (step > count && key >= keys[count - 1]) continue;
      let place = Math.min(step, count) - 1;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        near[item * count + place] = near[item * count + place - 1];
      }
      keys[place] = key;
      near[item * count + place] = other;
    }
  });
  return [[count], near];
}
