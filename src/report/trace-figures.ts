import * as Plot from "@observablehq/plot";
import { extentOf } from "../base/extent.ts";
import { meets } from "../base/ties.ts";
import type { RunRecord } from "../experiments/sweep/record.ts";
import type { Sample } from "../experiments/sweep/samples.ts";
import { nextLevel, type TracePoint } from "../solver/run/trace.ts";
import { runsNote, type Styler } from "./series.ts";
import { axes, dotLook, figure, legend, lineLook, logTicks, plot } from "./svg.ts";

/** Some runs of one algorithm, on the problem that a figure is about. */
export interface Traced {
  sample: Sample;
  runs: RunRecord[];
}

interface Curve {
  sample: Sample;
  points: { target: number; y: number }[];
}

const TARGETS = 80;

/** The levels that traces hit exactly; with no known optimum, values that crowd toward the best one found. */
function targetsFor(traced: readonly Traced[]): number[] {
  const { optimum, minimize, n } = traced[0].sample.problem;
  const [low, high] = extentOf(
    traced.flatMap(({ runs }) => runs.flatMap(({ trace }) => trace.map(([, value]) => value))),
  );
  if (optimum === null) {
    const [best, worst] = minimize ? [low, high] : [high, low];
    return Array.from({ length: TARGETS + 1 }, (_, k) => best + (worst - best) * (1 - k / TARGETS) ** 3);
  }
  const targets: number[] = [];
  for (
    let distance = minimize ? high - optimum : optimum - low;
    distance > 0;
    targets.push(optimum + (minimize ? distance : -distance))
  )
    distance = nextLevel(Math.max(optimum, n), distance);
  return targets;
}

function curvesOf(traced: readonly Traced[], measure: (hits: TracePoint[], missed: RunRecord[]) => number): Curve[] {
  const targets = targetsFor(traced);
  return traced.map(({ sample, runs }) => {
    const { problem } = sample;
    const points = targets.flatMap((target) => {
      const found = runs.map(({ trace }) => trace.find(([, value]) => meets(value, target, problem.minimize, problem)));
      const hits = found.filter((hit) => hit !== undefined);
      return hits.length === 0
        ? []
        : [
            {
              target,
              y: measure(
                hits,
                runs.filter((_, k) => !found[k]),
              ),
            },
          ];
    });
    return { sample, points };
  });
}

function curveFigure(title: string, label: string, curves: Curve[], styler: Styler, note: string): string | undefined {
  const [low, high] = extentOf(curves.flatMap(({ points }) => points.map(({ y }) => y)));
  if (low > high) return undefined;
  const { name, n, minimize } = curves[0].sample.problem;
  const domain = [low / 1.15, high * 1.15];
  const drawing = plot({
    width: 660,
    height: 400,
    x: { reverse: minimize, inset: 8 },
    y: { type: "log", domain },
    marks: [
      ...axes({ label: "Value reached", ticks: 6 }, { label, ticks: logTicks(domain[0], domain[1]), tickFormat: "~s" }),
      ...curves.flatMap(({ sample, points }, index) => {
        const entry = styler(sample);
        const marked = points.filter((_, k) => (k + index) % Math.ceil(points.length / 10) === 0);
        return [
          Plot.line(points, { x: "target", y: "y", ...lineLook(entry) }),
          Plot.dot(marked, { x: "target", y: "y", ...dotLook(entry), r: 3 }),
        ];
      }),
    ],
  });
  const restarted = curves.some(({ sample }) => sample.restartedRuns > 0);
  return figure(
    `${title}: ${name.slice(0, 60)}, n = ${n}`,
    [drawing, legend(curves.map(({ sample }) => styler(sample)))],
    restarted ? `${note} With restarts.` : note,
  );
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export function fixedTargetFigure(traced: readonly Traced[], styler: Styler): string | undefined {
  const curves = curvesOf(
    traced,
    (hits, missed) => (sum(hits.map(([at]) => at)) + sum(missed.map((run) => run.evaluations))) / hits.length,
  );
  const note = `Expected running time over ${runsNote(traced.map(({ runs }) => runs.length))}: all evaluations spent on a value, per run that reached it.`;
  return curveFigure("Fixed-target curves", "Evaluations", curves, styler, note);
}

export function lambdaFigure(all: readonly Traced[], styler: Styler): string | undefined {
  const traced = all.filter(({ sample }) => sample.algorithm.startsWith("ga"));
  if (traced.length === 0) return undefined;
  const curves = curvesOf(traced, (hits) => sum(hits.map(([, , lambda]) => lambda)) / hits.length);
  // The start was found by no λ.
  for (const curve of curves) curve.points = curve.points.slice(1);
  if (curves.every(({ points }) => points.every(({ y }) => Math.abs(y - points[0].y) < 1e-6))) return undefined;
  const note = `The λ of the iteration that first reached each value; means of ${runsNote(traced.map(({ runs }) => runs.length))}.`;
  return curveFigure("λ over a run", "λ", curves, styler, note);
}
