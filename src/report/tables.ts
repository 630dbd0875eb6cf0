import { formatCount, formatSeconds } from "../base/notation.ts";
import { holm, rankTest } from "../experiments/statistics.ts";
import type { Manifest } from "../experiments/store/manifest.ts";
import { type Sample, seriesName } from "../experiments/sweep/samples.ts";
import type { SummaryRow } from "../experiments/sweep/summary.ts";

function shown(value: number | null): string {
  if (value === null) return "–";
  return Math.abs(value) >= 1000 && Number.isFinite(value) ? formatCount(value) : String(Number(value.toPrecision(4)));
}

/** For the terminal and the page. Columns that would say nothing are left out. */
export function summaryTable(rows: readonly SummaryRow[], { settings, problems }: Manifest): string[][] {
  const hasGoal = settings.target !== null || problems.some(({ optimum }) => optimum !== null);
  const anySolved = rows.some(({ solved }) => solved > 0);
  const allSolved = rows.every(({ solved, runs }) => solved === runs);
  const columns: [string, boolean, (row: SummaryRow) => string][] = [
    ["problem", true, (row) => row.problem],
    ["algorithm", true, seriesName],
    ["n", true, (row) => String(row.n)],
    ["runs", true, (row) => String(row.runs)],
    ["solved", (hasGoal || anySolved) && !allSolved, (row) => String(row.solved)],
    ["restarted", rows.some(({ restarted }) => restarted > 0), (row) => String(row.restarted)],
    [allSolved ? "mean evaluations" : "mean evaluations (solved)", anySolved, (row) => shown(row.meanEvaluations)],
    ["± 95%", anySolved, (row) => shown(row.ci95High === null ? null : row.ci95High - (row.meanEvaluations ?? 0))],
    ["median", anySolved, (row) => shown(row.medianEvaluations)],
    ["mean / n²", rows.some(({ problem }) => problem === "ham"), (row) => row.meanOverN2?.toFixed(3) ?? "–"],
    ["mean value", !allSolved, (row) => shown(row.meanValue)],
    ["deviation", !allSolved, (row) => shown(row.sdValue)],
    ["best value", !allSolved, (row) => shown(row.bestValue)],
    ["time / run", true, (row) => formatSeconds(row.meanSeconds)],
  ];
  const kept = columns.filter(([, wanted]) => wanted);
  return [kept.map(([title]) => title), ...rows.map((row) => kept.map(([, , cell]) => cell(row)))];
}

/** What must stand beside figures of runs that restarted. */
export function restartNote(rows: readonly SummaryRow[]): string | undefined {
  const restarted = rows.reduce((sum, row) => sum + row.restarted, 0);
  if (restarted === 0) return undefined;
  const runs = rows.reduce((sum, row) => sum + row.runs, 0);
  return `${formatCount(restarted)} of ${formatCount(runs)} runs restarted when they stagnated, so these are not the figures of the plain algorithms: for those, pass --no-restarts`;
}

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

/** Every pair of algorithms on one problem. */
export function rankTable(samples: readonly Sample[]): string[][] {
  const standings = standingsOf(samples);
  const pairs = samples.flatMap((_, a) => samples.slice(a + 1).map((_, k) => ({ a, b: a + 1 + k })));
  const tests = pairs.map(({ a, b }) => rankTest(standings[a], standings[b]));
  const adjusted = holm(tests.map(({ p }) => p));
  const rows = pairs.map(({ a, b }, k) => {
    const { chanceLower } = tests[k];
    const better = adjusted[k] < 0.05 ? seriesName(samples[chanceLower > 0.5 ? a : b]) : "–";
    return [
      seriesName(samples[a]),
      seriesName(samples[b]),
      better,
      chanceLower.toFixed(3),
      adjusted[k] < 1e-4 ? "< 0.0001" : adjusted[k].toFixed(4),
    ];
  });
  return [["A", "B", "better at 5%", "chance that A beats B", "p (Holm)"], ...rows];
}
