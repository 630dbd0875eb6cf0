import { formatCount, formatSeconds, formatValue } from "../../core/text/notation.ts";
import type { Manifest } from "../experiments/store/manifest.ts";
import { seriesName } from "../experiments/sweep/samples.ts";
import type { SummaryRow } from "../experiments/sweep/summary.ts";

export function shown(value: number | null): string {
  if (value === null) return "–";
  return Math.abs(value) >= 1000 && Number.isFinite(value) ? formatCount(value) : String(Number(value.toPrecision(4)));
}

/** A figure over the solved runs alone would flatter an algorithm that has failed. */
const ofAll = ({ solved, runs }: SummaryRow, figure: number | null): string => shown(solved === runs ? figure : null);

/** The GA's evaluations count whole iterations, and the plain one may pass the optimum over. */
export function hitsEarly({ meanFirstHit, meanEvaluations }: SummaryRow): boolean {
  return meanFirstHit !== null && meanFirstHit < 0.99 * Number(meanEvaluations);
}

/** For the terminal and the page. Columns that would say nothing are left out. */
export function summaryTable(rows: readonly SummaryRow[], { settings, problems }: Manifest): string[][] {
  const hasGoal = settings.target !== null || problems.some(({ optimum }) => optimum !== null);
  const anySolved = rows.some(({ solved }) => solved > 0);
  const allSolved = rows.every(({ solved, runs }) => solved === runs);
  const hasGaps = rows.some(({ bestKnown }) => bestKnown !== undefined);
  const columns: [string, boolean, (row: SummaryRow) => string][] = [
    ["problem", true, (row) => row.problem],
    ["algorithm", true, seriesName],
    ["n", true, (row) => String(row.n)],

    ["runs", true, (row) => String(row.runs)],
    ["solved", (hasGoal || anySolved) && !allSolved, (row) => String(row.solved)],
    ["restarted", rows.some(({ restarted }) => restarted > 0), (row) => String(row.restarted)],
    [allSolved ? "mean evaluations" : "expected runtime", anySolved, (row) => shown(row.expectedRuntime)],
    ["± 95%", anySolved, (row) => ofAll(row, row.ci95High && row.ci95High - (row.meanEvaluations ?? 0))],
    ["median", anySolved, (row) => ofAll(row, row.medianEvaluations)],
    ["first hit", rows.some(hitsEarly), (row) => ofAll(row, row.meanFirstHit)],
    [
      allSolved ? "mean / n²" : "expected / n²",
      rows.some(({ problem }) => problem === "ham"),
      (row) => (row.expectedRuntime ? (row.expectedRuntime / row.n ** 2).toFixed(3) : "–"),
    ],
    ["mean value", !allSolved, (row) => shown(row.meanValue)],
    ["deviation", !allSolved, (row) => shown(row.sdValue)],
    ["best value", !allSolved, (row) => shown(row.bestValue)],
    ["mean gap, %", hasGaps, (row) => percent(row.meanGap)],
    ["best gap, %", hasGaps, (row) => percent(row.bestGap)],
    ["hits", hasGaps, (row) => String(row.hits ?? "–")],
    ["move", rows.some(({ move }) => move !== null), (row) => row.move ?? "–"],
    ["median time", true, (row) => formatSeconds(row.medianSeconds)],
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

/** A run that beats the best known value is a record, or shows that the value is of another problem. */
export function recordNote(rows: readonly SummaryRow[]): string | undefined {
  const beaten = new Set(rows.filter(({ bestGap }) => (bestGap ?? 0) < 0).map(({ problem }) => problem));
  if (beaten.size === 0) return undefined;
  return `runs beat the best known value of ${[...beaten].join(", ")}: check that it is of the same problem, with the same ends and metric`;
}

export function percent(gap: number | null | undefined): string {
  return gap === null || gap === undefined ? "–" : gap.toFixed(2);
}

/** Instances by algorithms: the mean gap and the hits of each, and last their means and sums. Undefined with no best known value. */
export function gapTable(all: readonly SummaryRow[]): string[][] | undefined {
  const rows = all.filter(({ bestKnown }) => bestKnown !== undefined);
  if (rows.length === 0) return undefined;
  const algorithms = [...new Set(rows.map(seriesName))];
  const instances = [...new Map(rows.map((row) => [`${row.n} ${row.problem}`, row])).values()];
  const cellsOf = (own: readonly SummaryRow[], due: number): string[] => {
    const total = (figure: (row: SummaryRow) => number): number => own.reduce((sum, row) => sum + figure(row), 0);
    const meanGap = total((row) => row.meanGap ?? NaN) / due;
    // A mean over fewer instances could not be compared with the others.
    if (own.length < due) return ["–", "–"];
    return [
      Number.isNaN(meanGap) ? "–" : percent(meanGap),
      `${total(({ hits = 0 }) => hits)}/${total(({ runs }) => runs)}`,
    ];
  };
  const across = (some: readonly SummaryRow[], due: number): string[] =>
    algorithms.flatMap((name) =>
      cellsOf(
        some.filter((row) => seriesName(row) === name),
        due,
      ),
    );
  return [
    ["instance", "n", "best known", ...algorithms.flatMap((name) => [`${name}: gap, %`, "hits"])],
    ...instances.map(({ problem, n, bestKnown = NaN }) => [
      problem,
      String(n),
      formatValue(bestKnown),
      ...across(
        rows.filter((row) => row.problem === problem && row.n === n),
        1,
      ),
    ]),
    ["all", "", "", ...across(rows, instances.length)],
  ];
}
