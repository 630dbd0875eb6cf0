// Which algorithm is best, in words.
import { describe } from "../experiments/statistics.ts";
import { type Sample, seriesName } from "../experiments/sweep/samples.ts";
import { bestAmong, leadersAmong } from "./rank-tables.ts";
import { shown } from "./tables.ts";

const MOST_NAMED = 5;

function withMargin(values: readonly number[]): string {
  const { mean, high } = describe(values);
  return shown(mean) + (high !== null && Number.isFinite(high) ? ` ± ${shown(high - Number(mean))}` : "");
}

function resultOf({ problem, values, solvedEvaluations }: Sample): string {
  if (solvedEvaluations.length === values.length)
    return `a mean of ${withMargin(solvedEvaluations)} evaluations (lower is better)`;
  const solved =
    solvedEvaluations.length > 0 ? `${solvedEvaluations.length} of ${values.length} runs solved, and ` : "";
  return `${solved}a mean value of ${withMargin(values)} (${problem.minimize ? "lower" : "higher"} is better)`;
}

/** For several algorithms on one problem. */
export function verdictOn(samples: readonly Sample[]): string {
  const { best, rivals } = leadersAmong(samples);
  if (rivals.length === 0) return `${seriesName(best)} is best, with ${resultOf(best)}.`;
  const more = rivals.length > MOST_NAMED ? ` and ${rivals.length - MOST_NAMED} more` : "";
  const names = rivals.slice(0, MOST_NAMED).map(seriesName).join(", ") + more;
  return `no clear winner. ${seriesName(best)} comes first, with ${resultOf(best)}, but these runs do not tell it from ${names}.`;
}

/** For several problems, each with several algorithms. */
export function firstPlaces(problems: readonly Sample[][]): string {
  const firsts = problems.map((samples) => seriesName(bestAmong(samples)));
  const counts = [...new Set(firsts)].map((name) => ({ name, count: firsts.filter((first) => first === name).length }));
  const listed = counts.sort((a, b) => b.count - a.count).map(({ name, count }) => `${name} on ${count}`);
  return `First place on the ${problems.length} problems below: ${listed.join(", ")}.`;
}
