import { kindOf, type Problem } from "../../problems/index.ts";
import { isSpherical } from "../../problems/tsp/distances/points.ts";
import type { TspProblem } from "../../problems/tsp/tsp.ts";
import { sameHeading } from "../columns.ts";
import { type Items, OWN_PREFIX } from "../items.ts";
import { toNumber } from "../text/numbers.ts";

interface Column {
  heading: string;
  cells: (string | number)[];
}

/** The headings of a tour's coordinates. None without points. */
export function axisHeadings({ points, metric }: Pick<TspProblem, "points" | "metric">): string[] {
  return (isSpherical(metric) ? ["lat", "lon"] : ["x", "y", "z"]).slice(0, points?.[0].length ?? 0);
}

/** Position and item; then the item's row of the problem's file, with its name and coordinates where the row lacks them. */
export function solutionTable(problem: Problem, solution: readonly number[], items?: Items): unknown[][] {
  const first = kindOf(problem).space.base;
  const { names, points, metric } = problem.type === "tsp" ? problem : ({} as Record<string, undefined>);
  const own = solution.map((item) => items?.cellsOf(item) ?? []);
  const headings = [...(items?.headings ?? [])];
  const known: Column[] = [
    ...(names ? [{ heading: "name", cells: solution.map((item) => names[item]) }] : []),
    ...axisHeadings({ points, metric }).map((heading, axis) => ({
      heading,
      cells: solution.map((item) => points?.[item][axis] ?? NaN),
    })),
  ];
  const added: Column[] = [
    { heading: "position", cells: solution.map((_, k) => k + 1) },
    { heading: "item", cells: solution.map((item) => item + first) },
  ];
  const holders = new Set<number>();
  for (const { heading, cells } of known) {
    const holds = (column: number): boolean =>
      !holders.has(column) &&
      cells.every(
        (cell, k) => cell === (typeof cell === "number" ? toNumber(own[k][column] ?? "") : (own[k][column] ?? "")),
      );
    const holder = [...headings.keys()].find(holds);
    if (holder === undefined) added.push({ heading, cells });
    else holders.add(holder);
    if (holder !== undefined && /^(column )?\d+$/.test(headings[holder])) headings[holder] = heading;
  }
  const free = (heading: string): string =>
    headings.some((taken) => sameHeading(taken, heading)) ? free(OWN_PREFIX + heading) : heading;
  return [
    [...added.map(({ heading }) => free(heading)), ...headings],
    ...own.map((cells, k) => [
      ...added.map((column) => column.cells[k]),
      ...headings.map((_, column) => cells[column] ?? ""),
    ]),
  ];
}
