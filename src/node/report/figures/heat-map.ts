import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import type { Params } from "../../../core/params.ts";
import { xmlSafe } from "../../../core/text/markup.ts";
import { groupBy, namesWithout, type Sample, settingOf } from "../../experiments/sweep/samples.ts";
import { captionOf, type Captions } from "../captions.ts";
import { shown } from "../tables.ts";
import { columnName, figureCell } from "./figure-data.ts";
import { type Measure, measureNote, measureOf } from "./measure.ts";
import { movesNote } from "./series.ts";
import { type Figure, figure, plot } from "./svg.ts";
import { settingLabel } from "./vary-figure.ts";

const CELL = { width: 76, height: 34 };

type Value = Params[string] | undefined;
type Pair = readonly [string, string];

const valueOf = (sample: Sample, name: string): Value => (name === "n" ? sample.problem.n : settingOf(sample, name));

function valuesIn(samples: readonly Sample[], name: string): string[] {
  const values = new Set(samples.map((sample) => String(valueOf(sample, name))));
  return [...values].sort((a, b) => Number(a) - Number(b) || 0);
}

/** Three digits fit a cell. */
function inShort(value: number, { isRuntime }: Measure): string {
  if (!isRuntime && Math.abs(value) < 1e7) return shown(value);
  return new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 }).format(value);
}

/** `darknessOf` gives a mean its place on the scale of colours, from 0 for the best to 1. */
function heatMap(
  title: string,
  samples: readonly Sample[],
  [across, up]: Pair,
  measure: Measure,
  darknessOf: (mean: number) => number,
): Figure {
  const cells = samples.map((sample) => {
    const estimate = measure.of(sample);
    return {
      x: xmlSafe(String(valueOf(sample, across))),
      y: xmlSafe(String(valueOf(sample, up))),
      estimate,
      darkness: estimate && darknessOf(estimate.mean),
      text: estimate ? inShort(estimate.mean, measure) + (estimate.isPartial ? "*" : "") : "–",
    };
  });
  const [columns, rows] = [across, up].map((name) => valuesIn(samples, name).map(xmlSafe));
  const longest = (texts: string[]): number => 7 * extentOf(texts.map(({ length }) => length))[1];
  const marginLeft = Math.max(64, 36 + longest(rows));
  const measured = cells.filter(({ estimate }) => estimate);
  const labels = { labelAnchor: "center", labelArrow: "none", tickSize: 0 } as const;
  const drawing = plot({
    width: marginLeft + 20 + Math.max(CELL.width, 12 + longest(columns)) * columns.length,
    height: 58 + CELL.height * rows.length,
    marginLeft,
    padding: 0.03,
    x: { type: "band", domain: columns },
    y: { type: "band", domain: rows, reverse: true },
    color: { type: "linear", scheme: "viridis", domain: [0, 1] },
    marks: [
      Plot.cell(measured, { x: "x", y: "y", fill: ({ darkness = 0 }) => 1 - darkness }),
      Plot.text(
        measured.filter(({ darkness = 0 }) => darkness < 0.45),
        { x: "x", y: "y", text: "text", fill: "#000" },
      ),
      Plot.text(
        measured.filter(({ darkness = 0 }) => darkness >= 0.45),
        { x: "x", y: "y", text: "text", fill: "#fff" },
      ),
      Plot.text(
        cells.filter(({ estimate }) => !estimate),
        { x: "x", y: "y", text: "text" },
      ),
      Plot.axisX({ ...labels, label: settingLabel(across) }),
      Plot.axisY({ ...labels, label: settingLabel(up), labelOffset: marginLeft - 10 }),
    ],
  });
  const partial = cells.some(({ estimate }) => estimate?.isPartial)
    ? " * has unsolved runs, and is all evaluations per solved run."
    : "";
  const missing =
    measured.length < cells.length ? ` – has no ${measure.isRuntime ? "solved run" : "finite mean"}.` : "";
  const note = `${measure.label}. ${measureNote(measure, samples)}; lighter is better.${partial}${missing}${movesNote(samples)}`;
  const data = [
    [columnName(across), columnName(up), "mean", "low", "high"],
    // Row by row and with no cell left out, as a matrix plot needs them.
    ...rows.flatMap((y) =>
      columns.map((x) => {
        const { mean, low, high } = cells.find((cell) => cell.x === x && cell.y === y)?.estimate ?? {};
        return [x, y, mean, low, high].map(figureCell);
      }),
    ),
  ];
  return { title, note, svg: figure(title, [drawing], note), data };
}

/** Over the first two things that vary, of which n comes last: a map for each setting of all else, on one scale of colours. */
export function heatMaps(
  all: readonly Sample[],
  varied: readonly string[],
  captions: Captions,
): [stem: string, Figure][] {
  const varies = (samples: readonly Sample[], name: string): boolean => valuesIn(samples, name).length > 1;
  const [first, second] = [...varied, "n"].filter((name) => varies(all, name));
  if (second === undefined) return [];
  const pair: Pair = [first, second];
  const placed = all.filter((sample) => pair.every((name) => valueOf(sample, name) !== undefined));
  const subjectOf = (sample: Sample): string => {
    const { problem, algorithm } = namesWithout(sample, pair);
    const size = second === "n" ? "" : `, n = ${sample.problem.n}`;
    return `${captionOf({ algorithm, fastForward: sample.fastForward }, captions)} on ${problem}${size}`;
  };
  const maps = groupBy(placed, subjectOf).filter((samples) => pair.every((name) => varies(samples, name)));
  if (maps.length === 0) return [];
  const measure = measureOf(maps.flat());
  const scaled = (mean: number): number =>
    (measure.isRuntime ? Math.log(mean) : mean) * (measure.isHigherBetter ? -1 : 1);
  const [best, worst] = extentOf(
    maps
      .flat()
      .flatMap((sample) => measure.of(sample)?.mean ?? [])
      .map(scaled),
  );
  const darknessOf = (mean: number): number => (scaled(mean) - best) / (worst - best) || 0;
  return maps.map((samples) => {
    const { problem, algorithm } = namesWithout(samples[0], pair);
    const stem = [
      "heat",
      ...pair,
      problem.slice(0, 60),
      ...(second === "n" ? [] : [samples[0].problem.n]),
      algorithm.slice(0, 60),
    ];
    return [stem.join("-"), heatMap(subjectOf(samples[0]).slice(0, 120), samples, pair, measure, darknessOf)];
  });
}
