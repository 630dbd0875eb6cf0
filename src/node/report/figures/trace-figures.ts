import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { meets } from "../../../core/ties.ts";
import { nextLevel, type TracePoint } from "../../../solver/run/trace.ts";
import { budgetAt } from "../../experiments/sweep/budgets.ts";
import type { Sample } from "../../experiments/sweep/samples.ts";
import { type Axis, chartFigure } from "./chart.ts";
import { byEvaluations, byLimit, type Course, type Followed, type Traced } from "./courses.ts";
import { seriesData } from "./figure-data.ts";
import { GapScale } from "./gap-scale.ts";
import { movesNote, runsNote, type Styler } from "./series.ts";
import { dotLook, type Figure, lineLook, logAxis } from "./svg.ts";

interface Curve {
  sample: Sample;
  /** A logarithmic axis has a place that stands for 0. `datum` then has the true numbers. */
  points: { x: number; y: number; datum?: { x: number; y: number } }[];
}

/** Values to reach, and where each stands on its axis. */
interface Targets extends Axis {
  targets: { value: number; x: number; isZero?: boolean }[];
}

const STEPS = 80;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function evenlyInLog(from: number, to: number): number[] {
  return Array.from({ length: STEPS + 1 }, (_, k) => (k === STEPS ? to : from * (to / from) ** (k / STEPS)));
}

function logScale(label: string, values: readonly number[]): Axis {
  const [low, high] = extentOf(values);
  const domain = [low / 1.15, high * 1.15];
  return { scale: { type: "log", domain }, axis: logAxis(label, domain) };
}

/** The levels that traces hit exactly; with no known optimum, gaps that shrink toward the best value. */
function targetsFor(followed: readonly Followed[]): Targets {
  const { optimum, minimize, n } = followed[0].sample.problem;
  const values = followed.flatMap(({ courses }) => courses.flatMap(({ trace }) => trace.map(([, value]) => value)));
  if (optimum === null) {
    const scale = new GapScale(followed.map(({ sample }) => sample));
    const gaps = values.map((value) => scale.gapOf(value));
    const { zero, domain, axis } = scale.axisFor(gaps);
    const targets = evenlyInLog(extentOf(gaps)[1] || zero, zero).map((x) => ({
      x,
      isZero: x <= zero,
      value: scale.valueAt(x > zero ? x : 0),
    }));
    return { targets: targets.filter(({ x }) => x >= domain[0]), scale: { type: "log", domain, reverse: true }, axis };
  }
  const [low, high] = extentOf(values);
  const targets: Targets["targets"] = [];
  for (let distance = minimize ? high - optimum : optimum - low; distance > 0;) {
    distance = nextLevel(Math.max(optimum, n), distance);
    const value = optimum + (minimize ? distance : -distance);
    targets.push({ value, x: value });
  }
  return { targets, scale: { reverse: minimize, inset: 8 }, axis: { label: "Value reached", ticks: 6 } };
}

function firstHit({ trace }: Course, target: number, { problem }: Sample): TracePoint | undefined {
  return trace.find(([, value]) => meets(value, target, problem.minimize, problem));
}

function curvesOf(
  followed: readonly Followed[],
  { targets }: Targets,
  measure: (hits: TracePoint[], missed: Course[]) => number,
): Curve[] {
  return followed.map(({ sample, courses }) => {
    const points = targets.flatMap(({ value: target, x, isZero }) => {
      const found = courses.map((course) => firstHit(course, target, sample));
      const hits = found.filter((hit) => hit !== undefined);
      const missed = courses.filter((_, k) => !found[k]);
      if (hits.length === 0) return [];
      const y = measure(hits, missed);
      return [{ x, y, datum: { x: isZero ? 0 : x, y } }];
    });
    return { sample, points };
  });
}

