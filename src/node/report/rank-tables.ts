import { describe, holm, rankTest, signedRankTest } from "../experiments/statistics.ts";
import { lossOf } from "../experiments/sweep/gaps.ts";
import { expectedRuntimeOf, groupBy, type Sample, seriesName } from "../experiments/sweep/samples.ts";
import { bestOf } from "../experiments/sweep/summary.ts";

/** With more algorithms than this, each is tested against the best alone. */
export const MOST_PAIRED = 8;

/** Lower is better: solved runs by their evaluations, and behind all of them the others by their value. */
function standingsOf(samples: readonly Sample[]): number[][] {
  const sign = samples[0].problem.minimize ? 1 : -1;
  const unsolved = samples.map(({ values, solvedEvaluations }) =>
    values
      .map((value) => sign * value)
      .sort((a, b) => a - b || 0)
      .slice(solvedEvaluations.length),
  );
  const distinct = [...new Set(unsolved.flat())].sort((a, b) => a - b);
  const places = new Map(distinct.map((value, place) => [value, place]));
  return samples.map(({ solvedEvaluations }, k) => [
    ...solvedEvaluations.map((evaluations) => -1 / evaluations),
    ...unsolved[k].map((value) => places.get(value) ?? 0),
  ]);
}

/** The pairs to test among so many algorithms. */
function pairsOf(count: number, best: number): { a: number; b: number }[] {
  const all = [...Array(count).keys()];
  if (count > MOST_PAIRED) return all.flatMap((b) => (b === best ? [] : { a: best, b }));
  return all.flatMap((a) => all.slice(a + 1).map((b) => ({ a, b })));
}

/** The data pick the best, so the adjustment is for all pairs, even if only some are listed. */
function rowsOf(
  names: readonly string[],
  tests: readonly { a: number; b: number; p: number; isAhead: boolean; detail: string }[],
): string[][] {
  const adjusted = holm(
    tests.map(({ p }) => p),
    (names.length * (names.length - 1)) / 2,
  );
  return tests.map(({ a, b, isAhead, detail }, k) => [
    names[a],
    names[b],
    adjusted[k] < 0.05 ? names[isAhead ? a : b] : "–",
    detail,
    adjusted[k] < 1e-4 ? "< 0.0001" : adjusted[k].toFixed(4),
  ]);
}

/** Lower is better: the expected runtime; where no run was solved, the infeasible runs and then the mean value. */
function meritOf(sample: Sample): number[] {
  const { problem, values, solvedEvaluations } = sample;
  if (solvedEvaluations.length > 0) return [0, expectedRuntimeOf(sample)];
  const finite = values.filter(Number.isFinite);
  const mean = Number((describe(finite).mean ?? 0).toPrecision(12));
  return [2 - finite.length / values.length, problem.minimize ? mean : -mean];
}

/** Among the algorithms on one problem, how many are ahead of each. */
export function placesOf(samples: readonly Sample[]): number[] {
  const merits = samples.map(meritOf);
  return merits.map(([tier, merit]) => merits.filter((other) => (other[0] - tier || other[1] - merit) < 0).length);
}

/** The algorithms on one problem. */
export function rankTable(samples: readonly Sample[]): string[][] {
  const standings = standingsOf(samples);
  const tests = pairsOf(samples.length, placesOf(samples).indexOf(0)).map(({ a, b }) => {
    const { p, chanceLower } = rankTest(standings[a], standings[b]);
    return { a, b, p, isAhead: chanceLower > 0.5, detail: chanceLower.toFixed(3) };
  });
  return [["A", "B", "better at 5%", "chance that A beats B", "p (Holm)"], ...rowsOf(samples.map(seriesName), tests)];
}

/** Several, if they tie. */
export function firstAmong(samples: readonly Sample[]): Sample[] {
  const places = placesOf(samples);
  return samples.filter((_, k) => places[k] === 0);
}

/** The best algorithm on one problem, and those that `rankTable` does not put behind it. */
export function leadersAmong(samples: readonly Sample[]): { best: Sample; rivals: Sample[] } {
  const [best] = firstAmong(samples);
  const beaten = rankTable(samples).flatMap(([a, b, better]) => (better === seriesName(best) ? [a, b] : []));
  return { best, rivals: samples.filter((other) => other !== best && !beaten.includes(seriesName(other))) };
}

/** Each algorithm's mean loss on one instance, as a share of the best value. */
function relativeLosses(group: readonly Sample[]): Map<string, number> {
  const [{ problem }] = group;
  const best = problem.bestKnown ?? bestOf({ problem, values: group.map(bestOf) });
  return new Map(
    group.map((sample) => [
      seriesName(sample),
      lossOf(describe(sample.values).mean ?? NaN, best, problem) / (Math.abs(best) || 1),
    ]),
  );
}

/** The fewest instances on which a clean sweep reaches 5%, once Holm's method has multiplied its p by the pairs. */
export function instancesNeeded(algorithms: number): number {
  const pairs = (algorithms * (algorithms - 1)) / 2;
  return Math.floor(Math.log2((2 * pairs) / 0.05)) + 1;
}

/** The algorithms across the instances that have no known optimum. Undefined unless there are several of both. */
export function signedRankTable(samples: readonly Sample[]): string[][] | undefined {
  const real = samples.filter(({ problem }) => problem.optimum === null);
  const instances = groupBy(real, ({ problem }) => problem).map(relativeLosses);
  const names = [...new Set(real.map(seriesName))];
  if (instances.length < 2 || names.length < 2) return undefined;
  const scores = names.map((name) => describe(instances.flatMap((losses) => losses.get(name) ?? [])).median || 0);
  const tests = pairsOf(names.length, scores.indexOf(Math.min(...scores))).map(({ a, b }) => {
    const shared = instances.filter((losses) => losses.has(names[a]) && losses.has(names[b]));
    // Two that are both infeasible tie.
    const differences = shared.map((losses) => Number(losses.get(names[a])) - Number(losses.get(names[b])) || 0);
    const { p, shareBelow } = signedRankTest(differences);
    const counts = [-1, 0, 1].map((sign) => differences.filter((each) => Math.sign(each) === sign).length);
    return { a, b, p, isAhead: shareBelow > 0.5, detail: counts.join(" / ") };
  });
  return [["A", "B", "better at 5%", "A wins / ties / loses", "p (Holm)"], ...rowsOf(names, tests)];
}
