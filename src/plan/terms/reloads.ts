// The option `reloads`: its times go to the vehicles, and its limit is a rule.
import type { Table } from "../data.ts";
import type { ReloadOptions } from "../options.ts";
import { type Context, ofEachGroup, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

export function reloadTables<Item, Group>(
  { duration = 0, most = Infinity }: ReloadOptions<Item, Group>,
  context: Context<Item, Group>,
): Table[] {
  const [durations, limits] = [context.perGroup(duration, "duration"), context.perGroup(most, "most", true)];
  if (durations.some((time) => time < 0) || limits.some((limit) => limit < 0 || limit % 1 > 0))
    context.refuse("its duration cannot be negative, and its most is a whole number from 0");
  if (!context.clock && durations.some(Boolean)) context.refuse("its duration needs the option clock");
  for (const [group, time] of durations.entries()) context.vehicles[group].reloadTime = time;
  return limits.some(Number.isFinite) ? [context.table("reloads", limits)] : [];
}

export const RELOADS: TermKind = {
  breaches: ({ numbers }, groups, _, { reloads }) =>
    groups
      .map((members, group) => ({
        by: members.filter((item) => reloads.has(item)).length - numbers[group],
        items: members,
      }))
      .filter(({ by }) => by > 0),
  updates: ({ numbers }) => [
    {
      code: UpdateCode.Rated,
      inner: { code: UpdateCode.ReloadCount, parts: [] },
      parts: [numbers.map(() => 1), numbers],
    },
  ],
  ofGroup: ofEachGroup,
};
