// The kernel keeps one of each in its memory, as doubles in this order, where the host reads and writes them.

/** The running counts of a search. The solver owns them and an engine updates them. */
export class Tally {
  /** The parent's. */
  score: number = -Infinity;
  bestScore: number = -Infinity;
  evaluations: number = 0;
  iterations: number = 0;
  /** Moves evaluated: the measure of work by which slices are sized. */
  moves: number = 0;
  /** The λ of the last iteration. */
  lambda: number = 1;
  /** Annealing: the worse neighbours accepted, and the sum of the losses of all worse neighbours. */
  stepsDown: number = 0;
  lossOffered: number = 0;
  /** Fast-forward: the λ of the next real iteration (0 until drawn), and the idle ones due and done before it. */
  dueLambda: number = 0;
  idleDue: number = 0;
  idleDone: number = 0;
  /** Annealing: the sum of the finite changes accepted, up or down. */
  changeAccepted: number = 0;
  /** The GA: how many different scores the mutants had, in the last iteration that was counted. */
  spread: number = 0;
  /** The plain GA: the score of the best mutant that selection has passed over. Under noise: the best true score. */
  passedOverScore: number = -Infinity;
  /** Under noise: the parent's. */
  trueScore: number = -Infinity;
  /** The evaluations at the last improvement, where that need not have ended the slice; 0 once the solver has read it. */
  improvedAt: number = 0;
  /** The least score that meets the optimum or the target, and the evaluation that first had one; 0 for none yet. */
  hitScore: number = Infinity;
  firstHit: number = 0;

  /** The GA counts whole iterations, so it tells of each candidate. */
  noteScore(score: number, evaluation: number): void {
    if (score >= this.hitScore && this.firstHit === 0) this.firstHit = evaluation;
  }

  /** For iterations of one evaluation each. */
  countSingleSteps(steps: i32, moves: i32): void {
    this.iterations += steps;
    this.evaluations += steps;
    this.moves += moves;
  }
}

/** One request to an engine. It pauses between iterations, once a count has reached its `until`. */
export class Slice {
  untilIterations: number = Infinity;
  untilMoves: number = Infinity;
  untilEvaluations: number = Infinity;
  /** Unlike the others, never passed: an iteration starts only if its greatest cost fits. */
  maxEvaluations: number = Infinity;
  /** RLS and the EA may go on after an improvement to less than this, since each return to the host takes a while. */
  untilScore: number = -Infinity;
  temperature: number = 0;
  /** Annealing: how far apart the ends of a move may be, up to half the order; 0 for any distance. */
  span: number = 0;
  planLength: number = 0;
  /** A PlanKind. */
  planKind: number = 0;
  /** The entry of the plan whose mutants' scores are counted; −1 for none. */
  countedStep: number = -1;
  /** The GA's p and c, where a policy sets them; 0 for those that follow from λ. */
  mutationRate: number = 0;
  crossoverBias: number = 0;

  isOver(tally: Tally): boolean {
    return (
      tally.iterations >= this.untilIterations ||
      tally.moves >= this.untilMoves ||
      tally.evaluations >= this.untilEvaluations
    );
  }

  /** How many iterations of one evaluation each it may still run. */
  singleStepsLeft(tally: Tally): number {
    const evaluations: number = Math.min(this.untilEvaluations, this.maxEvaluations) - tally.evaluations;
    const steps: number = Math.min(this.untilIterations - tally.iterations, this.untilMoves - tally.moves);
    return Math.min(Math.min(evaluations, steps), 268435456);
  }
}
