import { tally } from "../state";

/** A list replaces the parent if it is at least as good. Returns whether it was strictly better. */
export function selectSurvivor<Problem>(problem: Problem, list: usize, length: i32, score: f64): bool {
  if (score < tally.score) return false;
  const improved = score > tally.score;
  problem.commit(list, length);
  tally.score = score;
  return improved;
}
