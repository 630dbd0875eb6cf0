// A model of one iteration on Ham, in the practical variant. docs/reference/experiments.md says what it leaves out.
import { type Distribution, lengthChances, lossDistributions, meanOverHarmful } from "./losses.ts";

/** A mutant seldom has more good moves. */
const MOST_GOOD = 3;

/** Mutants with so many good moves: their chance, and the distribution of what their other moves lose. */
interface MutantKind {
  good: number;
  chance: number;
  loss: Distribution;
}

function kindsOf(length: number, goodShare: number, losses: readonly Distribution[]): MutantKind[] {
  let ways = 1;
  return Array.from({ length: Math.min(MOST_GOOD, length) + 1 }, (_, good) => {
    if (good > 0) ways *= (length - good + 1) / good;
    return { good, chance: ways * goodShare ** good * (1 - goodShare) ** (length - good), loss: losses[length - good] };
  });
}

/** For each gain, the chance that a given mutant with that gain is the best of `count`. */
function winningChances(kinds: readonly MutantKind[], count: number): (gain: number) => number {
  const lowest = Math.min(...kinds.map(({ good, loss }) => good - loss.least - loss.chances.length + 1));
  const highest = Math.max(...kinds.map(({ good, loss }) => good - loss.least));
  const distribution = new Float64Array(highest - lowest + 1);
  for (const { good, chance, loss } of kinds) {
    loss.chances.forEach((share, k) => {
      distribution[good - loss.least - k - lowest] += chance * share;
    });
  }
  const total = distribution.reduce((sum, chance) => sum + chance);
  let atMost = 0;
  const wins = distribution.map((chance) => {
    atMost += chance;
    // In this form it stays exact for chances far below the precision of 1.
    return chance && ((atMost / total) ** count * -Math.expm1(count * Math.log1p(-chance / atMost))) / (count * chance);
  });
  return (gain) => wins[gain - lowest];
}

function gainOfGa(kinds: readonly MutantKind[], length: number, lambda: number): number {
  const count = Math.ceil(lambda);
  const left = 1 - 1 / lambda;
  const winningChance = winningChances(kinds, count);
  let gain = 0;
  for (const { good, chance, loss } of kinds.slice(1)) {
    const takesGood = (1 - left ** good) / (1 - left ** length);
    const known: number[] = [good];
    // With harmful moves in the mutant, some offspring must take a good move and none of those.
    const gainAt = (harmful: number): number => {
      known[harmful] ??= 1 - (1 - takesGood * left ** harmful) ** count;
      return known[harmful];
    };
    loss.chances.forEach((share, k) => {
      const wins = count * share * winningChance(good - loss.least - k);
      if (wins > 1e-8) gain += chance * wins * meanOverHarmful(length - good, loss.least + k, gainAt);
    });
  }
  return gain;
}

function gainOfEa(kinds: readonly MutantKind[]): number {
  return kinds
    .flatMap(({ good, chance, loss }) =>
      loss.chances.map((share, k) => chance * share * Math.max(0, good - loss.least - k)),
    )
    .reduce((sum, gain) => sum + gain);
}

/** The gain per evaluation at a distance from the optimum, as a multiple of RLS's: of the GA, or with no λ the EA. */
export function speedUp(n: number, distance: number, lambda?: number): number {
  const moveCount = (n * (n - 1)) / 2;
  const goodShare = Math.min(1, distance / moveCount);
  const lengths = lengthChances(moveCount, lambda ?? 1);
  const losses = lossDistributions(n, distance, lengths[lengths.length - 1][0]);
  let gain = 0;
  let cost = 0;
  for (const [length, chance] of lengths) {
    const kinds = kindsOf(length, goodShare, losses);
    if (lambda === undefined) {
      gain += chance * gainOfEa(kinds);
      cost += chance;
      continue;
    }
    // An offspring that takes every move is the mutant again, and costs nothing.
    const takesAll = lambda ** -length / (1 - (1 - 1 / lambda) ** length);
    gain += chance * gainOfGa(kinds, length, lambda);
    cost += chance * Math.ceil(lambda) * (2 - takesAll);
  }
  return gain / cost / goodShare;
}

/** The whole λ from 2 to `most` with the greatest speed-up. It has one peak there. */
export function bestLambda(n: number, distance: number, most: number): number {
  let [low, high] = [2, Math.max(2, Math.floor(most))];
  while (low < high) {
    const middle = Math.min(high - 1, Math.floor(Math.sqrt(low * high)));
    if (speedUp(n, distance, middle + 1) > speedUp(n, distance, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
