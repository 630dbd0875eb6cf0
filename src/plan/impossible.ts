// What plainly cannot hold is refused before any search.
import { InputError, quote } from "../core/errors.ts";
import { formatValue } from "../core/text/notation.ts";
import { type Labeller, listed } from "../spaces/rules/constraints.ts";
import { assess } from "./assess.ts";
import { refuserFor, titleOf } from "./context.ts";
import { excessOver, hasReloads, type PlanData, rulesOfKind, usesAll } from "./data.ts";
import type { Facts } from "./term.ts";
import { roundingOfLimit } from "./terms/at-most.ts";
import { clustersIn, TERM_KINDS } from "./terms/index.ts";
import { dayOf } from "./times.ts";

/** By item: 1 if it must be used. */
export function requiredIn(data: PlanData): Float64Array {
  const required = new Float64Array(data.items).fill(Number(usesAll(data)));
  const locked = new Set(data.locked.flat());
  const tables = rulesOfKind(data, "required");
  const isNamed = (item: number): boolean => locked.has(item) || tables.some(({ numbers }) => numbers[item] > 0);
  for (const cluster of clustersIn(data)) if (cluster.some(isNamed)) for (const item of cluster) required[item] = 1;
  return required;
}

/** The least time between a place and each item, by any way (Dijkstra), for a group at its pace. O(n²). */
function quickestWays(data: PlanData, group: number, isOutward: boolean): Float64Array {
  const [clock] = dayOf(data);
  const { origin, destination, reloadPlace } = clock.use(group);
  const leg = (near: number, far: number): number => (isOutward ? clock.leg(near, far) : clock.leg(far, near));
  const times = new Float64Array(data.items).map((_, item) => leg(isOutward ? origin : destination, item));
  const open = [...times.keys()];
  while (open.length > 0) {
    let first = 0;
    for (let k = 1; k < open.length; k++) if (times[open[k]] < times[open[first]]) first = k;
    const [next] = open.splice(first, 1);
    for (const item of open) {
      const way = Math.min(
        leg(next, item),
        reloadPlace < 0 ? Infinity : leg(next, reloadPlace) + leg(reloadPlace, item),
      );
      times[item] = Math.min(times[item], times[next] + clock.duration(next) + way);
    }
  }
  return times;
}

/** Says why a group cannot serve an item in time, even alone. A detour may be quicker than a leg, which is looked into only if asked. */
function latenessCheck(data: PlanData): (item: number, group: number, takesDetours: boolean) => string | false {
  const known = new Map<string, Float64Array[]>();
  const shifts = rulesOfKind(data, "atMost").filter(({ inner }) => inner?.kind === "workingTime");
  const ownDurations = (data.clock?.durations.length ?? 0) > data.items;
  return (item, group, takesDetours) => {
    const [clock] = dayOf(data);
    const { origin, destination, profile, pace, start, end, reloadPlace } = clock.use(group);
    const key = [origin, destination, reloadPlace, profile, pace, ownDurations && group].join();
    if (takesDetours && !known.has(key))
      known.set(
        key,
        [true, false].map((isOutward) => quickestWays(data, group, isOutward)),
      );
    const [out, back] = known.get(key)?.map((times) => times[item]) ?? [
      clock.leg(origin, item),
      clock.leg(item, destination),
    ];
    const begins = clock.windows.soonest(
      item,
      Math.max(start + out, clock.ready[item] + (reloadPlace < 0 || reloadPlace === origin ? out : 0)),
    );
    if (excessOver(begins, clock.latest[item]) > 0) return "cannot arrive before its window closes";
    if (excessOver(begins + clock.duration(item) + back, end) > 0) return "would not be done by the end of its shift";
    const passed = shifts.find(({ inner, numbers }) => {
      const cost = (inner?.weight ?? 1) * (inner?.rates?.[group] ?? 1) * (out + clock.duration(item) + back);
      return cost > 0 && cost - numbers[group] > 2 * roundingOfLimit(numbers[group], data, group);
    });
    return passed !== undefined && `would break ${quote(passed.name)}`;
  };
}

function refuseUnservable({ data, labels, mustUseSome }: Facts, groupLabel: Labeller): void {
  const whyLate = latenessCheck(data);
  const rules = data.tables.filter(({ isRule, kind }) => isRule && TERM_KINDS[kind].whyBarred);
  const groups = [...Array(data.groups).keys()].filter((group) => data.most[group] > 0);
  const whyNot = (item: number, group: number, takesDetours: boolean): string | false =>
    rules.map((table) => TERM_KINDS[table.kind].whyBarred?.(table, item, group, data)).find(Boolean) ??
    (data.clock !== undefined && whyLate(item, group, takesDetours));
  const unserved = [...Array(data.items).keys()].filter((item) =>
    [false, true].every((takesDetours) => groups.every((group) => whyNot(item, group, takesDetours))),
  );
  if (!mustUseSome(unserved)) return;
  const item = unserved.find((each) => mustUseSome([each])) ?? unserved[0];
  const reasons = groups.map((group) => whyNot(item, group, true));
  if (reasons.every((reason) => String(reason).endsWith("closes")))
    throw new InputError(
      `the windows cannot hold: the window of ${labels(unserved)} closes before anyone can arrive and start`,
    );
  const byReason = [...new Set(reasons)].map(
    (reason) =>
      `${listed(
        groups.filter((_, k) => reasons[k] === reason),
        groupLabel,
      )} ${reason}`,
  );
  throw new InputError(
    `the rules cannot hold, since no group can serve ${labels([item])}: ${byReason.slice(0, 5).join("; ")}`,
  );
}

/** More items or a reload may mend some breaches of a beginning, but never these. */
function refuseLocked({ data, labels }: Facts, groupLabel: Labeller): void {
  const lasting = new Set(
    hasReloads(data) ? ["allowed", "apart"] : ["allowed", "apart", "windows", "capacity", "runningLoad"],
  );
  const tables = data.tables.filter(({ isRule, kind }) => isRule && lasting.has(kind));
  const vehicles = data.vehicles.map((vehicle) => ({ ...vehicle, destination: -1 }));
  const breach = assess({ ...data, vehicles, tables }, data.locked).broken.find(({ rule }) =>
    tables.some(({ name }) => name === rule),
  );
  if (!breach) return;
  const group = data.locked.findIndex((members) => members.includes(breach.items[0]));
  throw new InputError(
    `locked cannot hold: ${groupLabel(group)} breaks ${quote(breach.rule)} by ${formatValue(breach.by)} with ${labels(breach.items)}`,
  );
}

export function refuseImpossible(data: PlanData, label: Labeller, groupLabel: Labeller): void {
  const required = requiredIn(data);
  const facts = {
    ...{ data, clusters: clustersIn(data), refuse: refuserFor("the rules cannot hold") },
    labels: (some: readonly number[]) => listed(some, label),
    mustUseSome: (some: readonly number[]) =>
      some.length > data.most[data.groups] || some.some((item) => required[item] > 0),
  };
  for (const table of data.tables.filter(({ isRule }) => isRule))
    TERM_KINDS[table.kind].refuseImpossible?.(table, { ...facts, refuse: refuserFor(`${titleOf(table)} cannot hold`) });
  refuseUnservable(facts, groupLabel);
  if (data.locked.flat().length > 0) refuseLocked(facts, groupLabel);
}
