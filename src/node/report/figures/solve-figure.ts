import * as Plot from "@observablehq/plot";
import { methodOf } from "../../../algorithms/index.ts";
import { extentOf } from "../../../core/extent.ts";
import { labelsThatFit } from "../../../core/text/labels.ts";
import { xmlSafe } from "../../../core/text/markup.ts";
import { formatCount, formatValue } from "../../../core/text/notation.ts";
import type { Problem } from "../../../problems/index.ts";
import { quantityOf } from "../../../problems/quantity.ts";
import { planarPoints } from "../../../problems/tsp/planar.ts";
import type { Result } from "../../../solver/run/result.ts";
import { axes, type Drawing, figure, logTicks, plot, styleOf } from "./svg.ts";

const HEIGHT = 420;
const MAP_SIDE = HEIGHT - 48;
const MOST_DOTS = 2000;
const MOST_NAMES = 60;

function convergence({ trace = [], evaluations, value }: Result, label: string): Drawing {
  const steps = [...trace, [Math.max(2, evaluations), value]].filter(([, best]) => Number.isFinite(best));
  const end = Math.max(2, evaluations);
  return plot({
    width: 560,
    height: HEIGHT,
    marginLeft: 84,
    x: { type: "log", domain: [1, end] },
    y: { nice: true, inset: 6 },
    marks: [
      ...axes(
        { label: "Evaluations", ticks: logTicks(1, end), tickFormat: "~s" },
        { label, labelOffset: 74, tickFormat: Math.abs(value) >= 1e6 ? "~s" : undefined },
      ),
      Plot.line(steps, { curve: "step-after", stroke: styleOf(0).colour, strokeWidth: 1.8 }),
    ],
  });
}

function tour(points: number[][], { solution, names }: Result, open: boolean): Drawing {
  const stops = solution.map((stop) => points[stop]);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extentOf(stops.map((stop) => stop[axis])));
  // Both axes get one scale, so the map is not stretched.
  const reach = 0.5 * Math.max(right - left, top - bottom) || 1;
  const around = (low: number, high: number): Plot.ScaleOptions => ({
    axis: null,
    domain: [(low + high) / 2 - reach, (low + high) / 2 + reach],
  });
  const pixels = MAP_SIDE / (2 * reach);
  const labels = (names && stops.length <= MOST_NAMES ? stops : []).map(([x, y], k) => {
    const text = xmlSafe(names?.[k].slice(0, 30) ?? "");
    const width = 5.6 * text.length;
    return { text, x, y, left: x * pixels - width / 2, bottom: y * pixels, width, height: 11 };
  });
  const few = stops.length <= MOST_DOTS;
  return plot({
    width: HEIGHT + 40,
    height: HEIGHT,
    marginLeft: 44,
    marginRight: 44,
    marginTop: 20,
    marginBottom: 28,
    x: around(left, right),
    y: around(bottom, top),
    marks: [
      Plot.line(open ? stops : [...stops, stops[0]], { stroke: styleOf(0).colour, strokeWidth: few ? 1.4 : 0.3 }),
      few ? Plot.dot(stops, { r: stops.length > 200 ? 1.2 : 2.5, fill: "#111" }) : null,
      Plot.text(labelsThatFit(labels), { x: "x", y: "y", text: "text", dy: -9, fontSize: 10 }),
    ],
  });
}

/** One run: how the best value moved, and the tour where the stops have places. */
export function solveFigure(problem: Problem, result: Result): string {
  const points = planarPoints(problem);
  const { quantity, unit } = quantityOf(problem);
  const drawings = [
    convergence(result, `${quantity[0].toUpperCase()}${quantity.slice(1)}${unit ? ` (${unit})` : ""}, best so far`),
    ...(points && problem.type === "tsp" ? [tour(points, result, problem.open)] : []),
  ];
  const kind = result.fastForward ? " (fast-forward)" : "";
  const note = `${methodOf(result)}${kind}, seed ${result.seed}, ${formatCount(result.evaluations)} evaluations.`;
  return figure(
    `${result.problem.slice(0, 60)}, n = ${result.n}: ${formatValue(result.value)}${unit ? ` ${unit}` : ""}`,
    drawings,
    note,
  );
}
