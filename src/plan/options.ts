import { checkInteger } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import type { Notify } from "../core/notices.ts";
import type { Metric, PointInput } from "../problems/tsp/distances/points.ts";
import { MOST_GROUPS, type OfGroup, sumOf } from "./data.ts";
import type { Cost, Distance, Rule } from "./term.ts";

type Range = number | readonly [least: number, most: number];

export interface ClockOptions<Item, Group = number> {
  /** The time from one item to the next, or from the origin; 0 by default. `null` or `Infinity` forbids a leg. */
  travel?: Distance<Item> | undefined;
  /** In place of `travel`: the distance by coordinates that is covered in one unit of time. On the globe it is in km. */
  speed?: OfGroup<Group, number> | undefined;
  /** 0 by default. */
  duration?: ((item: Item, group: Group) => number) | undefined;
  /** The earliest time to set out; 0 by default. A group leaves as late as it can at no loss. */
  start?: OfGroup<Group, number> | undefined;
  /** By when every group must be done, or back. */
  end?: OfGroup<Group, number> | undefined;
  /** A break is due if its group is at work when its window closes. */
  breaks?: OfGroup<Group, readonly Break[] | null | undefined>;
  /** The trip that serves an item cannot leave before this. */
  ready?: ((item: Item) => number | null | undefined) | undefined;
}

/** It starts within its window, at a stop or on the road. */
export interface Break {
  window: readonly number[];
  duration: number;
}

export interface ReloadOptions<Item, Group = number> {
  /** By default the origin. */
  at?: OfGroup<Group, Place<Item>> | undefined;
  /** 0 by default. */
  duration?: OfGroup<Group, number> | undefined;
  /** For each group; any number by default. */
  most?: OfGroup<Group, number> | undefined;
}

/** What is to be planned. */
export interface ModelOptions<Item, Group = number, Name extends string = string> {
  /** A count (1 by default), or your own objects. Functions of a group get the object, or the index. */
  groups?: number | readonly Group[] | undefined;
  /** The items in a group. By default as equal as can be; free where there is a `travel`, a `clock`, a `capacity` or `groupsUsed`. */
  size?: Range | ((group: NoInfer<Group>) => Range) | undefined;
  /** How many items are used; all by default, and any number beside `skipped`. */
  choose?: Range | undefined;
  /** Where each group starts, and ends unless `open`: a point that is no item. A distance gets it as it is. */
  origin?: Place<Item> | ((group: NoInfer<Group>) => Place<Item>) | undefined;
  /** By default the origin. With `null` a group ends at its last item. */
  destination?: OfGroup<NoInfer<Group>, Place<Item> | null | undefined>;
  /** The third argument of both functions of travel, which are asked once for each pair and profile. */
  profile?: ((group: NoInfer<Group>) => unknown) | undefined;
  /** The items that a group begins with, in their order. */
  locked?: ((group: NoInfer<Group>) => Iterable<NoInfer<Item>> | null | undefined) | undefined;
  /** Lets groups go back to be loaded and unloaded. */
  reloads?: ReloadOptions<NoInfer<Item>, NoInfer<Group>> | undefined;
  open?: boolean | undefined;
  /** For `travel` by coordinates. */
  metric?: Metric | undefined;
  clock?: ClockOptions<NoInfer<Item>, NoInfer<Group>> | undefined;
  /** Under names of your choice. Their sum is minimised. */
  costs?: { readonly [Each in Name]?: Cost<NoInfer<Item>, NoInfer<Group>> } | undefined;
  rules?: Readonly<Record<string, Rule<NoInfer<Item>, NoInfer<Group>>>> | undefined;
  onNotice?: Notify | undefined;
}

export const forGroup = <Group, Value>(given: OfGroup<Group, Value>, group: Group): Value =>
  typeof given === "function" ? (given as (group: Group) => Value)(group) : given;

type Place<Item> = PointInput | NoInfer<Item>;

/** Keeps a place from deciding a type. TypeScript has its own only from 5.4 on. */
export type NoInfer<Type> = [Type][Type extends unknown ? 0 : never];

export const MODEL_KEYS = [
  "groups",
  "size",
  "choose",
  "origin",
  "destination",
  "profile",
  "locked",
  "reloads",
  "open",
  "metric",
  "clock",
  "costs",
  "rules",
  "onNotice",
];

function rangeOf(name: string, given: unknown): [number, number] {
  const ends: unknown[] = Array.isArray(given) ? given : [given, given];
  if (ends.length !== 2) throw new InputError(`${name} must be a number or [least, most]`);
  const least = checkInteger(name, ends[0], 0);
  return [least, ends[1] === Infinity ? Infinity : checkInteger(`the most of ${name}`, ends[1], least)];
}

export function groupsIn<Group>({ groups = 1 }: { groups?: number | readonly Group[] | undefined }): readonly Group[] {
  const count = checkInteger("the number of groups", Array.isArray(groups) ? groups.length : groups, 1, MOST_GROUPS);
  return Array.isArray(groups) ? [...(groups as Group[])] : Array.from({ length: count }, (_, index) => index as Group);
}

/** The sizes allowed for each group, and last for the unused items. */
export function sizesFor<Group>(
  items: number,
  groups: readonly Group[],
  { size, choose = items }: Pick<ModelOptions<never, Group>, "size" | "choose">,
  isFree: boolean,
): { least: number[]; most: number[] } {
  const [fewest, wanted] = rangeOf("choose", choose);
  const used = Math.min(wanted, items);
  if (fewest > items) throw new InputError(`choose asks for ${fewest} items, and there are ${items}`);
  const usual = isFree ? [0, used] : [Math.floor(fewest / groups.length), Math.ceil(used / groups.length)];
  const ranges = groups.map((group) => rangeOf("size", typeof size === "function" ? size(group) : (size ?? usual)));
  const [least, most] = [ranges.map(([low]) => low), ranges.map(([, high]) => Math.min(high, used))];
  const [needed, seats] = [sumOf(least, Number), sumOf(most, Number)];
  if (seats < fewest)
    throw new InputError(
      `size leaves too few places: the ${groups.length} groups take ${seats} items, and ${fewest} must be used`,
    );
  if (needed > used)
    throw new InputError(
      `size asks for too many: the ${groups.length} groups need ${needed} items, and at most ${used} are used`,
    );
  return { least: [...least, items - Math.min(used, seats)], most: [...most, items - Math.max(fewest, needed)] };
}
