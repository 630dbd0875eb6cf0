// Like all of this folder, compiled twice: as TypeScript and, into the kernel, as AssemblyScript.

export enum AlgorithmCode {
  Ga,
  Ea,
  Rls,
  Anneal,
  LocalSearch,
  /** The engine only holds the order, and a strategy does the work. */
  None,
}

export enum MoveCode {
  Exchange,
  Reverse,
  Jump,
  Flip,
  /** An exchange or a jump. */
  Mixed,
  /** A jump of several neighbouring items. Only among learned moves. */
  BlockMove,
}

/** The EA's. */
export enum MutationCode {
  Binomial,
  Poisson,
  PoissonPlusOne,
  PowerLaw,
  Scramble,
  PowerLawScramble,
  /** A user's function, which a strategy calls. */
  Own,
}

/** The GA's. */
export enum CrossoverCode {
  Subsample,
  Cycle,
  /** A user's function, which only the TypeScript engine calls. */
  Own,
}

export enum ProblemCode {
  LabelledHam,
  Ham,
  OneMax,
  Tsp,
  Qap,
  FlowShop,
  LinearOrdering,
  Custom,
  Sorting,
  /** A tour with rules or of strokes. Only the local search knows it; for the other algorithms the host evaluates it. */
  RuledTour,
}

export enum MeasureCode {
  Inv,
  Run,
  Las,
  Exc,
  Prefix,
}

/** Why an engine handed control back. */
export enum Outcome {
  Paused,
  Improved,
  OutOfBudget,
  /** Only a generator ends by itself. */
  Finished,
}

export enum Capacity {
  /** The greatest λ, and the most entries in a plan of λ values. */
  Lambda = 4096,
  /** Room for the longest list of moves: binomial tables end within 8 deviations of 4096. */
  List = 4736,
  /** Room for the widest binomial table. */
  Outcomes = 1024,
}

/** How an engine reads the plan that λ control wrote. */
export enum PlanKind {
  /** One λ per iteration; the slice ends with the last. */
  Sequence,
  /** The same, but the last λ holds until an improvement. */
  Resting,
  /** Entry k is the chance of λ = k + 1, in every iteration. Only for fast-forward. */
  Mixture,
}
