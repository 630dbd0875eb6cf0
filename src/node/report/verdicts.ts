// Which algorithm is best, in words.
import { describe } from "../experiments/statistics.ts";
import { expectedRuntimeOf, type Sample } from "../experiments/sweep/samples.ts";
import { captionOf, type Captions } from "./captions.ts";
import { firstAmong, leadersAmong } from "./rank-tables.ts";
import { shown } from "./tables.ts";

const MOST_NAMED = 5;

function withMargin(values: readonly number[]): string {
  const { mean, high } = describe(values);
  return shown(mean) + (high !== null && Number.isFinite(high) ? ` ± ${shown(high - Number(mean))}` : "");
}

/** The number on which its place rests. */
function resultOf(sample: Sample): string {
  const { problem, values, solvedEvaluations } = sample;
  const solved = solvedEvaluations.length;
  if (solved === values.length) return `a mean of ${withMargin(solvedEvaluations)} evaluations (lower is better)`;
  if (solved > 0)
    return `an expected runtime of ${shown(expectedRuntimeOf(sample))} evaluations, from ${solved} solved runs of ${values.length} (lower is better)`;
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return "no feasible run";
  const among = finite.length < values.length ? ` in its ${finite.length} feasible runs of ${values.length}` : "";
  return `a mean value of ${withMargin(finite)}${among} (${problem.minimize ? "lower" : "higher"} is better)`;
}

function named(samples: readonly Sample[], captions: Captions | undefined): string {
  const more = samples.length > MOST_NAMED ? ` and ${samples.length - MOST_NAMED} more` : "";
  return (
    samples
      .slice(0, MOST_NAMED)
      .map((sample) => captionOf(sample, captions))
      .join(", ") + more
  );
}

/** For several algorithms on one problem. */
export function verdictOn(samples: readonly Sample[], captions?: Captions): string {
  const { best, rivals } = leadersAmong(samples);
  const first = firstAmong(samples);
  if (first.length > 1) return `a tie of ${named(first, captions)}, with ${resultOf(best)}.`;
  if (rivals.length === 0) return `${named(first, captions)} is best, with ${resultOf(best)}.`;
  return `no clear winner. ${named(first, captions)} comes first, with ${resultOf(best)}, but these runs do not tell it from ${named(rivals, captions)}.`;
}

/** Names the largest of a family's other sizes at which the tests put another algorithm ahead of all. Otherwise empty. */
export function changeWithSize(samples: readonly Sample[], family: readonly Sample[][], captions?: Captions): string {
  const first = firstAmong(samples).map(({ algorithm }) => algorithm);
  const other = family
    .filter((group) => group !== samples && group.some(({ algorithm }) => first.includes(algorithm)))
    .map(leadersAmong)
    .findLast(({ best, rivals }) => rivals.length === 0 && !first.includes(best.algorithm));
  return other
    ? ` The order changes with n: at ${other.best.problem.n}, ${named([other.best], captions)} is best.`
    : "";
}

/** For several problems, each with several algorithms. */
export function firstPlaces(problems: readonly Sample[][], captions?: Captions): string {
  const winners = problems.map(firstAmong).flatMap((first) => (first.length === 1 ? named(first, captions) : []));
  const counts = [...new Set(winners)].map((name) => ({ name, count: winners.filter((each) => each === name).length }));
  const listed = counts.sort((a, b) => b.count - a.count).map(({ name, count }) => `${name} on ${count}`);
  const ties = winners.length < problems.length ? [`a tie on ${problems.length - winners.length}`] : [];
  return `First place on the ${problems.length} problems below: ${[...listed, ...ties].join(", ")}.`;
}
