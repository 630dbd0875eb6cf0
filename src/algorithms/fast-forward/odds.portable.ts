// The arithmetic of fast-forward; docs/reference/fast-forward.md derives it. `logMiss` is ln(1 − g/m), the logarithm of the
// chance that one move is not relevant. g/m goes below 1e-14, hence log1p and expm1 throughout.
import { exp, expm1, log, log1p } from "../../core/math.portable.ts";

export enum Endgame {
  /** With at most this many misplaced positions, the runtime is sensitive to how neutral moves reshape the cycles. */
  Misplaced = 64,
}

/** Whether every move among misplaced positions is relevant: at the end, and while there are more 2-cycles than chance makes. */
export function neutralMovesMatter(misplaced: i32, twoCycles: i32): boolean {
  return misplaced <= Endgame.Misplaced || twoCycles > 2 + (misplaced >> 8);
}

/** g, the number of relevant moves. */
export function relevantMoves(misplaced: i32, twoCycles: i32): number {
  const d: number = misplaced as number;
  return neutralMovesMatter(misplaced, twoCycles) ? (d * (d - 1)) / 2 : d - (twoCycles as number);
}

/**
 * Above this λ every evaluation is made. Two moves that overlap can gain though neither is relevant, and make up about half of
 * λd/n² of all gains. And where most moves are relevant, there is nothing to skip.
 */
export function greatestSkippedLambda(size: i32, misplaced: i32, twoCycles: i32): number {
  if (misplaced > size >> 2 && neutralMovesMatter(misplaced, twoCycles)) return 0;
  return (0.01 * (size as number) * (size as number)) / (misplaced as number);
}

/** The chance that so many moves hold a relevant one. */
export function chanceAmong(moves: number, logMiss: number): number {
  return -expm1(moves * logMiss);
}

/** q = Σ P(ℓ)·(1 − (1 − g/m)^(Lℓ)), in closed form by the binomial's generating function. */
export function chanceOfRealIteration(moveCount: number, lambda: number, logMiss: number, practical: boolean): number {
  const chance: number = lambda / moveCount;
  const plain: number = -expm1(moveCount * log1p(-chance * chanceAmong(Math.ceil(lambda), logMiss)));
  return practical ? plain / -expm1(moveCount * log1p(-chance)) : plain;
}

/** The mean evaluations of an idle GA iteration: 2L, less the offspring that take all ℓ moves and go uncounted. */
export function idleGaCost(moveCount: number, lambda: number, logMiss: number, practical: boolean): number {
  const count: number = Math.ceil(lambda);
  // Given an idle iteration, ℓ is still binomial, with these odds.
  const odds: number = (lambda / (moveCount - lambda)) * exp(count * logMiss);
  if (!practical || moveCount * odds > 40) return 2 * count;
  const taking: number = 1 / lambda;
  let whole: number = 0;
  let weight: number = moveCount * odds * taking;
  let takesAny: number = taking;
  for (let length: number = 1; weight > whole * 1e-13; length += 1) {
    whole += weight / takesAny;
    weight *= ((moveCount - length) / (length + 1)) * odds * taking;
    takesAny += (1 - takesAny) * taking;
  }
  return count * (2 - whole / expm1(moveCount * log1p(odds)));
}

/** Whether an offspring takes all ℓ moves with a chance, λ^−ℓ, that a table of 31 bits may resolve. */
export function mayTakeAllMoves(lambda: number, length: number): boolean {
  return lambda < 8 || length < 12;
}

/** The geometric number of idle iterations before a real one, from ln(1 − q) and a uniform fraction. */
export function idleIterations(logIdle: number, fraction: number): number {
  return Math.floor(log(fraction) / logIdle);
}

/** Where the first relevant move stands among so many, given that there is one. */
export function firstRelevantIndex(moves: number, logMiss: number, fraction: number): number {
  if (moves === 1) return 0;
  return Math.min(moves - 1, Math.floor(log1p(-fraction * chanceAmong(moves, logMiss)) / logMiss));
}

/** Where the first relevant move stands among so many; past them, if there is none. */
export function nextRelevantIndex(moves: number, logMiss: number, fraction: number): number {
  // Nearly always there is none, which shows without a logarithm.
  return fraction >= -logMiss * moves ? moves : Math.min(moves, Math.floor(log1p(-fraction) / logMiss));
}

/** The evaluations charged for the first `count` idle iterations of a wait. Rounding once keeps slices invisible. */
export function idleCharge(count: number, cost: number): number {
  return Math.floor(count * cost + 0.5);
}

/** How many idle iterations of a wait can start with `room` evaluations left at its beginning. */
export function idleWithin(room: number, cost: number, greatestCost: number): number {
  return Math.floor((room - Math.max(greatestCost, Math.ceil(cost))) / cost) + 1;
}
