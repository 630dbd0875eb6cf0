import { clustersOf } from "../clusters.ts";
import type { PlanData, TermName } from "../data.ts";
import type { TermKind } from "../term.ts";
import { AFFINITY } from "./affinity.ts";
import { ALLOWED } from "./allowed.ts";
import { APART } from "./apart.ts";
import { ASSIGNMENT } from "./assignment.ts";
import { limiting } from "./at-most.ts";
import { BALANCE } from "./balance.ts";
import { BEFORE } from "./before.ts";
import { CAPACITY, RUNNING_LOAD } from "./capacity.ts";
import { EACH_GROUP } from "./each-group.ts";
import { GROUPS_USED } from "./groups-used.ts";
import { LINKS } from "./links.ts";
import { MAKESPAN } from "./makespan.ts";
import { PINNED } from "./pinned.ts";
import { PLACEMENT } from "./placement.ts";
import { RELOADS } from "./reloads.ts";
import { REWARD } from "./reward.ts";
import { REQUIRED, SKIPPED } from "./skipped.ts";
import { TARDINESS } from "./tardiness.ts";
import { TOGETHER } from "./together.ts";
import { ROADS, TRAVEL } from "./travel.ts";
import { WINDOWS } from "./windows.ts";
import { EVEN_TIME, WORKING_TIME } from "./working-time.ts";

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
  groupsUsed: GROUPS_USED,
  skipped: SKIPPED,
  required: REQUIRED,
  workingTime: WORKING_TIME,
  evenTime: EVEN_TIME,
  atMost: limiting((kind) => TERM_KINDS[kind]),
  reloads: RELOADS,
  capacity: CAPACITY,
  runningLoad: RUNNING_LOAD,
  windows: WINDOWS,
  together: TOGETHER,
  apart: APART,
  allowed: ALLOWED,
  before: BEFORE,
  pinned: PINNED,
};

/** The sets of items that must share a group. */
export function clustersIn({ items, tables }: PlanData): number[][] {
  return clustersOf(
    items,
    tables.filter(({ isRule }) => isRule).flatMap((table) => [...(TERM_KINDS[table.kind].joinedPairs?.(table) ?? [])]),
  );
}
