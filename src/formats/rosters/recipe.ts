// A call of `plan` as plain data. The command and the playground both run it, and the playground also shows it as code.
import type { ModelOptions } from "../../plan/options.ts";
import { allowed } from "../../plan/terms/allowed.ts";
import { apart } from "../../plan/terms/apart.ts";
import { assignment } from "../../plan/terms/assignment.ts";
import { atMost } from "../../plan/terms/at-most.ts";
import { balance } from "../../plan/terms/balance.ts";
import { before } from "../../plan/terms/before.ts";
import { capacity } from "../../plan/terms/capacity.ts";
import { groupsUsed } from "../../plan/terms/groups-used.ts";
import { makespan } from "../../plan/terms/makespan.ts";
import { reward } from "../../plan/terms/reward.ts";
import { skipped } from "../../plan/terms/skipped.ts";
import { tardiness } from "../../plan/terms/tardiness.ts";
import { together } from "../../plan/terms/together.ts";
import { travel } from "../../plan/terms/travel.ts";
import { weighted } from "../../plan/terms/weighted.ts";
import { windows } from "../../plan/terms/windows.ts";
import { evenTime, workingTime } from "../../plan/terms/working-time.ts";
import type { Matrix } from "../../problems/matrix.ts";

const TERMS = {
  ...{ allowed, apart, assignment, atMost, balance, before, capacity, evenTime, groupsUsed },
  ...{ makespan, reward, skipped, tardiness, together, travel, weighted, windows, workingTime },
};

/** A row with its cells as numbers and labels. */
export type Row = Record<string, unknown> & { name: string };

export const NODE = Symbol("node");

export type Node =
  /** A function that reads a field of a row. */
  | { [NODE]: "field"; key: string }
  /** A function that reads a group's entry in such a field. */
  | { [NODE]: "entry"; key: string }
  | { [NODE]: "term"; name: keyof typeof TERMS; args: unknown[] }
  | { [NODE]: "row"; row: number }
  /** A function that looks up two rows in a matrix, and divides. */
  | { [NODE]: "leg"; matrix: string; divisor: number };

export const termOf = (name: keyof typeof TERMS, ...args: unknown[]): Node => ({ [NODE]: "term", name, args });
export const rowAt = (row: number): Node => ({ [NODE]: "row", row });
export const legIn = (matrix: string, divisor = 1): Node => ({ [NODE]: "leg", matrix, divisor });

export const isNode = (value: unknown): value is Node => NODE in Object(value);

/** Keys by which `plan` would take a row for a place. */
const RESERVED = /^(name|index|[xyz]|lat(itude)?|lo?ng?(itude)?|location|coordinates|geometry|length|__proto__|\d+)$/i;

export class Recipe {
  readonly rows: Row[];
  /** The rows that are planned. */
  items: number[];
  readonly matrices: Record<string, Matrix> = {};
  /** Those of `plan`, with nodes in place of functions and rows. */
  readonly options: Record<string, unknown> = {};
  readonly costs: Record<string, Node> = {};
  readonly rules: Record<string, Node> = {};

  private readonly groups: Row[];

  constructor(names: readonly string[], groupNames: readonly string[]) {
    this.groups = groupNames.map((name, index) => ({ name, index }));
    this.rows = names.map((name) => ({ name }));
    this.items = [...names.keys()];
  }

  /** Gives each item a value, under a key that is still free. */
  field(wanted: string, values: readonly unknown[]): Node {
    let key = wanted;
    while (RESERVED.test(key) || key in (this.rows[this.items[0]] ?? {})) key += "_";
    for (const [k, row] of this.items.entries()) this.rows[row][key] = values[k];
    return { [NODE]: "field", key };
  }

  /** The same for a list with an entry for each group. */
  entries(wanted: string, lists: readonly unknown[][]): Node {
    this.nameGroups();
    return { [NODE]: "entry", key: (this.field(wanted, lists) as { key: string }).key };
  }

  /** The value that all groups share, or else a function that reads each one's own. */
  ofGroups(key: string, values: readonly unknown[]): unknown {
    if (new Set(values.map((value) => JSON.stringify(value))).size === 1) return values[0];
    for (const [group, value] of values.entries()) this.groups[group][key] = value;
    this.nameGroups();
    return { [NODE]: "field", key };
  }

  /** Makes the groups records, in place of a count. */
  nameGroups(): void {
    this.options.groups = this.groups;
  }

  get allOptions(): Record<string, unknown> {
    const terms = Object.entries({ costs: this.costs, rules: this.rules }).filter(
      ([, named]) => Object.keys(named).length > 0,
    );
    return { ...this.options, ...Object.fromEntries(terms) };
  }

  call(): [items: Row[], options: ModelOptions<Row, unknown>] {
    return [this.items.map((row) => this.rows[row]), this.built(this.allOptions) as ModelOptions<Row, unknown>];
  }

  private built(value: unknown): unknown {
    if (Array.isArray(value)) return value.map((each) => this.built(each));
    if (typeof value !== "object" || value === null) return value;
    if (!isNode(value)) return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, this.built(each)]));
    if (value[NODE] === "field") return (row: Row) => row[value.key];
    if (value[NODE] === "entry") return (row: Row, group: Row) => (row[value.key] as unknown[])[group.index as number];
    if (value[NODE] === "row") return this.rows[value.row];
    if (value[NODE] === "term")
      return (TERMS[value.name] as (...args: unknown[]) => unknown)(...value.args.map((each) => this.built(each)));
    const matrix = this.matrices[value.matrix];
    return (from: Row, to: Row) => matrix[from.index as number][to.index as number] / value.divisor;
  }
}
