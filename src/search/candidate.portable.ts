/** A list of moves on the parent, as each engine lends it to the loops that are written once. */
export abstract class Candidate {
  /** Makes it so many uniform moves, which may repeat. */
  abstract sample(length: i32): void;
  /** Makes it one move whose ends are at most `span` apart. */
  abstract sampleWithin(span: i32): void;
  abstract setMoves(firsts: Ints, seconds: Ints, length: i32): void;
  /** The score that the parent, now worth `score`, would have after it. */
  abstract evaluate(score: number): number;
  abstract commit(): void;
  /** Copies the parent aside as the best order. */
  abstract keepBest(): void;
  /** 32 random bits. */
  abstract word(): i32;
}
