import { endWithin } from "../spaces/move-ends.portable.ts";
import type { Candidate } from "./candidate.portable.ts";
import { MoveList } from "./move-list.ts";
import type { Parent } from "./parents/parent.ts";
import type { Sampler } from "./sampler.ts";

export class TsCandidate implements Candidate {
  private readonly list = new MoveList();

  constructor(
    private readonly parent: Parent,
    private readonly sampler: Sampler,
    private readonly size: number,
    readonly keepBest: () => void,
  ) {}

  sample(length: number): void {
    const { moveBuffer } = this.sampler;
    this.list.length = 0;
    for (let k = 0; k < length; k++) {
      const at = moveBuffer.next();
      this.list.push(moveBuffer.ends[at], moveBuffer.ends[at + 1]);
    }
  }

  sampleWithin(span: number): void {
    this.sample(1);
    const { ends } = this.list;
    ends[1] = endWithin(ends[0], ends[1], span, this.size);
  }

  setMoves(firsts: Int32Array, seconds: Int32Array, length: number): void {
    this.list.set(firsts, seconds, length);
  }

  evaluate(score: number): number {
    const after = this.parent.evaluate(this.list, score);
    this.parent.settle?.();
    return after;
  }

  commit(): void {
    this.parent.commit(this.list);
  }

  word(): number {
    return this.sampler.words.next();
  }
}
