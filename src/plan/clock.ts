// The option `clock`, as numbers.
import { checkKeys } from "../core/checks.ts";
import { inChunks, type Stages } from "../core/stages.ts";
import type { ClockData, Table } from "./data.ts";
import { addBreaks } from "./fleet.ts";
import type { ClockOptions } from "./options.ts";
import { checkFunction, type Context, tabulateRows } from "./term.ts";
import { roadsOf } from "./terms/travel.ts";

/** A row for each group, or a single one if they are all alike. */
function* durationsFor<Item, Group>(
  duration: (item: Item, group: Group) => number,
  context: Context<Item, Group>,
): Stages<Float64Array> {
  const { items, groups, label, only } = context;
  checkFunction(context, duration, "item", "group");
  const rows = new Float64Array(groups.length * items.length);
  let areAlike = !only;
  yield* tabulateRows(groups.length, items.length, (group) => {
    for (let item = 0; item < items.length; item++) {
      if (only && only.groupOf[item] !== group) continue;
      const time = context.finite(duration(items[item], groups[group]), () => `the duration of ${label(item)}`);
      if (time < 0) context.refuse(`the duration of ${label(item)} is negative`);
      rows[group * items.length + item] = time;
      areAlike &&= time === rows[item];
    }
  });
  return areAlike ? rows.slice(0, items.length) : rows;
}

function* divided(numbers: Float64Array, divisor: number): Stages<Float64Array> {
  const quotients = new Float64Array(numbers.length);
  yield* inChunks(numbers.length, (start, end) => {
    // Memory that is never written is never taken.
    for (let k = start; k < end; k++) if (numbers[k] !== 0) quotients[k] = numbers[k] / divisor;
  });
  return quotients;
}

/** Gives each vehicle its shift. Returns the speed, where that is one number for all. */
function addShifts<Item, Group>(
  { speed, start = 0, end = Infinity, breaks }: ClockOptions<Item, Group>,
  context: Context<Item, Group>,
): number {
  const { vehicles, perGroup, groupLabel, refuse } = context;
  const [speeds, starts, ends] = [perGroup(speed ?? 1, "speed"), perGroup(start, "start"), perGroup(end, "end", true)];
  const isCommon = typeof speed !== "function";
  for (const [group, own] of speeds.entries()) {
    if (own <= 0) refuse(`clock.speed must be above 0, not ${own}`);
    if (ends[group] < starts[group])
      refuse(`${groupLabel(group)} has the end ${ends[group]}, before its start ${starts[group]}`);
    Object.assign(vehicles[group], { start: starts[group], end: ends[group], pace: isCommon ? 1 : 1 / own });
  }
  addBreaks(breaks, context);
  return isCommon ? speeds[0] : 1;
}

export function* clockFor<Item, Group>(
  given: ClockOptions<Item, Group>,
  context: Context<Item, Group>,
): Stages<[ClockData, Table[]]> {
  checkKeys("clock option", given, ["travel", "speed", "duration", "start", "end", "breaks", "ready"]);
  const { travel, speed, duration = () => 0, ready } = given;
  const { items, vehicles, refuse, finite, label } = context;
  if (speed !== undefined && travel) refuse("it takes travel or speed, and not both");
  if (ready !== undefined) checkFunction(context, ready, "item");
  const divisor = addShifts(given, context);
  const durations = yield* durationsFor(duration, context);
  const legs = (travel ?? speed) === undefined ? undefined : yield* context.legs(travel);
  if (legs?.hasNegative) refuse("a time of travel is negative");
  const asked = legs?.lengths ?? new Float64Array(0);
  const [earliest, latest] = [-Infinity, Infinity].map((time) => new Float64Array(items.length).fill(time));
  const start = Math.min(...vehicles.slice(0, -1).map((vehicle) => vehicle.start));
  const clock = {
    ...{ start, durations, earliest, latest, travel: divisor === 1 ? asked : yield* divided(asked, divisor) },
    ready: ready && Float64Array.from(items, (item, index) => finite(ready(item) ?? start, () => label(index))),
  };
  return [clock, legs ? roadsOf(context, legs) : []];
}
