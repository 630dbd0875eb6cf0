import { InputError } from "../../core/errors.ts";
import { isOff } from "../../core/ties.ts";
import { wrongCorner } from "../../problems/custom/corners.ts";
import { SolutionView } from "../../problems/custom/solution-view.ts";
import { type Gain, isAsynchronous, type Model, settledScore } from "../../problems/model.ts";
import { type Move, type MoveName, MOVES, type Turn, type TurnName } from "../../spaces/moves.ts";
import type { MoveList } from "../move-list.ts";
import { type Parent, scoreAfter } from "./parent.ts";

const FIRST_AUDITS = 32;
const LEAST_AUDIT_PERIOD = 4096;
/** An audit costs O(n) or more, so with a fixed period it would outweigh a quick incremental form at large n. */
const AUDIT_PERIOD_PER_ITEM = 16;

/** A user's function, with its incremental form if it has one for the move. Both engines evaluate through it. */
export class CustomParent implements Parent {
  private move: Move;
  private moveName: TurnName;
  private gainOf: Gain | undefined;
  /** The order again as a plain array, which is far quicker to copy. Kept only while no incremental form serves. */
  private mirror: number[] | undefined;
  /** Kept only where there are incremental forms to read it. */
  private readonly view: SolutionView | undefined;
  private evaluated = 0;
  private readonly auditPeriod: number;

  constructor(
    private readonly order: Int32Array,
    private readonly model: Model,
    moveName: MoveName,
  ) {
    const { placement, gains = {} } = model.blackBox ?? {};
    this.view = placement && Object.keys(gains).length > 0 ? new SolutionView(placement, order) : undefined;
    this.move = this.view?.following(MOVES[moveName], moveName) ?? MOVES[moveName];
    this.moveName = moveName;
    this.gainOf = this.gainFor(moveName);
    this.auditPeriod = Math.max(LEAST_AUDIT_PERIOD, AUDIT_PERIOD_PER_ITEM * order.length);
  }

  useMove({ name, move }: Turn): void {
    this.move = this.view?.following(move, name) ?? move;
    this.moveName = name;
    this.gainOf = this.gainFor(name);
    if (this.gainOf || !this.mirror) this.copyOrder();
  }

  evaluateInFull(): number {
    this.view?.refresh();
    const score = settledScore(this.model, this.order);
    this.copyOrder();
    return score;
  }

  settle(): void {
    this.model.blackBox?.deferral?.settle();
  }

  get isIncremental(): boolean {
    return this.gainOf !== undefined;
  }

  evaluate(list: MoveList, score: number): number {
    // No difference says how to get out of an infeasible order.
    const gain = Number.isFinite(score) ? this.sumGains(list.ends, 0, 2, 1, list.length) : NaN;
    if (!Number.isFinite(gain)) return this.evaluateFromScratch(list);
    if (++this.evaluated <= FIRST_AUDITS || this.evaluated % this.auditPeriod === 0) this.audit(list, gain);
    return score + gain;
  }

  commit(list: MoveList): void {
    list.applyTo(this.order, this.move);
    this.follow(list);
  }

  /** Call when a list has been applied to the order from outside. */
  follow(list: MoveList): void {
    const { ends, length } = list;
    for (let k = 0; this.view && k < 2 * length; k += 2) this.view.follow(this.moveName, ends[k], ends[k + 1]);
    if (this.mirror) list.applyTo(this.mirror, this.move);
  }

  // The next three read the kernel's lists where they lie: first ends from `start` on, second ends `gap` further.

  /** The score after a list, or NaN where it is for `evaluate` to say. */
  evaluateInPlace(ends: Int32Array, start: number, gap: number, length: number, score: number): number {
    if (this.untilAudit === 0) return NaN;
    const after = score + this.sumGains(ends, start, 1, gap, length);
    if (!Number.isFinite(after)) return NaN;
    this.evaluated++;
    return after;
  }

