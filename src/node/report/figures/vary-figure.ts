import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { namesWithout, paramNamesIn, type Sample, seriesName, settingOf } from "../../experiments/sweep/samples.ts";
import { splitLabel } from "../../experiments/sweep/vary.ts";
import type { Captions } from "../captions.ts";
import { type Axis, chartFigure, dodge, dodgeNote } from "./chart.ts";
import { seriesData } from "./figure-data.ts";
import { type Estimate, measureNote, measureOf } from "./measure.ts";
import { movesNote, RINGED_NOTE, stylerFor } from "./series.ts";
import { dotLook, type Figure, lineLook, logAxis } from "./svg.ts";

/** A list of so many fixed λ is a grid, even if it was written out. */
const LEAST_GRID = 5;

/** The settings that get a figure. */
export function variedSettings(samples: readonly Sample[], varied: readonly string[] = []): string[] {
  const lambdas = new Set(
    samples.map(({ algorithm }) => Number(splitLabel(algorithm, "lambda").value)).filter(Number.isFinite),
  );
  const params = paramNamesIn(samples);
  const differs = (name: string): boolean => new Set(samples.map((sample) => settingOf(sample, name))).size > 1;
  return [...new Set([...varied, ...params.filter(differs), ...(lambdas.size >= LEAST_GRID ? ["lambda"] : [])])];
}

function scaleOf(label: string, values: readonly number[], ratio: number): Axis {
  const [low, high] = extentOf(values);
  const domain = [low / 1.15, high * 1.15];
  if (low > 0 && high / low >= ratio) return { scale: { type: "log", domain, inset: 6 }, axis: logAxis(label, domain) };
  const isFewCounts = high - low < 6 && values.every(Number.isInteger);
  if (isFewCounts) return { scale: { inset: 24 }, axis: { label, ticks: [...new Set(values)], tickFormat: "d" } };
  return { scale: { inset: 12, nice: true }, axis: { label, ticks: 6, tickFormat: high >= 1000 ? "~s" : undefined } };
}

export const settingLabel = (setting: string): string => (setting === "lambda" ? "λ" : setting);

/**
 * The result at one size against an algorithm's setting, or a family's param. An algorithm that has no value of it is a
 * level line.
 */
export function varyFigure(
  samples: readonly Sample[],
  setting: string,
  captions?: Captions,
  choice = "",
): Figure | undefined {
  const measure = measureOf(samples);
  const all = samples.flatMap((sample) => {
    const [estimate, value] = [measure.of(sample), settingOf(sample, setting)];
    const rest = namesWithout(sample, [setting]).algorithm;
    return estimate ? { sample, value: value === undefined ? undefined : String(value), rest, ...estimate } : [];
  });
  const isNumeric = all.filter(({ value }) => Number.isFinite(Number(value))).length > 1;
  const isPlaced = ({ value }: { value?: string }): boolean =>
    isNumeric ? Number.isFinite(Number(value)) : value !== undefined;
  const points = all
    .filter(isPlaced)
    .map((point) => ({
      ...point,
      x: isNumeric ? Number(point.value) : String(point.value),
      algorithm: point.rest,
      fastForward: point.sample.fastForward,
    }))
    .sort((a, b) => Number(a.x) - Number(b.x) || 0);
  if (points.length < 2) return undefined;
  const levels = all.filter((point) => !isPlaced(point));
  const styler = stylerFor([...points, ...levels.map(({ sample }) => sample)], captions);
  const series = [...new Map(points.map((point) => [seriesName(point), styler(point)])).values()];
  const name = settingLabel(setting);
  const x: Axis = isNumeric
    ? scaleOf(
        name,
        points.map((point) => Number(point.x)),
        8,
      )
    : { scale: { type: "point" }, axis: { label: name } };
  const y = scaleOf(
    measure.label,
    all.flatMap(({ mean, low = mean, high = mean }) => [mean > 0 && low <= 0 ? mean : low, high]),
    20,
  );
  const floor = y.scale.type === "log" ? Number([...(y.scale.domain ?? [])][0]) / 2 : -Infinity;
  const marks = series.flatMap((entry, index) => {
    const place = { x: "x", ...dodge(index, series.length, new Set(points.map((point) => point.x)).size) };
    const own = points.filter((point) => seriesName(point) === entry.label);
    return [
      isNumeric ? Plot.line(own, { ...place, y: "mean", ...lineLook(entry) }) : null,
      Plot.ruleX(
        own.filter(({ low }) => low !== undefined),
        {
          ...place,
          y1: ({ low }: Estimate) => Math.max(Number(low), floor),
          y2: "high",
          stroke: entry.colour,
          marker: "tick",
          clip: true,
        },
      ),
      Plot.dot(own, { ...place, y: "mean", ...dotLook(entry) }),
      Plot.dot(
        own.filter(({ isPartial }) => isPartial),
        { ...place, y: "mean", r: 8, stroke: entry.colour },
      ),
    ];
  });
  const rules = levels.flatMap(({ sample, mean }) => [
    Plot.ruleY([mean], lineLook(styler(sample))),
    Plot.dot([mean], { y: (level: number) => level, frameAnchor: "right", ...dotLook(styler(sample)) }),
  ]);
  const ringed = all.some(({ isPartial }) => isPartial) ? RINGED_NOTE : "";
  const omitted =
    all.length < samples.length
      ? ` Points with no ${measure.isRuntime ? "solved run" : "finite mean"} are left out.`
      : "";
  const note = `${measureNote(measure, samples)}, with 95% confidence intervals.${dodgeNote(series.length)}${movesNote(samples)}${ringed}${omitted}${choice}`;
  const key = [...series, ...levels.map(({ sample }) => styler(sample))];
  const title = `The effect of ${name}: ${namesWithout(samples[0], [setting]).problem.slice(0, 60)}, n = ${samples[0].problem.n}`;
  const data = seriesData(setting, [
    ...series.map(({ label }) => ({
      label,
      points: points.filter((point) => seriesName(point) === label).map((point) => ({ ...point, y: point.mean })),
    })),
    ...levels.map((level) => ({
      label: seriesName(level.sample),
      points: points.map(({ x }) => ({ ...level, x, y: level.mean })),
    })),
  ]);
  return chartFigure({ title, x, y, height: 400, marks: [...rules, ...marks], key, note, data });
}
