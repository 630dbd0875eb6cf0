import { comparable, designRows, probeOrder } from "../search/probes.ts";
import { assess } from "./assess.ts";
import { groupsOf, type PlanData, sumOf, usesAll } from "./data.ts";

const PROBED_ORDERS = 64;

/** The items, and the separators that a solution has between its groups. */
export const solutionLength = (data: PlanData): number => data.items + data.groups - Number(usesAll(data));

/** What makes two problems the same. Stored files hold its digest, so it must never change. */
export function identityOfPlan(data: PlanData): unknown[] {
  const n = solutionLength(data);
  const { items, least, most, origins, isOpen, clock, tables } = data;
  const times = clock && [clock.start, clock.end, clock.durations, clock.earliest, clock.latest, clock.travel];
  // A function of a group is known by its answers.
  const rows = Array.from({ length: tables.some(({ call }) => call) ? PROBED_ORDERS : 0 }, (_, row) =>
    assess(data, groupsOf(probeOrder(n, designRows(n) + row), data)),
  );
  const answers = rows.map((plan) => [plan.value, sumOf(plan.broken, ({ by }) => by)].map(comparable));
  return [
    items,
    least,
    most,
    origins,
    isOpen,
    times,
    tables.map(({ kind, isRule, weight, numbers }) => [kind, isRule, weight, numbers]),
    answers,
  ];
}
