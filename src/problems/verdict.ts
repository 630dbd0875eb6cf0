export interface Broken<Item> {
  /** The rule's name, or that of the option which states it. */
  rule: string;
  /** How badly, in the rule's own unit: a load, a time, or a count. */
  by: number;
  items: Item[];
}

/** What a solution is worth, from scratch. */
export interface Verdict<Item> {
  /** In the problem's own sign. */
  value: number;
  feasible: boolean;
  broken: Broken<Item>[];
}

/** With the items themselves for their indices. An index past them is an origin, and is left out. */
export function brokenAmong<Item>(broken: readonly Broken<number>[], items: readonly Item[]): Broken<Item>[] {
  return broken.map((breach) => ({
    ...breach,
    items: breach.items.filter((index) => index < items.length).map((index) => items[index]),
  }));
}
