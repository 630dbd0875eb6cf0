import type { Move } from "../spaces/moves.ts";

/** An ordered list of moves, which is all that a mutant or an offspring is. It grows but never shrinks. */
export class MoveList {
  /** The two ends of move k are at 2k and 2k + 1. */
  ends = new Int32Array(16);
  length = 0;

  push(first: number, second: number): void {
    const at = 2 * this.length++;
    if (at === this.ends.length) this.grow();
    this.ends[at] = first;
    this.ends[at + 1] = second;
  }

  set(firsts: Int32Array, seconds: Int32Array, length: number): void {
    this.length = 0;
    for (let k = 0; k < length; k++) this.push(firsts[k], seconds[k]);
  }

  copy(other: MoveList): void {
    while (this.ends.length < 2 * other.length) this.grow();
    for (let k = 0; k < 2 * other.length; k++) this.ends[k] = other.ends[k];
    this.length = other.length;
  }

  applyTo(order: Int32Array | number[], move: Move): void {
    for (let k = 0; k < 2 * this.length; k += 2) move.apply(order, this.ends[k], this.ends[k + 1]);
  }

  undoOn(order: Int32Array, move: Move): void {
    for (let k = 2 * this.length - 2; k >= 0; k -= 2) move.apply(order, this.ends[k + 1], this.ends[k]);
  }

  private grow(): void {
    const ends = new Int32Array(2 * this.ends.length);
    ends.set(this.ends);
    this.ends = ends;
  }
}

/** The best of an iteration's candidates. They are independent, so keeping the first of equals is a fair pick. */
export class BestCandidate {
  readonly list = new MoveList();
  /** NaN while there is none. */
  score = NaN;

  forget(): void {
    this.score = NaN;
  }

  offer(list: MoveList, score: number): void {
    if (score <= this.score) return;
    this.score = score;
    this.list.copy(list);
  }
}
