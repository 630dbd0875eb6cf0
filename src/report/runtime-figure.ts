import * as Plot from "@observablehq/plot";
import { extentOf } from "../base/extent.ts";
import { compareAlgorithms, type Sample, seriesName } from "../experiments/sweep/samples.ts";
import { summaryOf } from "../experiments/sweep/summary.ts";
import { runsNote, type Styler } from "./series.ts";
import { axes, dotLook, figure, legend, lineLook, plot } from "./svg.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function sizeLabel(n: number): string {
  const power = Math.log2(n);
  return Number.isInteger(power)
    ? `2${String(power).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`
    : String(n);
}

/** The paper's Figure 1. A Θ(n²) runtime is a level line, and Θ(n² log n) a steady slope. */
export function runtimeFigure(samples: readonly Sample[], styler: Styler): string | undefined {
  const linear = samples[0].problem.type === "onemax";
  // A mean over the lucky runs alone would flatter, so a point needs all its runs solved.
  const whole = samples.filter((sample) => sample.solvedEvaluations.length === sample.values.length);
  if (whole.length === 0) return undefined;
  const points = whole
    .map(summaryOf)
    .sort(
      (a, b) =>
        compareAlgorithms(a.algorithm, b.algorithm) || Number(a.fastForward) - Number(b.fastForward) || a.n - b.n,
    )
    .map((row) => {
      const scaled = (value: number | null): number =>
        (value ?? row.meanEvaluations ?? NaN) / row.n ** (linear ? 1 : 2);
      return {
        ...row,
        mean: scaled(row.meanEvaluations),
        low: Math.max(0, scaled(row.ci95Low)),
        high: scaled(row.ci95High),
      };
    });
  const series = [...new Map(points.map((point) => [seriesName(point), styler(point)])).values()];
  const marks = series.flatMap((entry) => {
    const { label, colour, dashed } = entry;
    const own = points.filter((point) => seriesName(point) === label);
    // A dashed line reaches back to the last size at which every evaluation was made.
    const start = dashed
      ? points.filter(({ algorithm, n }) => algorithm === own[0].algorithm && n < own[0].n).slice(-1)
      : [];
    return [
      Plot.line([...start, ...own], { x: "n", y: "mean", ...lineLook(entry) }),
      Plot.ruleX(own, { x: "n", y1: "low", y2: "high", stroke: colour, marker: "tick" }),
      Plot.dot(own, { x: "n", y: "mean", ...dotLook(entry) }),
    ];
  });
  const sizes = [...new Set(points.map(({ n }) => n))].sort((a, b) => a - b);
  const [smallest, largest] = extentOf(sizes);
  const drawing = plot({
    width: 660,
    height: 440,
    x: { type: "log", domain: [smallest / 1.25, largest * 1.25] },
    y: { domain: [0, extentOf(points.map(({ high }) => high))[1] * 1.02], nice: true },
    marks: [
      ...axes(
        {
          label: "Problem size n",
          ticks: sizes.filter((_, k) => k % Math.ceil(sizes.length / 18) === 0),
          // A log scale would blank some labels of a tickFormat.
          text: sizeLabel,
          fontVariant: "normal",
        },
        { label: `Evaluations / ${linear ? "n" : "n²"}` },
      ),
      ...marks,
    ],
  });
  const omitted = whole.length < samples.length ? " Points with unsolved runs are left out." : "";
  const note = `Means of ${runsNote(points.map(({ runs }) => runs))}, with 95% confidence intervals.${omitted}`;
  return figure(`Running time on ${linear ? "OneMax" : "Ham"}`, [drawing, legend(series)], note);
}
