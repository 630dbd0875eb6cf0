import { clustersOf } from "../clusters.ts";
import type { PlanData, TermName } from "../data.ts";
import type { TermKind } from "../term.ts";
import { AFFINITY } from "./affinity.ts";
import { ALLOWED } from "./allowed.ts";
import { APART } from "./apart.ts";
import { ASSIGNMENT } from "./assignment.ts";
import { BALANCE } from "./balance.ts";
import { BEFORE } from "./before.ts";
import { CAPACITY, RUNNING_LOAD } from "./capacity.ts";
import { EACH_GROUP } from "./each-group.ts";
import { LINKS } from "./links.ts";
import { MAKESPAN } from "./makespan.ts";
import { PINNED } from "./pinned.ts";
import { PLACEMENT } from "./placement.ts";
import { REWARD } from "./reward.ts";
import { TARDINESS } from "./tardiness.ts";
import { TOGETHER } from "./together.ts";
import { ROADS, TRAVEL } from "./travel.ts";
import { WINDOWS } from "./windows.ts";

export const TERM_KINDS: Readonly<Record<TermName, TermKind>> = {
  travel: TRAVEL,
  roads: ROADS,
  affinity: AFFINITY,
  balance: BALANCE,
  assignment: ASSIGNMENT,
  reward: REWARD,
  tardiness: TARDINESS,
  makespan: MAKESPAN,
  placement: PLACEMENT,
  links: LINKS,
  eachGroup: EACH_GROUP,
  capacity: CAPACITY,
  runningLoad: RUNNING_LOAD,
  windows: WINDOWS,
  together: TOGETHER,
  apart: APART,
  allowed: ALLOWED,
  before: BEFORE,
  pinned: PINNED,
};

export function isOrdered({
  tables,
  clock,
}: {
  tables: readonly { kind: TermName }[];
  clock?: object | undefined;
}): boolean {
  return clock !== undefined || tables.some(({ kind }) => TERM_KINDS[kind].needs);
}

/** The sets of items that must share a group. */
export function clustersIn({ items, tables }: PlanData): number[][] {
  return clustersOf(
    items,
    tables.flatMap((table) => [...(TERM_KINDS[table.kind].joinedPairs?.(table) ?? [])]),
  );
}
