import { Change } from "./change.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Objective } from "./objective.portable.ts";

/** Gives a group whose order is settled its reloads: while it helps, the best one is added, dropped or shifted by one. */
export function placeReloads(layout: Layout, objective: Objective, change: Change, group: i32): void {
  const size = layout.sizes[group];
  for (let left = 4 * size; left > 0; left--) {
    let best = -1;
    let leastLoss: number = 0;
    for (let choice = 2; choice < 2 * size - 1; choice++) {
      const loss = objective.lossOf(flipOf(layout, change, group, choice), leastLoss);
      if (loss >= leastLoss - objective.noise) continue;
      leastLoss = loss;
      best = choice;
    }
    if (best < 0) return;
    objective.lossOf(flipOf(layout, change, group, best), Infinity);
    objective.commit(change);
  }
}

/** Half the choice is a position. An odd one also flips the next. */
function flipOf(layout: Layout, change: Change, group: i32, choice: i32): Change {
  change.begin(group, group);
  change.add(group, 0, layout.sizes[group], false);
  change.endSide(0);
  change.firstFlip = layout.at(group, choice >> 1);
  if ((choice & 1) === 1) change.secondFlip = layout.at(group, (choice >> 1) + 1);
  return change;
}
