import { endWithin } from "../../src/spaces/move-ends.portable";
import { ORDER } from "../memory";
import { firstOf, listOf, secondOf, setMove } from "../moves/list";
import { MoveBuffer } from "../moves/move-buffer";
import { Words } from "../random/words";
import { setup } from "../state";
import { Ints } from "../workspace";

/** The kernel's side of src/search/candidate.portable.ts. */
@final
export class KernelCandidate<Problem> {
  private list: usize = 0;
  private length: i32 = 0;

  constructor(private readonly problem: Problem) {}

  @inline sample(length: i32): void {
    this.list = MoveBuffer.peek(length);
    this.length = length;
    MoveBuffer.skip(length);
  }

  sampleWithin(span: i32): void {
    this.sample(1);
    const first = firstOf(this.list, 0);
    setMove(this.list, 0, first, endWithin(first, secondOf(this.list, 0), span, setup.size));
  }

  setMoves(firsts: Ints, seconds: Ints, length: i32): void {
    this.list = listOf(changetype<usize>(firsts), changetype<usize>(seconds), length);
    this.length = length;
  }

  @inline evaluate(_score: f64): f64 {
    return this.problem.evaluate(this.list, this.length);
  }

  @inline commit(): void {
    this.problem.commit(this.list, this.length);
  }

  keepBest(): void {
    memory.copy(setup.best, ORDER, setup.size << 2);
  }

  @inline word(): i32 {
    return Words.next();
  }
}
