import { positionAt } from "../../spaces/move-ends.portable.ts";
import type { Move, MoveName, TurnName } from "../../spaces/moves.ts";
import type { Placement } from "../../spaces/space.ts";
import type { Gain } from "../model.ts";

/**
 * The solution that an order stands for under pins or at fixed weight, kept up to date for a user's incremental forms
 * to read. assembly/compiled/solution-view.ts does the same in the kernel.
 */
export class SolutionView {
  readonly solution: Int32Array;

  constructor(
    private readonly placement: Placement,
    private readonly order: Int32Array,
  ) {
    this.solution = new Int32Array(placement.n);
    for (const [position, item] of placement.pinned) this.solution[position] = item;
    this.refresh();
  }

  /** Takes up the order's entries from one place to another. */
  refresh(low = 0, high = this.order.length - 1): void {
    const { placement, order, solution } = this;
    for (let place = low; place <= high; place++)
      solution[placement.positionOf(order, place)] = placement.entryAt(order, place);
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
    const { placement, solution } = this;
    return (order, first, second) => {
      const i = placement.positionOf(order, first);
      const j = placement.positionOf(order, second);
      return name === "exchange" || j - i === second - first ? gain(solution, i, j) : NaN;
    };
  }
}

/** What a user should know of incremental forms under pins. */
export function pinNotices(placement: Placement | undefined, moves: readonly MoveName[]): string[] {
  const crossing = moves.filter((move) => move !== "exchange");
  if (!placement || crossing.length === 0) return [];
  const free = new Int32Array(placement.n - placement.pinned.length);
  const span = placement.positionOf(free, free.length - 1) - placement.positionOf(free, 0);
  if (!(span >= free.length)) return [];
  return [
    `a ${crossing.join(" or ")} across a pinned position leaves the pin in its place, so the incremental form does not apply there and the whole function is called, which is slower; an exchange has no such case`,
  ];
}
