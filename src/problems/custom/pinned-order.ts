import { positionAt } from "../../spaces/move-ends.portable.ts";
import type { Move, MoveName, TurnName } from "../../spaces/moves.ts";
import type { Pins } from "../../spaces/rules/constraints.ts";
import type { Gain } from "../model.ts";

/**
 * The solution that an order of the free items stands for, kept up to date for a user's incremental forms to read.
 * assembly/compiled/pinned.ts does the same in the kernel.
 */
export class PinnedOrder {
  readonly solution: Int32Array;

  constructor(
    private readonly pins: Pins,
    private readonly order: Int32Array,
  ) {
    this.solution = Int32Array.from(pins.decode(order));
  }

  /** Takes up the order's entries from one place to another. */
  refresh(low = 0, high = this.order.length - 1): void {
    const { freePositions, freeItems } = this.pins;
    for (let place = low; place <= high; place++) this.solution[freePositions[place]] = freeItems[this.order[place]];
  }

  /** Call when a move has been made on the order. */
  follow(name: TurnName, first: number, second: number): void {
    const low = Math.min(positionAt(first), positionAt(second));
    const high = Math.max(positionAt(first), positionAt(second));
    this.refresh(low, name === "exchange" ? low : high);
    this.refresh(high, high);
  }

  /** The same move, after which the solution follows. */
  following(move: Move, name: TurnName): Move {
    const apply: Move["apply"] = (order, first, second) => {
      move.apply(order, first, second);
      this.follow(name, first, second);
    };
    return { ...move, apply };
  }

  /** NaN for a jump or a reversal across a pin: that leaves the pin in its place, so it is not the user's move. */
  gainBy(gain: Gain, name: MoveName): Gain {
    const { freePositions } = this.pins;
    return (_, first, second) => {
      const i = freePositions[first];
      const j = freePositions[second];
      return name === "exchange" || j - i === second - first ? gain(this.solution, i, j) : NaN;
    };
  }
}

/** What a user should know of incremental forms under these pins. */
export function pinNotices(pins: Pins | undefined, moves: readonly MoveName[]): string[] {
  const crossing = moves.filter((move) => move !== "exchange");
  const hasInnerPin = pins?.freePositions.some((position, place, all) => position - all[0] !== place);
  if (crossing.length === 0 || !hasInnerPin) return [];
  return [
    `a ${crossing.join(" or ")} across a pinned position leaves the pin in its place, so the incremental form does not apply there and the whole function is called, which is slower; an exchange has no such case`,
  ];
}
