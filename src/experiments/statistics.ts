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
  const mean = ordered.reduce((sum, value) => sum + value) / count;
  const median = (ordered[(count - 1) >> 1] + ordered[count >> 1]) / 2;
  if (count === 1) return { count, mean, deviation: null, median, low: null, high: null };
  const deviation = Math.sqrt(ordered.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1));
  // Beyond this the quantile no longer changes in the sixth digit.
  const margin = (jStat.studentt.inv(0.975, Math.min(count - 1, 1e6)) * deviation) / Math.sqrt(count);
  return { count, mean, deviation, median, low: mean - margin, high: mean + margin };
}

/** Calls `visit` with how many of each sample equal each distinct value, from the least. */
function walkTogether(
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

/**
 * The two-sided Mann–Whitney test, by the normal approximation with corrections for ties and continuity.
 * `chanceLower` is the chance that a value of the first sample is below one of the second, ties counting half.
 */
export function rankTest(first: ArrayLike<number>, second: ArrayLike<number>): { p: number; chanceLower: number } {
  let lower = 0;
  let passed = 0;
  let ties = 0;
  walkTogether(first, second, (a, b) => {
    lower += b * (passed + a / 2);
    passed += a;
    ties += (a + b) ** 3 - (a + b);
  });
  const pairs = first.length * second.length;
  const total = first.length + second.length;
  const variance = (pairs / 12) * (total + 1 - ties / (total * (total - 1)));
  const z = Math.max(0, Math.abs(lower - pairs / 2) - 0.5) / Math.sqrt(variance);
  return { p: variance > 1e-9 ? Math.min(1, 2 * jStat.normal.cdf(-z, 0, 1)) : 1, chanceLower: lower / pairs };
}

/** Holm's adjustment of p-values for having made several tests. */
export function holm(ps: readonly number[]): number[] {
  const adjusted = [...ps];
  let highest = 0;
  [...ps.keys()]
    .sort((a, b) => ps[a] - ps[b])
    .forEach(
      (index, rank) => (adjusted[index] = highest = Math.min(1, Math.max(highest, ps[index] * (ps.length - rank)))),
    );
  return adjusted;
}

/** The two-sample Kolmogorov–Smirnov test, by its limiting law. */
export function distributionTest(first: ArrayLike<number>, second: ArrayLike<number>): { distance: number; p: number } {
  let gap = 0;
  let distance = 0;
  walkTogether(
    first,
    second,
    (a, b) => (distance = Math.max(distance, Math.abs((gap += a / first.length - b / second.length)))),
  );
  const scaled = distance * Math.sqrt((first.length * second.length) / (first.length + second.length));
  let p = 0;
  for (let k = 1; k <= 100; k++) p += (k % 2 === 1 ? 2 : -2) * Math.exp(-2 * (k * scaled) ** 2);
  return { distance, p: scaled < 0.2 ? 1 : Math.min(1, p) };
}
