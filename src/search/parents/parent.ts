import { type Model, settledScore } from "../../problems/model.ts";
import type { Move, Turn } from "../../spaces/moves.ts";
import type { MoveBuffer } from "../move-buffer.ts";
import type { BestCandidate, MoveList } from "../move-list.ts";
import type { Tally } from "../tally.portable.ts";

/** The current solution of a search, as the algorithms use it. */
export interface Parent {
  /** The score of the order from scratch. */
  evaluateInFull(): number;
  /** The score that the order, now worth `score`, would have after a list. It leaves the order as it was. */
  evaluate(list: MoveList, score: number): number;
  commit(list: MoveList): void;
  /** Under noise: that of the list that was evaluated last. */
  readonly lastTrueScore?: number;
  /** Left out where the move never changes. */
  useMove?(turn: Turn): void;
  // The shortcuts must give just what the plain steps would, from the same random draws.
  /** Makes and counts some of the mutants that are left, from the move buffer. Returns how many. */
  makeMutantsInBulk?(moveBuffer: MoveBuffer, tally: Tally, left: number, length: number, best: BestCandidate): number;
  /** Whether no further offspring can change what is selected, given the best so far. */
  isSelectionSettled?(bestGain: number): boolean;
  /** Runs up to `limit` iterations of RLS or the EA, of `length` moves each, that cannot improve. Returns how many. */
  runIdleSteps?(moveBuffer: MoveBuffer, length: number, limit: number): number;
  /** Called before scores are acted on, where they may come later. */
  settle?(): void;
}

/** Applies a list, scores the whole order and undoes the list. */
export function scoreAfter(list: MoveList, move: Move, order: Int32Array, model: Model): number {
  list.applyTo(order, move);
  try {
    return model.score(order);
  } finally {
    list.undoOn(order, move);
  }
}

/** Evaluates in the plainest way, which checks the kernel's formulas. */
export class ScratchParent implements Parent {
  constructor(
    private readonly order: Int32Array,
    private readonly model: Model,
    private move: Move,
  ) {}

  useMove({ move }: Turn): void {
    this.move = move;
  }

  evaluateInFull(): number {
    return settledScore(this.model, this.order);
  }

  settle(): void {
    this.model.blackBox?.deferral?.settle();
  }

  evaluate(list: MoveList): number {
    return scoreAfter(list, this.move, this.order, this.model);
  }

  commit(list: MoveList): void {
    list.applyTo(this.order, this.move);
  }
}

export function evaluateCounted(parent: Parent, tally: Tally, list: MoveList): number {
  tally.evaluations++;
  tally.moves += list.length;
  const score = parent.evaluate(list, tally.score);
  tally.noteScore(parent.lastTrueScore ?? score, tally.evaluations);
  return score;
}

/** A list replaces the parent if it is at least as good. Returns whether it was strictly better. */
export function selectSurvivor(parent: Parent, tally: Tally, list: MoveList, score: number): boolean {
  if (score < tally.score) return false;
  const improved = score > tally.score;
  parent.commit(list);
  tally.score = score;
  return improved;
}
