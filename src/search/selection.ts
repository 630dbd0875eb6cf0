import type { MoveList } from "./move-list.ts";
import type { Parent } from "./parents/parent.ts";
import type { Tally } from "./tally.portable.ts";

export function evaluate(parent: Parent, tally: Tally, list: MoveList): number {
  tally.evaluations++;
  tally.moves += list.length;
  return parent.evaluate(list, tally.score);
}

/** A list replaces the parent if it is at least as good. Returns whether it was strictly better. */
export function selectSurvivor(parent: Parent, tally: Tally, list: MoveList, score: number): boolean {
  if (score < tally.score) return false;
  const improved = score > tally.score;
  parent.commit(list);
  tally.score = score;
  return improved;
}
