import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { theoryOnHam } from "../../../problems/benchmarks/ham.ts";
import type { LandscapeCell, LandscapeData } from "../../experiments/landscape/cells.ts";
import { LATTICE_STEP } from "../../experiments/landscape/record.ts";
import { bestLambdaPath, columnsOf, evaluationsPerGain } from "../../experiments/prediction/map.ts";
import { LEAST_VALIDATED } from "../../experiments/prediction/predict.ts";
import { runsNote } from "./series.ts";
import { axes, type Drawing, figure, logTicks, plot } from "./svg.ts";

const HEIGHT = 440;
const MOST_COLUMNS = 256;
const SHADES = 40;
const HALF_STEP = Math.sqrt(LATTICE_STEP);
const COLOUR = { type: "linear", scheme: "viridis", domain: [0, 1] } as const;

/** Tiles overlap a little, or rounding would leave white lines between them. */
const SEAMLESS = { shapeRendering: "crispEdges", insetRight: -0.3, insetTop: -0.3 };

interface Tile {
  lambda: number;
  from: number;
  to: number;
  shade: number;
}

/** Pools distances where there are more than pixels, and joins neighbours of one shade, to keep the file small. */
function tilesOf(cells: readonly LandscapeCell[], n: number): Tile[] {
  const width = Math.ceil(n / MOST_COLUMNS);
  const pooled = new Map<string, { lambda: number; column: number; cost: number; count: number }>();
  for (const { lambda, distance, improvements, evaluationsPerImprovement } of cells) {
    const column = Math.floor((distance - 1) / width);
    const pool = pooled.get(`${lambda} ${column}`) ?? { lambda, column, cost: 0, count: 0 };
    pool.count += improvements;
    pool.cost += (evaluationsPerImprovement * improvements - pool.cost * improvements) / pool.count;
    pooled.set(`${lambda} ${column}`, pool);
  }
  const least: number[] = [];
  for (const { column, cost } of pooled.values()) least[column] = Math.min(least[column] ?? Infinity, cost);
  const tiles: Tile[] = [];
  for (const { lambda, column, cost } of pooled.values()) {
    const shade = Math.round((SHADES * least[column]) / cost) / SHADES;
    const [from, to] = [column * width + 0.5, Math.min(n, (column + 1) * width) + 0.5];
    const last = tiles.at(-1);
    if (last?.lambda === lambda && last.to === from && last.shade === shade) last.to = to;
    else tiles.push({ lambda, from, to, shade });
  }
  return tiles;
}

function colourBar(): Drawing {
  const shades = Array.from({ length: SHADES }, (_, k) => k / SHADES);
  return plot({
    width: 90,
    height: HEIGHT,
    marginLeft: 0,
    marginRight: 72,
    x: { axis: null },
    color: COLOUR,
    marks: [
      Plot.rect(shades, {
        y1: (y) => y,
        y2: (y) => y + 1 / SHADES,
        fill: (y) => y + 0.5 / SHADES,
        ...SEAMLESS,
      }),
      Plot.axisY({
        anchor: "right",
        label: "Rate of improvement, relative to the best λ",
        labelAnchor: "center",
        labelArrow: "none",
        labelOffset: 56,
        ticks: 5,
      }),
    ],
  });
}

/** `path` is left out where it leaves the map. */
function linesOf(path: number[][], stroke: string, most: number): Plot.Markish[] {
  const shown = path.filter(([, lambda]) => lambda <= most * HALF_STEP);
  return [Plot.line(shown, { stroke: "white", strokeWidth: 3.5 }), Plot.line(shown, { stroke, strokeWidth: 1.6 })];
}

/** The paper's Figure 2, with the λ of the `theory` policy and the model's best λ drawn over it. */
function mapFigure(n: number, tiles: Tile[], title: string, note: string, isModelled: boolean): string {
  const [least, most] = extentOf(tiles.map(({ lambda }) => lambda));
  const theory = theoryOnHam(n);
  const stride = Math.ceil(n / 1024);
  const distances = Array.from({ length: Math.ceil((n - 1) / stride) }, (_, k) => 2 + k * stride);
  const map = plot({
    width: 680,
    height: HEIGHT,
    x: { domain: [1.5, n + 0.5], clamp: true },
    y: { type: "log", domain: [least / HALF_STEP, most * HALF_STEP] },
    color: COLOUR,
    marks: [
      Plot.rect(tiles, {
        x1: "from",
        x2: "to",
        y1: (tile: Tile) => tile.lambda / HALF_STEP,
        y2: (tile: Tile) => tile.lambda * HALF_STEP,
        fill: "shade",
        ...SEAMLESS,
      }),
      ...linesOf(
        distances.map((distance) => [distance, theory(n - distance)]),
        "#d7191c",
        most,
      ),
      ...linesOf(isModelled ? bestLambdaPath(n) : [], "#111", most),
      ...axes(
        { label: "Distance to the optimum" },
        { label: "λ", ticks: logTicks(least, most), tickFormat: "~g" },
      ).slice(1),
    ],
  });
  const lines = `Red: the theory policy (Theorem 4.5).${isModelled ? " Black: the best λ, as predicted." : ""}`;
  return figure(title, [map, colourBar()], `${note} ${lines}`);
}

export function landscapeFigure({ n, cells, runs, fastForward, manifest }: LandscapeData): string {
  const title = `Parameter landscape on Ham, n = ${n}${fastForward ? " (fast-forward)" : ""}`;
  const note = `${runsNote(runs)} for each λ${fastForward ? ", fast-forwarded" : ""}.`;
  return mapFigure(
    n,
    tilesOf(cells, n),
    title,
    note,
    n >= LEAST_VALIDATED && manifest.settings.variant === "practical",
  );
}

export function predictedLandscapeFigure(n: number, maxLambda: number): string {
  const lattice = Array.from({ length: 1 + Math.log(maxLambda) / Math.log(LATTICE_STEP) }, (_, k) => LATTICE_STEP ** k);
  const tiles = columnsOf(n).flatMap(({ from, to, distance }) => {
    const costs = lattice.map((lambda) => evaluationsPerGain(n, distance, lambda));
    const least = Math.min(...costs);
    return lattice.map((lambda, k) => ({ lambda, from: from + 0.5, to: to + 0.5, shade: least / costs[k] }));
  });
  return mapFigure(n, tiles, `Predicted parameter landscape on Ham, n = ${n}`, "From a model; no run was made.", true);
}
