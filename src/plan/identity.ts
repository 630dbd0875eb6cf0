import { comparable, designRows, probeOrder } from "../search/probes.ts";
import { assess } from "./assess.ts";
import { vehicleParts } from "./clock-input.ts";
import { allTables, decoded, type PlanData, solutionLength, sumOf } from "./data.ts";
import type { Vehicle } from "./search/vehicle.portable.ts";

const PROBED_ORDERS = 64;

/** Nothing for a plan that has only origins and one shift, as all had when their digests were first stored. */
function fleetOf(data: PlanData): unknown[] {
  const { vehicles, locked, isOpen, clock } = data;
  const [{ start, end }] = vehicles;
  const isPlain = (vehicle: Vehicle): boolean =>
    vehicle.destination === (isOpen ? -1 : vehicle.origin) &&
    vehicle.loops === (!isOpen && vehicle.origin < 0) &&
    [vehicle.start - start, vehicle.pace - 1, vehicle.profile, vehicle.breakCount, vehicle.reloadPlace + 1].every(
      (off) => off === 0,
    ) &&
    vehicle.end === end;
  const isAllPlain = vehicles.slice(0, -1).every(isPlain) && locked.flat().length === 0 && !clock?.ready;
  return isAllPlain ? [] : [vehicles.map(vehicleParts), locked, clock?.ready ?? []];
}

/** What makes two problems the same. Stored files hold its digest, so it must never change. */
export function identityOfPlan(data: PlanData): unknown[] {
  const n = solutionLength(data);
  const { items, least, most, vehicles, isOpen, clock } = data;
  const times = clock && [clock.start, vehicles[0].end, clock.durations, clock.earliest, clock.latest, clock.travel];
  // A function of a group is known by its answers.
  const rows = Array.from({ length: allTables(data).some(({ call }) => call) ? PROBED_ORDERS : 0 }, (_, row) =>
    assess(data, ...decoded(probeOrder(n, designRows(n) + row), data)),
  );
  const answers = rows.map((plan) => [plan.value, sumOf(plan.broken, ({ by }) => by)].map(comparable));
  return [
    items,
    least,
    most,
    vehicles.map(({ origin }) => origin),
    isOpen,
    times,
    allTables(data).map(({ kind, isRule, weight, numbers, rates }) => [
      kind,
      isRule,
      weight,
      numbers,
      ...(rates ? [rates] : []),
    ]),
    answers,
    ...fleetOf(data),
  ];
}