function curveFigure(title: string, [x, y]: Axis[], curves: Curve[], styler: Styler, note: string): Figure | undefined {
  if (curves.every(({ points }) => points.length === 0)) return undefined;
  const { name, n } = curves[0].sample.problem;
  const marks = curves.flatMap(({ sample, points }, index) => {
    const entry = styler(sample);
    const marked = points.filter((_, k) => (k + index) % Math.ceil(points.length / 10) === 0);
    return [
      Plot.line(points, { x: "x", y: "y", ...lineLook(entry) }),
      Plot.dot(marked, { x: "x", y: "y", ...dotLook(entry), r: 3 }),
    ];
  });
  const restarted = curves.some(({ sample }) => sample.restartedRuns > 0);
  return chartFigure({
    title: `${title}: ${name.slice(0, 60)}, n = ${n}`,
    x,
    y,
    height: 400,
    marks,
    key: curves.map(({ sample }) => styler(sample)),
    note: note + movesNote(curves.map(({ sample }) => sample)) + (restarted ? " With restarts." : "") + styler.choice,
    data: seriesData(
      String(x.axis.label).toLowerCase(),
      curves.map(({ sample, points }) => ({
        label: styler(sample).label,
        points: points.map((point) => point.datum ?? point),
      })),
    ),
  });
}

const heightsOf = (curves: readonly Curve[]): number[] => curves.flatMap(({ points }) => points.map(({ y }) => y));
const runsOf = (traced: readonly Traced[]): string => runsNote(traced.map(({ runs }) => runs.length));
const hasValues = (traced: readonly Traced[]): boolean =>
  traced.some(({ runs }) => runs.some(({ trace }) => trace.length > 0));

export function fixedTargetFigure(traced: readonly Traced[], styler: Styler): Figure | undefined {
  if (!hasValues(traced)) return undefined;
  const { unit, followed } = byLimit(traced);
  const targets = targetsFor(followed);
  const curves = curvesOf(
    followed,
    targets,
    (hits, missed) => (sum(hits.map(([at]) => at)) + sum(missed.map(({ end }) => end))) / hits.length,
  );
  const note = `Lower is better. Expected running time over ${runsOf(traced)}: all ${unit.toLowerCase()} spent on a value, per run that reached it.`;
  return curveFigure("Fixed-target curves", [targets, logScale(unit, heightsOf(curves))], curves, styler, note);
}

/** The mean gap over a run, for a problem with no known optimum. */
export function gapFigure(traced: readonly Traced[], styler: Styler): Figure | undefined {
  if (traced[0].sample.problem.optimum !== null || !hasValues(traced)) return undefined;
  const { unit, followed } = byLimit(traced);
  const scale = new GapScale(traced.map(({ sample }) => sample));
  const exact = followed.map(({ sample, courses }): Curve => {
    const start = Math.max(...courses.map(({ trace }) => trace[0]?.[0] ?? Infinity));
    const end = Math.max(...courses.map((course) => course.end));
    const gapsAt = (x: number): number[] =>
      courses.map(({ trace }) => scale.gapOf((trace.findLast(([at]) => at <= x) ?? trace[0])[1]));
    const places = start <= end ? evenlyInLog(start, end) : [];
    return { sample, points: places.map((x) => ({ x, y: sum(gapsAt(x)) / courses.length })) };
  });
  const { zero, domain, axis } = scale.axisFor(heightsOf(exact));
  const curves = exact.map(({ sample, points }) => ({
    sample,
    points: points.map(({ x, y }) => ({ x, y: Math.max(y, zero), datum: { x, y } })),
  }));
  const spent = logScale(
    unit,
    curves.flatMap(({ points }) => points.map(({ x }) => x)),
  );
  const note = `Lower is better. Means of ${runsOf(traced)}, from where all have a feasible solution.`;
  return curveFigure("Gap over a run", [spent, { scale: { type: "log", domain }, axis }], curves, styler, note);
}

