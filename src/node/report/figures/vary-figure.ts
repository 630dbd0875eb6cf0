import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { describe } from "../../experiments/statistics.ts";
import { gapOf } from "../../experiments/sweep/gaps.ts";
import { type Sample, seriesName } from "../../experiments/sweep/samples.ts";
import { splitLabel } from "../../experiments/sweep/vary.ts";
import type { Captions } from "../captions.ts";
import { type Axis, chartFigure, dodge, dodgeNote } from "./chart.ts";
import { movesNote, runsNote, stylerFor } from "./series.ts";
import { dotLook, type Figure, lineLook, logAxis } from "./svg.ts";

/** A list of so many fixed λ is a grid, even if it was written out. */
const LEAST_GRID = 5;

/** The settings that get a figure. */
export function variedSettings(samples: readonly Sample[], varied: readonly string[] = []): string[] {
  const lambdas = new Set(
    samples.map(({ algorithm }) => Number(splitLabel(algorithm, "lambda").value)).filter(Number.isFinite),
  );
  return [...new Set([...varied, ...(lambdas.size >= LEAST_GRID ? ["lambda"] : [])])];
}

/** What is plotted of each run: its evaluations where all were solved, and otherwise its gap or its value. */
function measureOf(samples: readonly Sample[]): {
  label: string;
  isHigherBetter?: boolean;
  of(sample: Sample): number[];
} {
  const [{ problem }] = samples;
  if (samples.every(({ solvedEvaluations, values }) => solvedEvaluations.length === values.length))
    return { label: "Evaluations", of: ({ solvedEvaluations }) => solvedEvaluations };
  if (!problem.bestKnown)
    return {
      label: `Value (${problem.minimize ? "less" : "more"} is better)`,
      isHigherBetter: !problem.minimize,
      of: ({ values }) => values,
    };
  return { label: "Gap to the best known, %", of: ({ values }) => values.map((value) => gapOf(value, problem) ?? NaN) };
}

function scaleOf(label: string, values: readonly number[], ratio: number): Axis {
  const [low, high] = extentOf(values);
  const domain = [low / 1.15, high * 1.15];
  if (low > 0 && high / low >= ratio) return { scale: { type: "log", domain, inset: 6 }, axis: logAxis(label, domain) };
  return { scale: { inset: 12, nice: true }, axis: { label, ticks: 6, tickFormat: high >= 1000 ? "~s" : undefined } };
}

/** The result on one problem against a setting. An algorithm that has no value of it is a level line. */
export function varyFigure(samples: readonly Sample[], setting: string, captions?: Captions): Figure | undefined {
  const measure = measureOf(samples);
  const all = samples.flatMap((sample) => {
    const { mean, low, high } = describe(measure.of(sample));
    const { value, rest } = splitLabel(sample.algorithm, setting);
    return mean !== null && Number.isFinite(mean)
      ? { sample, value, rest, mean, low: low ?? mean, high: high ?? mean }
      : [];
  });
  const isNumeric = all.filter(({ value }) => Number.isFinite(Number(value))).length > 1;
  const isPlaced = ({ value }: { value?: string }): boolean =>
    isNumeric ? Number.isFinite(Number(value)) : value !== undefined;
  const points = all
    .filter(isPlaced)
    .map((point) => ({
      ...point,
      x: isNumeric ? Number(point.value) : point.value,
      algorithm: point.rest,
      fastForward: point.sample.fastForward,
    }))
    .sort((a, b) => Number(a.x) - Number(b.x) || 0);
  if (points.length < 2) return undefined;
  const levels = all.filter((point) => !isPlaced(point));
  const styler = stylerFor([...points, ...levels.map(({ sample }) => sample)], captions);
  const series = [...new Map(points.map((point) => [seriesName(point), styler(point)])).values()];
  const name = setting === "lambda" ? "λ" : setting;
  const x: Axis = isNumeric
    ? scaleOf(
        name,
        points.map((point) => Number(point.x)),
        8,
      )
    : { scale: { type: "point" }, axis: { label: name } };
  const y = scaleOf(
    measure.label,
    all.flatMap(({ low, high, mean }) => [mean > 0 && low <= 0 ? mean : low, high]),
    20,
  );
  const marks = series.flatMap((entry, index) => {
    const place = { x: "x", ...dodge(index, series.length, new Set(points.map((point) => point.x)).size) };
    const own = points.filter((point) => seriesName(point) === entry.label);
    return [
      isNumeric ? Plot.line(own, { ...place, y: "mean", ...lineLook(entry) }) : null,
      Plot.ruleX(own, { ...place, y1: "low", y2: "high", stroke: entry.colour, marker: "tick", clip: true }),
      Plot.dot(own, { ...place, y: "mean", ...dotLook(entry) }),
    ];
  });
  const rules = levels.flatMap(({ sample, mean }) => [
    Plot.ruleY([mean], lineLook(styler(sample))),
    Plot.dot([mean], { y: (level: number) => level, frameAnchor: "right", ...dotLook(styler(sample)) }),
  ]);
  const { problem } = samples[0];
  const note = `${measure.isHigherBetter ? "Higher" : "Lower"} is better. Means of ${runsNote(samples.map(({ values }) => values.length))}, with 95% confidence intervals.${dodgeNote(series.length)}${movesNote(samples)}`;
  const key = [...series, ...levels.map(({ sample }) => styler(sample))];
  const title = `The effect of ${name}: ${problem.name.slice(0, 60)}, n = ${problem.n}`;
  return chartFigure({ title, x, y, height: 400, marks: [...rules, ...marks], key, note });
}
