import { Capacity, MoveCode } from "../../core/codes.portable.ts";
import { least, most, swapInts } from "../../core/integers.portable.ts";
import { plainMove, positionAt } from "../../spaces/move-ends.portable.ts";

/** The disjoint cycles of positions by which a mutant differs from its parent, each as a run of exchanges. */
export class Cycles {
  count: i32 = 0;
  /** The exchanges that `takeAll` or `takeSome` has listed. */
  readonly firsts: Ints;
  readonly seconds: Ints;
  /** Where in the parent the mutant's item at each position stands. Between two mutants it is the identity. */
  private readonly origins: Ints;
  /** The positions of each cycle in turn, and where each cycle begins among them. */
  private readonly positions: Ints;
  private readonly starts: Ints;
  private readonly isTaken: Ints;

  constructor(
    size: i32,
    private readonly move: MoveCode,
    private readonly workspace: Workspace,
  ) {
    const origins: Ints = workspace.ints(size);
    for (let position: i32 = 0; position < size; position++) origins[position] = position;
    this.origins = origins;
    const room: i32 = least(size, 2 * Capacity.List);
    this.firsts = workspace.ints(room);
    this.seconds = workspace.ints(room);
    this.positions = workspace.ints(room);
    this.starts = workspace.ints(room + 1);
    this.isTaken = workspace.ints(room);
  }

  forget(): void {
    this.count = 0;
  }

  /** Call for each move of a new mutant, in order. */
  apply(firstEnd: i32, secondEnd: i32): void {
    const origins: Ints = this.origins;
    const move: MoveCode = plainMove(this.move, firstEnd);
    const first: i32 = positionAt(firstEnd);
    const second: i32 = positionAt(secondEnd);
    const step: i32 = first < second ? 1 : -1;
    if (move === MoveCode.Exchange) swapInts(origins, first, second);
    else if (move === MoveCode.Jump)
      for (let at: i32 = first; at !== second; at += step) swapInts(origins, at, at + step);
    else
      for (let k: i32 = 0; 2 * k < step * (second - first); k++) swapInts(origins, first + step * k, second - step * k);
  }

  /** Then call this for each. It lists the cycles through the positions that the move has changed. */
  collect(firstEnd: i32, secondEnd: i32): void {
    const low: i32 = least(positionAt(firstEnd), positionAt(secondEnd));
    const high: i32 = most(positionAt(firstEnd), positionAt(secondEnd));
    const step: i32 = plainMove(this.move, firstEnd) === MoveCode.Exchange ? high - low : 1;
    for (let position: i32 = low; position <= high; position += step) this.collectThrough(position);
  }

  /** Lists the exchanges that make the mutant, and returns their number. */
  takeAll(): i32 {
    this.isTaken.fill(1, 0, this.count);
    return this.listTaken();
  }

  /** The same for a uniform subset of so many cycles (Floyd's method). */
  takeSome(taken: i32): i32 {
    for (let last: i32 = this.count - taken; last < this.count; last++) {
      const pick: i32 = this.workspace.below(last + 1);
      this.isTaken[this.isTaken[pick] === 1 ? last : pick] = 1;
    }
    return this.listTaken();
  }

  private collectThrough(position: i32): void {
    const origins: Ints = this.origins;
    if (origins[position] === position) return;
    let end: i32 = this.starts[this.count];
    while (origins[position] !== position) {
      const next: i32 = origins[position];
      this.positions[end++] = position;
      origins[position] = position;
      position = next;
    }
    this.starts[++this.count] = end;
  }

  private listTaken(): i32 {
    let length: i32 = 0;
    for (let cycle: i32 = 0; cycle < this.count; cycle++) {
      if (this.isTaken[cycle] === 0) continue;
      this.isTaken[cycle] = 0;
      for (let at: i32 = this.starts[cycle] + 1; at < this.starts[cycle + 1]; at++) {
        this.firsts[length] = this.positions[at - 1];
        this.seconds[length++] = this.positions[at];
      }
    }
    return length;
  }
}
