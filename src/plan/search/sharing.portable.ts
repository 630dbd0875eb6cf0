import { Tape } from "../../problems/local-search/tape.portable.ts";
import { greater, lesser } from "../numbers.portable.ts";

const KEPT_PER_STAGE: number = 0.95;

/** Shares the work between the small moves and ruin and recreate, by what each gains for it. They take turns in batches. */
export class Sharing {
  isRebuilding: boolean = false;
  /** Of the present turn. */
  workLeft: number = 0;
  private turnLength: number = 0;
  /** Of the work, for ruin and recreate. */
  private share: number = 0;
  /** For the moves, and for ruin and recreate. */
  private readonly gains: Floats;
  private readonly works: Floats;

  /** The shorter turn has `batch` work. */
  constructor(
    private readonly batch: number,
    memory: Workspace,
  ) {
    this.gains = memory.floats(2);
    this.works = memory.floats(2);
  }

  noteGain(gain: number): void {
    const side = this.isRebuilding ? 1 : 0;
    this.gains[side] = this.gains[side] + gain;
  }

  nextTurn(): void {
    const side = this.isRebuilding ? 1 : 0;
    const done = this.turnLength - this.workLeft;
    this.works[side] = this.works[side] + done;
    this.isRebuilding = side === 0 && this.share > 0;
    // The moves match what was really done, since one step may take many batches.
    const forMoves = this.share > 0 ? (done * (1 - this.share)) / this.share : this.batch;
    this.turnLength = this.isRebuilding ? this.batch * greater(1, this.share / (1 - this.share)) : forMoves;
    this.workLeft = this.turnLength;
  }

  /** Where neither gains, the share is `usual`. */
  adapt(leastShare: number, usual: number, mostShare: number): void {
    const ofMoves = this.gains[0] / (this.works[0] + 1);
    const ofRebuilding = this.gains[1] / (this.works[1] + 1);
    const share: number = ofRebuilding + ofMoves > 0 ? ofRebuilding / (ofRebuilding + ofMoves) : usual;
    this.share = lesser(mostShare, greater(leastShare, share));
    for (let side = 0; side < 2; side++) {
      this.gains[side] = this.gains[side] * KEPT_PER_STAGE;
      this.works[side] = this.works[side] * KEPT_PER_STAGE;
    }
  }

  transfer(tape: Tape): void {
    this.isRebuilding = tape.int(this.isRebuilding ? 1 : 0) === 1;
    this.workLeft = tape.float(this.workLeft);
    this.turnLength = tape.float(this.turnLength);
    this.share = tape.float(this.share);
    tape.floats(this.gains, 2);
    tape.floats(this.works, 2);
  }
}
