import * as Plot from "@observablehq/plot";
import { methodOf } from "../../../algorithms/index.ts";
import { formatCount, formatValue } from "../../../core/text/notation.ts";
import type { Problem } from "../../../problems/index.ts";
import { quantityOf } from "../../../problems/quantity.ts";
import { type PlanarPoints, planarPoints } from "../../../problems/tsp/planar.ts";
import type { Result } from "../../../solver/run/result.ts";
import { mapOf } from "./map.ts";
import { axes, type Drawing, figure, logTicks, plot, styleOf } from "./svg.ts";

const HEIGHT = 420;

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

function tour({ points, period }: PlanarPoints, { solution, names }: Result, open: boolean): Drawing {
  const trip = [...solution.keys(), ...(open ? [] : [0])];
  return mapOf({ points: solution.map((stop) => points[stop]), period }, [trip], names, HEIGHT);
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
