import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { forecastFor } from "../../experiments/prediction/predict.ts";
import { compareAlgorithms, seriesName } from "../../experiments/sweep/samples.ts";
import type { SummaryRow } from "../../experiments/sweep/summary.ts";
import { chartFigure, dodge, dodgeNote } from "./chart.ts";
import { seriesData } from "./figure-data.ts";
import { movesNote, RINGED_NOTE, runsNote, type Styler } from "./series.ts";
import { sizeAxis } from "./size-axis.ts";
import { dotLook, type Figure, lineLook, logAxis } from "./svg.ts";

/** What a runtime is divided by. */
export type Growth = [label: string, at: (n: number) => number];

/** No growth is known for `run`, which gets that of `prefix`. */
const GROWTHS: Record<string, Growth> = {
  ham: ["n²", (n) => n * n],
  onemax: ["n", (n) => n],
  inv: ["(n² ln n)", (n) => n * n * Math.log(Math.max(2, n))],
  prefix: ["n³", (n) => n ** 3],
};
GROWTHS.las = GROWTHS.inv;
GROWTHS.exc = GROWTHS.inv;
GROWTHS.run = GROWTHS.prefix;

const TITLES: Record<string, string> = { ham: "Ham", onemax: "OneMax" };
const PREDICTED = { strokeWidth: 7, strokeOpacity: 0.2, strokeLinecap: "round" } as const;

/**
 * The paper's Figure 1. A Θ(n²) runtime is a level line, and Θ(n² log n) a steady slope. Where a user's family gives no
 * growth, both axes are logarithmic.
 */
export function runtimeFigure(
  rows: readonly SummaryRow[],
  styler: Styler,
  { isBuiltIn, isModelled, ownGrowth }: { isBuiltIn: boolean; isModelled: boolean; ownGrowth?: Growth | undefined },
): Figure | undefined {
  const name = rows[0].problem;
  const known = isBuiltIn && Object.hasOwn(GROWTHS, name) ? GROWTHS[name] : ownGrowth;
  const [growth, growthAt] = known ?? [undefined, (): number => 1];
  const reached = rows.filter(({ solved }) => solved > 0);
  if (reached.length === 0) return undefined;
  const points = reached
    .sort(
      (a, b) =>
        compareAlgorithms(a.algorithm, b.algorithm) || Number(a.fastForward) - Number(b.fastForward) || a.n - b.n,
    )
    .map((row) => {
      // With every run solved this is the mean. Otherwise a mean over the lucky runs would flatter.
      const isPartial = row.solved < row.runs;
      const mean = (row.expectedRuntime ?? NaN) / growthAt(row.n);
      const scaled = (bound: number | null): number => (isPartial || bound === null ? mean : bound / growthAt(row.n));
      return {
        ...row,
        isPartial,
        mean,
        low: Math.max(growth ? 0 : mean / 3, scaled(row.ci95Low)),
        high: scaled(row.ci95High),
        datum: {
          x: row.n,
          y: mean,
          ...(!isPartial && row.runs > 1 && { low: scaled(row.ci95Low), high: scaled(row.ci95High) }),
        },
      };
    });
  const series = [...new Map(points.map((point) => [seriesName(point), styler(point)])).values()];
  const sizes = [...new Set(points.map(({ n }) => n))].sort((a, b) => a - b);
  const forecasts = (isModelled ? points : []).flatMap((point) => {
    const evaluations = forecastFor(point.n, point.algorithm)?.();
    return evaluations === undefined
      ? []
      : [{ ...point, mean: evaluations / growthAt(point.n), colour: styler(point).colour }];
  });
  // A band needs two ends, so a lone prediction among several sizes is drawn a little to either side.
  const predicted = forecasts.flatMap((point) => {
    if (forecasts.some(({ algorithm, n }) => algorithm === point.algorithm && n !== point.n)) return [point];
    return sizes.length > 1 ? [1 / 1.06, 1.06].map((factor) => ({ ...point, n: point.n * factor })) : [];
  });
  const algorithms = [...new Set(points.map(({ algorithm }) => algorithm))];
  const placeOf = (algorithm: string): { x: string; dx: number } => ({
    x: "n",
    ...dodge(algorithms.indexOf(algorithm), algorithms.length, sizes.length),
  });
  const marks = series.flatMap((entry) => {
    const { label, colour, dashed } = entry;
    const own = points.filter((point) => seriesName(point) === label);
    // A dashed line reaches back to the last size at which every evaluation was made.
    const start = dashed
      ? points.filter(({ algorithm, n }) => algorithm === own[0].algorithm && n < own[0].n).slice(-1)
      : [];
    const place = placeOf(own[0].algorithm);
    return [
      Plot.line([...start, ...own], { ...place, y: "mean", ...lineLook(entry) }),
      Plot.ruleX(
        own.filter(({ isPartial }) => !isPartial),
        { ...place, y1: "low", y2: "high", stroke: colour, marker: "tick" },
      ),
      Plot.dot(own, { ...place, y: "mean", ...dotLook(entry) }),
      Plot.dot(
        own.filter(({ isPartial }) => isPartial),
        { ...place, y: "mean", r: 8, stroke: colour },
      ),
    ];
  });
  const [smallest, largest] = extentOf(sizes);
  const [lowest, highest] = extentOf(points.flatMap(({ low, high }) => [low, high]));
  const logDomain = [lowest / 1.2, highest * 1.2];
  const bands = algorithms.map((algorithm) =>
    Plot.line(
      predicted.filter((point) => point.algorithm === algorithm).sort((a, b) => a.n - b.n),
      { ...placeOf(algorithm), y: "mean", stroke: "colour", ...PREDICTED },
    ),
  );
  const model = predicted.length > 0 ? " The pale bands are predicted by a model." : "";
  const ringed = points.some(({ isPartial }) => isPartial) ? RINGED_NOTE : "";
  const omitted = reached.length < rows.length ? " Points with no solved run are left out." : "";
  const note = `Lower is better. Means of ${runsNote(points.map(({ runs }) => runs))}, with 95% confidence intervals.${dodgeNote(algorithms.length)}${movesNote(rows)}${model}${ringed}${omitted}${styler.choice}`;
  return chartFigure({
    title: `Running time on ${isBuiltIn && Object.hasOwn(TITLES, name) ? TITLES[name] : name.slice(0, 60)}`,
    x: { scale: { type: "log", domain: [smallest / 1.25, largest * 1.25], inset: 6 }, axis: sizeAxis(sizes) },
    y: growth
      ? { scale: { domain: [0, highest * 1.02], nice: true }, axis: { label: `Evaluations / ${growth}` } }
      : { scale: { type: "log", domain: logDomain }, axis: logAxis("Evaluations", logDomain) },
    height: 440,
    marks: [...bands, ...marks],
    key: series,
    note,
    data: seriesData("n", [
      ...series.map(({ label }) => ({
        label,
        points: points.filter((point) => seriesName(point) === label).map(({ datum }) => datum),
      })),
      ...[...new Set(forecasts.map(({ algorithm }) => algorithm))].map((algorithm) => ({
        label: `${algorithm} predicted`,
        points: forecasts.filter((point) => point.algorithm === algorithm).map(({ n, mean }) => ({ x: n, y: mean })),
      })),
    ]),
  });
}
