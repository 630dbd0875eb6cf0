// A solution in words, and as a file.
import type { Problem, Result, TspProblem } from "../../src/entries/index.ts";
import { formatSolution, type SolutionFormat, usualFormat } from "../../src/formats/solutions/write.ts";
import { quantityOf } from "../../src/problems/quantity.ts";
import { distanceBetween, METRICS, writeVectors } from "../../src/problems/tsp/distances/points.ts";
import { element } from "../page/dom.ts";
import type { Stops } from "./stops.ts";

const MOST_LISTED = 500;

export function nameOf(problem: Problem, item: number): string {
  if (problem.type === "tsp") return problem.names?.[item] || `Stop ${item + 1}`;
  return `${problem.type === "flow-shop" ? "Job" : "Item"} ${item + 1}`;
}

function measure(value: number, problem: Problem, { file }: Stops): string {
  if (!Number.isFinite(value)) return "no road";
  const digits = Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
  return `${value.toLocaleString("en", digits)} ${quantityOf(problem).unit || (file?.unit ?? "")}`.trim();
}

export function summaryOf(problem: Problem, value: number, stops: Stops): string {
  const { quantity } = quantityOf(problem);
  if (problem.type !== "tsp")
    return `${quantity[0].toUpperCase()}${quantity.slice(1)}: ${measure(value, problem, stops)}`;
  if (!Number.isFinite(value)) return "No route found that has a road for every leg";
  return `${problem.open ? "One way" : "Round trip"}: ${measure(value, problem, stops)}`;
}

function legOf({ matrix, points = [], metric = "euclidean" }: TspProblem, from: number, to: number): number {
  if (matrix) return matrix[from][to];
  return distanceBetween(writeVectors([points[from], points[to]], metric, new Float64Array(6)), METRICS[metric], 0, 1);
}

/** A line for each stop, with the leg that leads to it. */
export function listOf(problem: Problem, solution: readonly number[], stops: Stops): HTMLLIElement[] {
  const line = (name: string, detail: string, className = ""): HTMLLIElement => {
    const item = element("li", "", className);
    item.append(element("span", name), element("span", detail, "leg"));
    return item;
  };
  const legTo = (at: number): string => {
    if (problem.type !== "tsp") return "";
    return at === 0
      ? "start"
      : measure(legOf(problem, solution[at - 1], solution[at % solution.length]), problem, stops);
  };
  const lines = solution.slice(0, MOST_LISTED).map((item, at) => line(nameOf(problem, item), legTo(at)));
  const unlisted = solution.length - MOST_LISTED;
  if (unlisted > 0)
    return [...lines, line(`The download has the other ${unlisted.toLocaleString("en")}.`, "", "unnumbered")];
  const returns = problem.type === "tsp" && !problem.open && solution.length > 1;
  return returns
    ? [...lines, line(`Back to ${nameOf(problem, solution[0])}`, legTo(solution.length), "unnumbered")]
    : lines;
}

/** The one that keeps all that the stops came with. */
function formatFor(problem: Problem, { file }: Stops): SolutionFormat {
  if (file?.items?.geoJson) return "geojson";
  if (file?.items?.gpx) return "gpx";
  return !file || file.items ? "csv" : usualFormat(problem);
}

export function download(problem: Problem, result: Result, stops: Stops): void {
  const format = formatFor(problem, stops);
  const text = formatSolution(problem, result, format, stops.file?.items);
  const link = element("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  // Never the name of their own file, which it could then replace.
  link.download = `${(stops.file?.name ?? "stops")
    .replace(/(\.\w{1,7})+$/, "")
    .replace(/[^\p{L}\d_.-]+/gu, "-")
    .slice(0, 60)}-in-order.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
