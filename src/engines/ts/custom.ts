import { InputError } from "../../base/errors.ts";
import type { Model } from "../../problems/model.ts";
import { type MoveName, MOVES } from "../../problems/moves.ts";
import type { MoveList } from "./move-list.ts";
import { type Parent, ScratchParent } from "./parent.ts";

const FIRST_AUDITS = 32;
const AUDIT_PERIOD = 4096;

/** A user's function, with its incremental form if it has one for this move. Both engines price through it. */
export function customParent(order: Int32Array, model: Model, moveName: MoveName): Parent {
  const move = MOVES[moveName];
  const scratch = new ScratchParent(order, model, move);
  const gainOf = model.gains?.[moveName];
  if (gainOf === undefined || model.deferral?.isActive) return scratch;

  const gainOfList = ({ ends, length }: MoveList): number => {
    let gain = 0;
    for (let k = 0; k < length; k++) {
      gain += gainOf(order, ends[2 * k], ends[2 * k + 1]);
      if (k < length - 1) move.apply(order, ends[2 * k], ends[2 * k + 1]);
    }
    for (let k = length - 2; k >= 0; k--) move.apply(order, ends[2 * k + 1], ends[2 * k]);
    return gain;
  };

  /** A wrong incremental form would steer the search silently, so some of its answers are checked. */
  const audit = (list: MoveList, gain: number): void => {
    const before = scratch.adopt();
    const after = scratch.price(list);
    const error = Math.abs(after - before - gain);
    if (Number.isFinite(error) && error <= 1e-9 * Math.max(Math.abs(before), Math.abs(after), 1)) return;
    throw new InputError(
      `delta.${moveName} disagrees with the fitness function: it is off by ${error} on the moves ` +
        `${JSON.stringify(Array.from(list.ends.subarray(0, Math.min(8, 2 * list.length))))} (pairs i, j)`,
    );
  };

  let priced = 0;
  return {
    adopt: () => scratch.adopt(),
    commit: (list) => scratch.commit(list),
    price(list, score) {
      // No difference says how to get out of an infeasible order.
      const gain = Number.isFinite(score) ? gainOfList(list) : NaN;
      if (!Number.isFinite(gain)) return scratch.price(list);
      if (++priced <= FIRST_AUDITS || priced % AUDIT_PERIOD === 0) audit(list, gain);
      return score + gain;
    },
  };
}
