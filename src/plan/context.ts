import { nameOf } from "../arrange/arrangement.ts";
import { InputError, quote } from "../core/errors.ts";
import type { ClockData, Table } from "./data.ts";
import type { Nodes } from "./legs.ts";
import { forGroup } from "./options.ts";
import { checkFunction, type Context, cureForDate } from "./term.ts";

export const titleOf = ({ name, isRule }: Pick<Table, "name" | "isRule">): string =>
  `the ${isRule ? "rule" : "cost"} ${quote(name)}`;

export function refuserFor(title: string): (cause: string) => never {
  return (cause) => {
    throw new InputError(`${title}: ${cause}`);
  };
}

export function groupLabelIn(groups: readonly unknown[], group: number): string {
  const name = typeof groups[group] === "number" ? undefined : nameOf(groups[group]);
  return `group ${name === undefined ? group : quote(name)}`;
}

/** What the contexts of one plan have in common. */
interface Shared<Item, Group> extends Pick<
  Context<Item, Group>,
  "items" | "groups" | "least" | "most" | "vehicles" | "only" | "isOrdered" | "label"
> {
  nodes: Nodes<Item>;
  indicesOf(role: string, item: Item): readonly number[];
}

export function contextFor<Item, Group>(
  shared: Shared<Item, Group>,
  name: string,
  isRule: boolean,
  title: string,
  clock?: ClockData,
): Context<Item, Group> {
  const { items, groups, label, nodes } = shared;
  const refuse = refuserFor(title);
  const finite = (answer: unknown, about: () => string): number =>
    Number.isFinite(answer)
      ? (answer as number)
      : refuse(`it got ${quote(answer)} for ${about()}, where a finite number is due${cureForDate(answer)}`);
  const groupLabel = (group: number): string => groupLabelIn(groups, group);
  const context: Context<Item, Group> = {
    ...{ ...shared, isRule, clock, refuse, finite, groupLabel, nodes: nodes.all.length },
    indexOf(item) {
      const [index, again] = shared.indicesOf(title, item);
      return again === undefined ? index : refuse(`${label(index)} is among the items twice`);
    },
    perItem(ask) {
      checkFunction(context, ask, "item");
      return Float64Array.from(items, (item, index) => finite(ask(item), () => label(index)));
    },
    perGroup(given, what, mayBeInfinite) {
      if (typeof given === "function") checkFunction(context, given, "group");
      return Float64Array.from(groups, (group, index) => {
        const answer = forGroup(given, group);
        return mayBeInfinite && answer === Infinity
          ? answer
          : finite(answer, () => `the ${what} of ${groupLabel(index)}`);
      });
    },
    legs: (distance) => nodes.legs(distance, context),
    table: (kind, numbers) => ({
      kind,
      name,
      isRule,
      weight: 1,
      numbers: numbers instanceof Float64Array ? numbers : Float64Array.from(numbers),
    }),
  };
  return context;
}
