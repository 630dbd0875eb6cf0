import jStat from "jstat";

export interface Description {
  count: number;
  /** Each is null where there are too few values. */
  mean: number | null;
  deviation: number | null;
  median: number | null;
  /** Student's 95% confidence interval for the mean. */
  low: number | null;
  high: number | null;
}

function sorted(values: ArrayLike<number>): Float64Array {
  return new Float64Array(values).sort();
}

/** Sums run over the sorted values, so the figures do not depend on the order in which runs finished. */
export function describe(values: ArrayLike<number>): Description {
  const ordered = sorted(values);
  const count = ordered.length;
  if (count === 0) return { count, mean: null, deviation: null, median: null, low: null, high: null };
  // A sum of equal fractions is rounded, and would give them a deviation.
  const mean = ordered[0] === ordered[count - 1] ? ordered[0] : ordered.reduce((sum, value) => sum + value) / count;
  const median = (ordered[(count - 1) >> 1] + ordered[count >> 1]) / 2;
  if (count === 1) return { count, mean, deviation: null, median, low: null, high: null };
  const deviation = Math.sqrt(ordered.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1));
  // Beyond this the quantile no longer changes in the sixth digit.
  const margin = (jStat.studentt.inv(0.975, Math.min(count - 1, 1e6)) * deviation) / Math.sqrt(count);
  return { count, mean, deviation, median, low: mean - margin, high: mean + margin };
}

/** Calls `visit` with how many of each sample equal each distinct value, from the least. */
export function walkTogether(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  visit: (a: number, b: number) => void,
): void {
  const [a, b] = [sorted(first), sorted(second)];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const value = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    const [fromI, fromJ] = [i, j];
    while (a[i] === value) i++;
    while (b[j] === value) j++;
    visit(i - fromI, j - fromJ);
  }
}

/** The exact test takes time in proportion to the square of (the smaller sample's size × both sizes). */
const MOST_EXACT = 2000;

/** The share of all ways to pick `count` of the ranks whose sum lies at least `offset` from its mean. */
function exactTail(doubledRanks: readonly number[], count: number, offset: number): number {
  const mean = count * (doubledRanks.length + 1);
  const ways = Array.from({ length: count + 1 }, () => new Float64Array(2 * mean + 1));
  ways[0][0] = 1;
  for (const rank of doubledRanks) {
    for (let picked = count; picked > 0; picked--) {
      for (let sum = rank; sum <= 2 * mean; sum++) ways[picked][sum] += ways[picked - 1][sum - rank];
    }
  }
  const far = ways[count].reduce((total, each, sum) => total + (Math.abs(sum - mean) >= offset ? each : 0), 0);
  return far / ways[count].reduce((total, each) => total + each);
}

/**
 * The two-sided Mann–Whitney test: exact, ties included, for small samples (up to 31 against 31), and otherwise by the
 * normal approximation with corrections for ties and continuity.
 * `chanceLower` is the chance that a value of the first sample is below one of the second, ties counting half.
 */
export function rankTest(first: ArrayLike<number>, second: ArrayLike<number>): { p: number; chanceLower: number } {
  const pairs = first.length * second.length;
  const total = first.length + second.length;
  const smaller = Math.min(first.length, second.length);
  const exact = smaller * total <= MOST_EXACT;
  // Ties share a rank that may end in a half, so ranks are doubled.
  const doubledRanks: number[] = [];
  let lower = 0;
  let passed = 0;
  let ties = 0;
  walkTogether(first, second, (a, b) => {
    lower += b * (passed + a / 2);
    passed += a;
    ties += (a + b) ** 3 - (a + b);
    if (exact) doubledRanks.push(...Array<number>(a + b).fill(2 * doubledRanks.length + a + b + 1));
  });
  const chanceLower = lower / pairs;
  if (exact) return { p: exactTail(doubledRanks, smaller, Math.abs(2 * lower - pairs)), chanceLower };
  const variance = (pairs / 12) * (total + 1 - ties / (total * (total - 1)));
  const z = Math.max(0, Math.abs(lower - pairs / 2) - 0.5) / Math.sqrt(variance);
  return { p: variance > 1e-9 ? Math.min(1, 2 * jStat.normal.cdf(-z, 0, 1)) : 1, chanceLower };
}

/** The exact test takes time in proportion to the cube of the count. */
const MOST_SIGNED_EXACT = 200;

/**
 * Wilcoxon's two-sided signed-rank test on the differences of pairs, without those that are 0: exact, ties included, or
 * for many pairs by the normal approximation. `shareBelow` is the share of the ranks that negative differences hold.
 */
export function signedRankTest(differences: readonly number[]): { p: number; shareBelow: number } {
  const [below, above] = [-1, 1].map((sign) => differences.map((each) => sign * each).filter((each) => each > 0));
  const doubledRanks: number[] = [];
  let sumBelow = 0;
  walkTogether(below, above, (a, b) => {
    const rank = 2 * doubledRanks.length + a + b + 1;
    sumBelow += a * rank;
    doubledRanks.push(...Array<number>(a + b).fill(rank));
  });
  const total = doubledRanks.length * (doubledRanks.length + 1);
  if (total === 0) return { p: 1, shareBelow: 0.5 };
  const lesser = Math.min(sumBelow, total - sumBelow);
  const deviation = Math.sqrt(doubledRanks.reduce((sum, rank) => sum + rank ** 2 / 4, 0));
  const tail =
    doubledRanks.length > MOST_SIGNED_EXACT
      ? jStat.normal.cdf(lesser + 1, total / 2, deviation)
      : chanceOfSumUpTo(doubledRanks, lesser);
  return { p: Math.min(1, 2 * tail), shareBelow: sumBelow / total };
}

/** Where each rank is in the sum by the toss of a coin. */
function chanceOfSumUpTo(ranks: readonly number[], most: number): number {
  const chances = new Float64Array(most + 1);
  chances[0] = 1;
  for (const rank of ranks) {
    for (let sum = most; sum >= 0; sum--) chances[sum] = (chances[sum] + (sum >= rank ? chances[sum - rank] : 0)) / 2;
  }
  return chances.reduce((sum, chance) => sum + chance);
}

/** Holm's adjustment of p-values for having made several tests: these, or `count` of which these are some. */
export function holm(ps: readonly number[], count = ps.length): number[] {
  const adjusted = [...ps];
  let highest = 0;
  [...ps.keys()]
    .sort((a, b) => ps[a] - ps[b])
    .forEach((index, rank) => {
      highest = Math.min(1, Math.max(highest, ps[index] * (count - rank)));
      adjusted[index] = highest;
    });
  return adjusted;
}