  /** Runs RLS on up to `most` moves, while each gains nothing. Returns how many. */
  runIdleMoves(ends: Int32Array, start: number, gap: number, most: number, score: number): number {
    const { order, gainOf } = this;
    if (!gainOf) return 0;
    const limit = Math.min(most, this.untilAudit);
    let count = 0;
    for (; count < limit; count++) {
      const first = ends[start + count];
      const second = ends[start + count + gap];
      const after = score + gainOf(order, first, second);
      if (!(after <= score) || after === -Infinity) break;
      if (after === score) this.move.apply(order, first, second);
    }
    this.evaluated += count;
    return count;
  }

  /** The same for the EA, on lists that follow each other. Their lengths stand in `ends` from `lengths` on. */
  runIdleLists(ends: Int32Array, start: number, gap: number, lengths: number, most: number, score: number): number {
    const limit = Math.min(most, this.untilAudit);
    let count = 0;
    for (let at = start; count < limit; count++) {
      const length = ends[lengths + count];
      const after = score + this.sumGains(ends, at, 1, gap, length);
      if (!(after <= score) || after === -Infinity) break;
      if (after === score) for (let k = at; k < at + length; k++) this.move.apply(this.order, ends[k], ends[k + gap]);
      at += length;
    }
    this.evaluated += count;
    return count;
  }

  /** How many lists may be evaluated before the one that is checked. */
  private get untilAudit(): number {
    return this.evaluated < FIRST_AUDITS ? 0 : this.auditPeriod - 1 - (this.evaluated % this.auditPeriod);
  }

  private copyOrder(): void {
    const { order, model } = this;
    const isCopied = model.blackBox?.scoreCopy && !this.gainOf && !isAsynchronous(model);
    this.mirror = isCopied ? Array.from(order) : undefined;
  }

  private gainFor(name: TurnName): Gain | undefined {
    if (name === "block" || isAsynchronous(this.model)) return undefined;
    const gain = this.model.blackBox?.gains[name];
    return gain && (this.view?.gainBy(gain, name) ?? gain);
  }

  /** Move k has its ends at `start` + k `step`, and `gap` further. NaN where there is no incremental form. */
  private sumGains(ends: Int32Array, start: number, step: number, gap: number, length: number): number {
    const { order, move, gainOf } = this;
    if (!gainOf) return NaN;
    const last = start + (length - 1) * step;
    let gain = 0;
    for (let at = start; at <= last; at += step) {
      const first = ends[at];
      const second = ends[at + gap];
      gain += gainOf(order, first, second);
      if (at < last) move.apply(order, first, second);
    }
    for (let at = last - step; at >= start; at -= step) move.apply(order, ends[at + gap], ends[at]);
    return gain;
  }

  private evaluateFromScratch(list: MoveList): number {
    const { order, model, move, mirror } = this;
    if (mirror && model.blackBox?.scoreCopy) {
      const copy = mirror.slice();
      list.applyTo(copy, move);
      return model.blackBox.scoreCopy(copy);
    }
    return scoreAfter(list, move, order, model);
  }

  /** A compiled function has been through this already. */
  private auditCorners(): void {
    const { blackBox, score } = this.model;
    const wrong = blackBox && !blackBox.compiled && wrongCorner(this.order, score, blackBox);
    if (wrong) throw new InputError(`delta.${wrong.move} disagrees with the fitness function: ${wrong.fault}`);
  }

  /** A wrong incremental form would steer the search silently, so some of its answers are checked. */
  private audit(list: MoveList, gain: number): void {
    if (this.evaluated === 1) this.auditCorners();
    const before = this.model.score(this.order);
    const after = this.evaluateFromScratch(list);
    if (!isOff(gain, before, after)) return;
    const ends = Array.from(list.ends.subarray(0, Math.min(8, 2 * list.length)));
    const error = Math.abs(after - before - gain);
    const form = this.model.blackBox?.compiled ? `${this.model.blackBox.compiled.source}: ` : "delta.";
    throw new InputError(
      `${form}${this.moveName} disagrees with the fitness function: it is off by ${error} on the moves ` +
        `${JSON.stringify(ends.map((end) => this.model.blackBox?.placement?.positionOf(this.order, end) ?? end))} (pairs i, j)`,
    );
  }
}
