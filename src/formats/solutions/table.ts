import { kindOf, type Problem } from "../../problems/index.ts";
import { isSpherical } from "../../problems/tsp/distances/points.ts";
import type { TspProblem } from "../../problems/tsp/tsp.ts";
import type { Items } from "../items.ts";
import { toNumber } from "../text/numbers.ts";

/** The headings of a tour's coordinates. None without points. */
export function axisHeadings({ points, metric }: Pick<TspProblem, "points" | "metric">): string[] {
  return (isSpherical(metric) ? ["lat", "lon"] : ["x", "y", "z"]).slice(0, points?.[0].length ?? 0);
}

/** Position, item, name and coordinates; then all else that the problem's file says of the item. */
export function solutionTable(problem: Problem, solution: readonly number[], items?: Items): unknown[][] {
  const first = kindOf(problem).space.base;
  const { names, points, metric } = problem.type === "tsp" ? problem : ({} as Record<string, undefined>);

  const headings = ["position", "item", ...(names ? ["name"] : []), ...axisHeadings({ points, metric })];
  const rows = solution.map((item, k): unknown[] => [
    k + 1,
    item + first,
    ...(names ? [names[item]] : []),
    ...(points?.[item] ?? []),
  ]);
  if (!items) return [headings, ...rows];
  const own = solution.map((item) => items.cellsOf(item));
  const usual = headings.length;
  items.headings.forEach((heading, column) => {
    const repeats = (known: number): boolean =>
      rows.every(
        (row, k) => row[known] === (typeof row[known] === "number" ? toNumber(own[k][column]) : (own[k][column] ?? "")),
      );
    const isUnnamed = heading === `column ${column + 1}`;
    if (headings.slice(0, usual).some((known, k) => (isUnnamed ? k > 1 : known === heading) && repeats(k))) return;
    let free = heading;
    // Right after x and y, a z would pass for a third coordinate.
    while (headings.includes(free) || (free === "z" && points?.[0].length === 2)) free += " (original)";
    headings.push(free);
    rows.forEach((row, k) => row.push(own[k][column] ?? ""));
  });
  return [headings, ...rows];
}
