import { intAt, itemAt, ORDER, setInt } from "../memory";
import { applyList, undoList } from "../moves";
import { BEST_MUTANT } from "../moves/list";
import { setup, tally } from "../state";
import { BestMutant } from "./candidates";

/** Copies the best mutant aside, by position, if nothing evaluated so far was as good. The search never reads it. */
export function keepIfBestSeen(length: i32): void {
  if (BestMutant.score <= max(tally.bestScore, tally.passedOverScore)) return;
  tally.passedOverScore = BestMutant.score;
  applyList(BEST_MUTANT, length);
  const positions = setup.positions;
  if (positions === 0) memory.copy(setup.passedOver, ORDER, setup.size << 2);
  for (let label = 0; positions !== 0 && label < setup.size; label++)
    setInt(setup.passedOver, intAt(positions, label), intAt(positions, itemAt(label)));
  undoList(BEST_MUTANT, length);
}
