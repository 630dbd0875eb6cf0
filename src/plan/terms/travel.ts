import { type Groups, type PlanData, sumOf, type Table } from "../data.ts";
import {
  anyNegative,
  checkFunction,
  type Context,
  type Cost,
  type Distance,
  type Legs,
  term,
  type TermKind,
} from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/**
 * A cost: the legs of each group, from its origin and back unless `open`. By coordinates if no function is given.
 * `null` or `Infinity` forbids a leg.
 */
export function travel<Item, Group = unknown>(distance?: Distance<Item>): Cost<Item, Group> {
  return term("travel", function* (context) {
    if (distance !== undefined) checkFunction(context, distance, "from", "to");
    const legs = yield* context.legs(distance);
    return [context.table("travel", legs.lengths), ...roadsOf(context, legs)];
  });
}

/** A forbidden leg breaks a rule of the term's own name. */
export function roadsOf<Item, Group>(context: Context<Item, Group>, { forbidden }: Legs): Table[] {
  return forbidden ? [{ ...context.table("roads", forbidden), isRule: true }] : [];
}

/** Whether a group without an origin returns to its first item. The clock's legs never do. */
const loops = ({ name }: Table, { isOpen }: PlanData): boolean => !isOpen && name !== "clock";

function legsOf(table: Table, groups: Groups, data: PlanData): number[][] {
  return groups.flatMap((members, group) => {
    const origin = data.origins[group];
    const closing = loops(table, data) ? members.slice(0, 1) : [];
    const nodes = origin < 0 || members.length === 0 ? [...members, ...closing] : [origin, ...members, origin];
    return nodes.slice(1).map((to, k) => [nodes[k], to]);
  });
}

export const TRAVEL: TermKind = {
  needs: "order",
  value: (table, groups, data) =>
    sumOf(legsOf(table, groups, data), ([from, to]) => table.numbers[from * data.nodes + to]),
  updates: (table, data) => [
    {
      code: UpdateCode.Legs,
      parts: [table.numbers, [Number(loops(table, data))]],
      isSigned: anyNegative(table.numbers),
    },
  ],
  isNeverNegative: ({ numbers }) => !anyNegative(numbers),
};

export const ROADS: TermKind = {
  needs: "order",
  breaches: (table, groups, data) =>
    legsOf(table, groups, data)
      .filter(([from, to]) => table.numbers[from * data.nodes + to] > 0)
      .map((ends) => ({ by: 1, items: ends.filter((node) => node < data.items) })),
  updates: TRAVEL.updates,
};
