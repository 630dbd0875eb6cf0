import { InputError } from "../../base/errors.ts";
import type { Gain, Model } from "../../problems/model.ts";
import { type Move, type MoveName, MOVES, type Turn } from "../../problems/moves.ts";
import type { MoveList } from "./move-list.ts";
import type { Parent } from "./parent.ts";

const FIRST_AUDITS = 32;
const AUDIT_PERIOD = 4096;

/** A user's function, with its incremental form if it has one for the move. Both engines price through it. */
export class CustomParent implements Parent {
  private move: Move;
  private gainOf: Gain | undefined;
  /** The order again as a plain array, which is far quicker to copy. Kept only while no incremental form serves. */
  private mirror: number[] | undefined;
  private priced = 0;

  constructor(
    private readonly order: Int32Array,
    private readonly model: Model,
    private moveName: MoveName,
  ) {
    this.move = MOVES[moveName];
    this.gainOf = this.gainFor(moveName);
  }

  useMove({ name, move }: Turn): void {
    this.move = move;
    this.moveName = name;
    this.gainOf = this.gainFor(name);
    if (this.gainOf) this.mirror = undefined;
  }

  adopt(): number {
    const { order, model } = this;
    const score = model.score(order);
    this.settle();
    const isCopied = model.scoreCopy && !this.gainOf && !model.deferral?.isActive;
    this.mirror = isCopied ? Array.from(order) : undefined;
    return score;
  }

  settle(): void {
    this.model.deferral?.settle();
  }

  price(list: MoveList, score: number): number {
    // No difference says how to get out of an infeasible order.
    const gain = Number.isFinite(score) ? this.gainOfList(list) : NaN;
    if (!Number.isFinite(gain)) return this.priceFromScratch(list);
    if (++this.priced <= FIRST_AUDITS || this.priced % AUDIT_PERIOD === 0) this.audit(list, gain);
    return score + gain;
  }

  commit(list: MoveList): void {
    list.applyTo(this.order, this.move);
    this.follow(list);
  }

  /** Call when a list has been applied to the order from outside. */
  follow(list: MoveList): void {
    if (this.mirror) list.applyTo(this.mirror, this.move);
  }

  /** Runs RLS on up to `most` moves, while each gains nothing. Returns how many. Their second ends lie `gap` after their first. */
  runFruitlessMoves(ends: Int32Array, start: number, gap: number, most: number, score: number): number {
    const { order, gainOf } = this;
    if (!gainOf || this.priced < FIRST_AUDITS) return 0;
    const limit = Math.min(most, AUDIT_PERIOD - 1 - (this.priced % AUDIT_PERIOD));
    let count = 0;
    for (; count < limit; count++) {
      const first = ends[start + count];
      const second = ends[start + count + gap];
      const after = score + gainOf(order, first, second);
      if (!(after <= score) || after === -Infinity) break;
      if (after === score) this.move.apply(order, first, second);
    }
    this.priced += count;
    return count;
  }

  private gainFor(name: MoveName): Gain | undefined {
    return this.model.deferral?.isActive ? undefined : this.model.gains?.[name];
  }

  private gainOfList({ ends, length }: MoveList): number {
    const { order, move, gainOf } = this;
    if (!gainOf) return NaN;
    let gain = 0;
    for (let k = 0; k < length; k++) {
      gain += gainOf(order, ends[2 * k], ends[2 * k + 1]);
      if (k < length - 1) move.apply(order, ends[2 * k], ends[2 * k + 1]);
    }
    for (let k = length - 2; k >= 0; k--) move.apply(order, ends[2 * k + 1], ends[2 * k]);
    return gain;
  }

  private priceFromScratch(list: MoveList): number {
    const { order, model, move, mirror } = this;
    if (mirror && model.scoreCopy) {
      const copy = mirror.slice();
      list.applyTo(copy, move);
      return model.scoreCopy(copy);
    }
    list.applyTo(order, move);
    try {
      return model.score(order);
    } finally {
      list.undoOn(order, move);
    }
  }

  /** A wrong incremental form would steer the search silently, so some of its answers are checked. */
  private audit(list: MoveList, gain: number): void {
    const before = this.model.score(this.order);
    const after = this.priceFromScratch(list);
    const error = Math.abs(after - before - gain);
    if (Number.isFinite(error) && error <= 1e-9 * Math.max(Math.abs(before), Math.abs(after), 1)) return;
    const form = this.model.compiled ? `${this.model.compiled.source}: ` : "delta.";
    throw new InputError(
      `${form}${this.moveName} disagrees with the fitness function: it is off by ${error} on the moves ` +
        `${JSON.stringify(Array.from(list.ends.subarray(0, Math.min(8, 2 * list.length))))} (pairs i, j)`,
    );
  }
}
