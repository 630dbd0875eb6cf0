// The options that say how each group travels, as its vehicle.
import { checkKeys } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import type { OfGroup } from "./data.ts";
import { type Break, forGroup, type ModelOptions } from "./options.ts";
import { Vehicle } from "./search/vehicle.portable.ts";
import { type Context } from "./term.ts";

const MOST_BREAKS = 8;

export interface Fleet {
  /** Last comes one for the unused items. */
  readonly vehicles: Vehicle[];
  /** The nodes after the items. */
  readonly places: unknown[];
  readonly profiles: unknown[];
}

/** Without its shifts, which the clock adds. */
export function fleetFor<Item, Group>(
  items: number,
  groups: readonly Group[],
  options: ModelOptions<Item, Group>,
): Fleet {
  const { origin, destination, open, profile, reloads } = options;
  if (reloads !== undefined) checkKeys("reloads option", reloads, ["at", "duration", "most"]);
  if (open && destination) throw new InputError("open ends at the last item, so it takes no destination");
  const [places, profiles]: unknown[][] = [[], []];
  const indexIn = (list: unknown[], value: unknown): number =>
    list.includes(value) ? list.indexOf(value) : list.push(value) - 1;
  const nodeOf = (place: unknown): number =>
    place === undefined || place === null ? -1 : items + indexIn(places, place);
  const vehicles = [...groups, 0].map(() => new Vehicle(new Float64Array(0)));
  for (const [index, group] of groups.entries())
    vehicles[index].origin = nodeOf(forGroup<Group, unknown>(origin, group));
  for (const [index, group] of groups.entries()) {
    const vehicle = vehicles[index];
    const end = open ? null : forGroup<Group, unknown>(destination, group);
    vehicle.destination = end === undefined ? vehicle.origin : nodeOf(end);
    vehicle.loops = end === undefined && vehicle.origin < 0;
    vehicle.profile = indexIn(profiles, forGroup<Group, unknown>(profile, group));
    if (!reloads) continue;
    vehicle.reloadPlace = nodeOf(forGroup<Group, unknown>(reloads.at, group) ?? places[vehicle.origin - items]);
    if (vehicle.reloadPlace < 0 || vehicle.loops)
      throw new InputError("reloads need an origin, to set out from with a load");
  }
  return { vehicles, places, profiles };
}

export function addBreaks<Item, Group>(
  given: OfGroup<Group, unknown>,
  { groups, vehicles, groupLabel, finite, refuse }: Context<Item, Group>,
): void {
  for (const [index, group] of groups.entries()) {
    const answer = forGroup(given, group) ?? [];
    const about = `a break of ${groupLabel(index)}`;
    if (!Array.isArray(answer) || answer.length > MOST_BREAKS)
      refuse(`the breaks of ${groupLabel(index)} must be an array of at most ${MOST_BREAKS}, not ${quote(answer)}`);
    const breaks = (answer as Break[]).map((each) => {
      checkKeys("break option", each, ["window", "duration"]);
      if (each.window?.length !== 2) refuse(`${about} needs a window [earliest, latest]`);
      const [opens, closes, duration] = [...each.window, each.duration].map((time) => finite(time, () => about));
      if (opens > closes || duration < 0)
        refuse(`${about} has a window that closes before it opens, or a negative duration`);
      return [opens, closes, duration];
    });
    vehicles[index].breaks = Float64Array.from(breaks.sort((a, b) => a[1] - b[1]).flat());
    vehicles[index].breakCount = breaks.length;
  }
}
