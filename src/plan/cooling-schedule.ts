import type { PlanData } from "./data.ts";
import { alternatesLead, prefersRebuilding } from "./strategy.ts";

/** How a round cools. */
export interface CoolingSchedule {
  /** The share of moves that are accepted though worse falls geometrically, from the first to the last. */
  readonly firstShare: number;
  readonly lastShare: number;
  /** In evaluations. Beyond this, cooling again serves better than cooling more slowly. */
  readonly longestRound: number;
}

const GROUPS = { first: 0.03, last: 0.0002, perPair: 2000 };
const ORDERS = { first: 0.1, last: 0.002, perPair: 2000 };
// The optima of these two lie in narrow valleys, which slow cooling passes by and one of many quick rounds finds.
const SUBSETS = { first: 0.03, last: 0.001, perPair: 30 };
const DUE_TIMES = { first: 0.04, last: 0.001, perPair: 10 };

const ROUTES_PER_PAIR = 10_000;

function rowFor(data: PlanData): typeof GROUPS {
  if (!data.isOrdered) return data.groups === 1 ? SUBSETS : GROUPS;
  const costs = data.tables.filter(({ isRule }) => !isRule);
  return costs.length > 0 && costs.every(({ kind }) => kind === "tardiness") && data.clock?.travel.length === 0
    ? DUE_TIMES
    : ORDERS;
}

export function coolingScheduleFor(data: PlanData): CoolingSchedule {
  const { first, last, perPair } = rowFor(data);
  // Few items have few moves, and a small share of those never leaves a valley.
  const firstShare = Math.max(first, 2 / (data.items + 1));
  const round = 20_000 + perPair * data.items * data.items;
  if (alternatesLead(data)) return { firstShare, lastShare: last, longestRound: round / 3 };
  return {
    firstShare,
    lastShare: last,
    longestRound: prefersRebuilding(data) ? 20_000 + ROUTES_PER_PAIR * data.items ** 2 : round,
  };
}
