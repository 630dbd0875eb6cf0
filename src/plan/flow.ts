// Where each item's cost goes by its group alone, the best plan is a flow of least cost.
import type { Stages } from "../core/stages.ts";
import type { Groups, PlanData } from "./data.ts";

const LINEAR_COSTS = ["assignment", "reward", "skipped"];

/** By item and group, the pool last; Infinity where it is barred. Undefined for any other problem. */
function linearCosts({ items, groups, tables, isOrdered }: PlanData): Float64Array | undefined {
  const isLinear = tables.every(
    ({ kind, isRule }) => kind === "allowed" || (isRule ? kind === "required" : LINEAR_COSTS.includes(kind)),
  );
  if (isOrdered || !isLinear || !tables.some(({ kind }) => kind === "assignment" || kind === "allowed"))
    return undefined;
  const costs = new Float64Array(items * (groups + 1));
  for (const { kind, isRule, weight, numbers } of tables) {
    const isByGroup = kind === "assignment" || kind === "allowed";
    // Leaving an item out forgoes its reward.
    for (let item = 0; item < items; item++) {
      for (let group = isByGroup ? 0 : groups; group < groups + Number(!isByGroup); group++) {
        const number = numbers[isByGroup ? item * groups + group : item];
        if (number !== 0) costs[item * (groups + 1) + group] += isRule ? Infinity : weight * number;
      }
    }
  }
  return costs;
}

/** Shortest augmenting paths, one for each item, in the graph whose nodes are the groups. */
class Flow {
  readonly members: number[][];
  private readonly width: number;
  /** From one group to another: the least that moving a member costs, and that member. */
  private readonly moveCosts: Float64Array;
  private readonly movers: Int32Array;
  private readonly potentials: Float64Array;

  constructor(
    private readonly data: PlanData,
    private readonly costs: Float64Array,
  ) {
    const width = data.groups + 1;
    this.width = width;
    this.members = Array.from({ length: width }, () => []);
    this.moveCosts = new Float64Array(width * width).fill(Infinity);
    this.movers = new Int32Array(width * width);
    this.potentials = new Float64Array(width);
  }

  /** Returns whether there was a way. Groups below their least size come first. */
  add(item: number): boolean {
    const { width, members, potentials, moveCosts } = this;
    const { least, most } = this.data;
    const distances = potentials.map((potential, group) => this.costs[item * width + group] - potential);
    const [from, isDone] = [new Int32Array(width).fill(-1), new Uint8Array(width)];
    const rankOf = (group: number): number =>
      Number(members[group].length < least[group]) + Number(members[group].length < most[group]);
    const topRank = Math.max(...members.map((_, group) => rankOf(group)));
    const floor = Math.min(...potentials.filter((_, group) => rankOf(group) === topRank));
    let [target, reached] = [-1, 0];
    const costAt = (group: number): number => distances[group] + potentials[group];
    for (;;) {
      let next = -1;
      for (let group = 0; group < width; group++)
        if (!isDone[group] && distances[group] < (distances[next] ?? Infinity)) next = group;
      if (next < 0 || (target >= 0 && rankOf(target) === topRank && distances[next] + floor >= costAt(target))) break;
      [isDone[next], reached] = [1, distances[next]];
      const lead = rankOf(next) - (target < 0 ? 0.5 : rankOf(target));
      if (lead > 0 || (lead === 0 && costAt(next) < costAt(target))) target = next;
      for (let group = 0, base = costAt(next); group < width; group++) {
        const distance = base + moveCosts[next * width + group] - potentials[group];
        if (isDone[group] || !(distance < distances[group])) continue;
        distances[group] = distance;
        from[group] = next;
      }
    }
    for (let group = 0; group < width; group++) if (isDone[group]) potentials[group] += distances[group] - reached;
    let left: number | undefined;
    for (let group = target; group >= 0; group = from[group]) {
      const joined = from[group] < 0 ? item : this.movers[from[group] * width + group];
      this.replace(group, left, joined);
      left = joined;
    }
    return target >= 0;
  }

  private replace(group: number, left: number | undefined, joined: number): void {
    const { width, costs, moveCosts, movers } = this;
    this.members[group] = [...this.members[group].filter((item) => item !== left), joined];
    for (let to = 0, at = group * width; to < width; to++, at++) {
      const isStale = movers[at] === left;
      if (isStale) moveCosts[at] = Infinity;
      for (const item of isStale ? this.members[group] : [joined]) {
        const cost = costs[item * width + to] - costs[item * width + group];
        if (!(cost < moveCosts[at])) continue;
        moveCosts[at] = cost;
        movers[at] = item;
      }
    }
  }
}

/** Undefined unless the problem is of that kind and has a plan that keeps the rules. */
export function* exactPlan(data: PlanData): Stages<Groups | undefined> {
  const costs = linearCosts(data);
  if (!costs) return undefined;
  const flow = new Flow(data, costs);
  for (let item = 0; item < data.items; item++) {
    if (!flow.add(item)) return undefined;
    yield;
  }
  return flow.members.every(({ length }, group) => length >= data.least[group]) ? flow.members : undefined;
}
