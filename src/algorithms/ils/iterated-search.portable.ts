import { Outcome } from "../../core/codes.portable.ts";
import { log } from "../../core/math.portable.ts";
import { Steps } from "../../problems/local-search/steps.portable.ts";
import { Tape } from "../../problems/local-search/tape.portable.ts";
import { Slice, Tally } from "../../search/tally.portable.ts";

enum Phase {
  Sketch,
  Build,
  Descend,
  Kick,
}

/** Copying each best solution out would cost more than finding it, so the search only notes where it is. */
enum Whereabouts {
  Stored,
  Current,
  Kept,
}

const OWN_FIELDS = 5;

/**
 * Iterated local search: start, descend, kick, accept. An iteration ends with each descent. Worse solutions are
 * accepted as in annealing, in rounds that each cool to zero and are twice as long as the one before, so the search
 * needs to know no budget. It can pause between any two steps, and nothing depends on where.
 */
export class IteratedSearch {
  readonly tape: Tape;
  private phase: Phase = Phase.Sketch;
  private bestIs: Whereabouts = Whereabouts.Stored;
  private keptScore: number = -Infinity;
  private roundStart: number = 0;
  private roundEnd: number = 0;
  private prepared: boolean = false;
  /** Whether the tape holds a state that waits for the tables. */
  private resuming: boolean = false;

  /** `best` holds the solution to beat, and gets the best one on `publish`. */
  constructor(
    private readonly steps: Steps,
    private readonly workspace: Workspace,
    private readonly best: Ints,
  ) {
    this.tape = new Tape(workspace.floats(OWN_FIELDS + steps.stateLength));
  }

  /** Runs until a new best score or the end of the slice. The tally's score is always the best. */
  run(slice: Slice, tally: Tally): Outcome {
    const steps = this.steps;
    while (!slice.isOver(tally)) {
      const searching = this.phase === Phase.Descend || this.phase === Phase.Kick;
      if (!this.prepared) this.prepare();
      else if (tally.evaluations + (searching ? steps.greatestCost : 1) > slice.maxEvaluations)
        return Outcome.OutOfBudget;
      else this.step(tally);
      tally.evaluations += steps.evaluations;
      tally.moves += steps.evaluations + steps.work + 1;
      steps.evaluations = 0;
      steps.work = 0;
      if (tally.score > tally.bestScore) return Outcome.Improved;
    }
    return Outcome.Paused;
  }

  publish(): void {
    if (this.bestIs === Whereabouts.Current) this.steps.store(this.best);
    if (this.bestIs === Whereabouts.Kept) this.steps.storeKept(this.best);
  }

  /** Writes the state on the tape, and returns its length. A start that is half built is not saved, but built again. */
  save(): i32 {
    if (!this.resuming) this.persist(false);
    return this.tape.length;
  }

  /** Goes on from the state that the host has put on the tape. */
  resume(length: i32): void {
    this.tape.length = length;
    this.resuming = true;
  }

  private prepare(): void {
    this.prepared = this.steps.prepare();
    if (!this.prepared || !this.resuming) return;
    this.persist(true);
    this.resuming = false;
  }

  private step(tally: Tally): void {
    const steps = this.steps;
    if (this.phase === Phase.Descend) {
      const ended = steps.descend();
      this.noteIfBest(tally);
      if (ended) this.acceptOrRevert(tally);
    } else if (this.phase === Phase.Kick) {
      steps.kick();
      this.noteIfBest(tally);
      this.phase = Phase.Descend;
    } else if (this.phase === Phase.Sketch) {
      if (steps.sketch()) this.offerStart(tally);
      this.phase = Phase.Build;
    } else if (steps.build()) {
      this.offerStart(tally);
      // A warm start may be the better one.
      if (steps.score < tally.score) steps.load(this.best);
      this.roundStart = tally.iterations;
      this.roundEnd = tally.iterations + steps.firstRound;
      this.phase = Phase.Descend;
    }
  }

  private offerStart(tally: Tally): void {
    this.steps.evaluations = 1;
    if (this.steps.score <= tally.score) return;
    tally.score = this.steps.score;
    this.steps.store(this.best);
  }

  private noteIfBest(tally: Tally): void {
    if (this.steps.score <= tally.score) return;
    tally.score = this.steps.score;
    this.bestIs = Whereabouts.Current;
  }

  private acceptOrRevert(tally: Tally): void {
    const steps = this.steps;
    const loss = this.keptScore - steps.score;
    tally.iterations += 1;
    this.phase = Phase.Kick;
    if (loss > 0 && !this.tolerates(loss, tally.iterations)) return steps.revert();
    if (loss > 0 && this.bestIs === Whereabouts.Kept) {
      this.publish();
      this.bestIs = Whereabouts.Stored;
    }
    steps.keep();
    this.keptScore = steps.score;
    // An equal solution takes the place of the best, so that the seed decides among equals, and not the start.
    if (steps.score >= tally.score) this.bestIs = Whereabouts.Kept;
  }

  private tolerates(loss: number, iterations: number): boolean {
    while (iterations >= this.roundEnd) {
      const length = 2 * (this.roundEnd - this.roundStart);
      this.roundStart = this.roundEnd;
      this.roundEnd += length;
    }
    const length = this.roundEnd - this.roundStart;
    if (length === this.steps.firstRound) return false;
    const temperature = (this.steps.temperature() * (this.roundEnd - iterations)) / length;
    return loss < -temperature * log(this.workspace.fraction());
  }

  private persist(reading: boolean): void {
    const tape = this.tape;
    tape.rewind(reading);
    this.phase = tape.int(this.phase);
    if (this.phase === Phase.Sketch || this.phase === Phase.Build) return;
    this.bestIs = tape.int(this.bestIs);
    this.keptScore = tape.float(this.keptScore);
    this.roundStart = tape.float(this.roundStart);
    this.roundEnd = tape.float(this.roundEnd);
    this.steps.persist(tape);
  }
}