/** The mean best value within each budget, for a problem with a known optimum. */
export function fixedBudgetFigure(all: readonly Traced[], styler: Styler): Figure | undefined {
  const traced = all
    .map(({ sample, runs }) => ({ sample, runs: runs.filter(({ byBudget }) => byBudget) }))
    .filter(({ runs }) => runs.length > 0);
  if (traced.length === 0) return undefined;
  const curves = traced.map(({ sample, runs }): Curve => {
    const count = 1 + Math.max(...runs.map(({ byBudget = [] }) => byBudget.length));
    const points = Array.from({ length: count }, (_, k) => {
      // A run that has ended keeps its value.
      const values = runs.map(({ byBudget = [], value }) => (k < byBudget.length ? byBudget[k] : value) ?? NaN);
      return { x: budgetAt(k), y: sum(values) / runs.length };
    });
    const spent = runs.filter(({ stoppedBy }) => stoppedBy !== "optimum").map(({ evaluations }) => evaluations);
    // Past the end of a run that was cut off, nothing is known.
    const known = Math.min(...spent);
    return { sample, points: points.filter(({ x, y }) => x <= known && !Number.isNaN(y)) };
  });
  const budgets = logScale(
    "Evaluations",
    curves.flatMap(({ points }) => points.map(({ x }) => x)),
  );
  const label = `Best value (${traced[0].sample.problem.minimize ? "less" : "more"} is better)`;
  const tickFormat = heightsOf(curves).some((value) => Math.abs(value) >= 1000) ? "~s" : undefined;
  const values = { scale: { inset: 8 }, axis: { label, ticks: 6, tickFormat } };
  const note = `The best value within a budget; means of ${runsOf(traced)}, from where all have a feasible solution.`;
  return curveFigure("Fixed-budget curves", [budgets, values], curves, styler, note);
}

/** The share of the pairs of a run and a target that are reached within a budget. */
export function ecdfFigure(traced: readonly Traced[], styler: Styler): Figure | undefined {
  if (!hasValues(traced)) return undefined;
  const { unit, followed } = byLimit(traced);
  const { targets } = targetsFor(followed);
  if (targets.length === 0) return undefined;
  const all = followed.flatMap(({ courses }) => courses);
  const [start, end] = extentOf(all.flatMap((course) => [course.trace[0]?.[0] ?? course.end, course.end]));
  const budgets = evenlyInLog(start, end);
  const curves = followed.map(({ sample, courses }): Curve => {
    const hits = targets.flatMap(({ value }) =>
      courses.map((course) => firstHit(course, value, sample)?.[0] ?? Infinity),
    );
    return { sample, points: budgets.map((x) => ({ x, y: hits.filter((at) => at <= x).length / hits.length })) };
  });
  const shares = { scale: { domain: [0, 1] }, axis: { label: "Share of runs and targets reached", ticks: 5 } };
  const note = `Over ${runsOf(traced)} and the ${targets.length} targets of the fixed-target curves; higher is better.`;
  return curveFigure("ECDF", [logScale(unit, budgets), shares], curves, styler, note);
}

export function lambdaFigure(all: readonly Traced[], styler: Styler): Figure | undefined {
  const traced = all.filter(({ sample }) => sample.algorithm.split(":")[0] === "ga");
  if (!hasValues(traced)) return undefined;
  const followed = byEvaluations(traced);
  const targets = targetsFor(followed);
  const meanLambda = (hits: TracePoint[]): number => {
    // The start was found by no λ.
    const found = hits.filter(([at]) => at > 1);
    return sum(found.map(([, , lambda]) => lambda)) / found.length;
  };
  const curves = curvesOf(followed, targets, meanLambda);
  for (const curve of curves) curve.points = curve.points.filter(({ y }) => !Number.isNaN(y));
  if (curves.every(({ points }) => points.every(({ y }) => Math.abs(y - points[0].y) < 1e-6))) return undefined;
  const note = `The λ of the iteration that first reached each value; means of ${runsOf(traced)}.`;
  return curveFigure("λ over a run", [targets, logScale("λ", heightsOf(curves))], curves, styler, note);
}
