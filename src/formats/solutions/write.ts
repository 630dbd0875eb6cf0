import { printable } from "../../base/errors.ts";
import type { Problem } from "../../problems/index.ts";
import { isSpherical } from "../../problems/points.ts";
import { toCsv } from "../csv.ts";
import type { Items } from "../items.ts";
import { toNumber } from "../numbers.ts";
import { toGeoJson, toGpx } from "./maps.ts";

export type SolutionFormat = "tour" | "sln" | "csv" | "txt" | "geojson" | "gpx";

interface Solved {
  solution: number[];
  value: number;
}

/** The format that the problem's community uses. Named stops come from a table, and go back to one. */
export function usualFormat(problem: Problem): SolutionFormat {
  if (problem.type === "tsp") return problem.names ? "csv" : "tour";
  return problem.type === "qap" ? "sln" : "txt";
}

/** Position, item, name and coordinates; then the other columns of the table that the problem came from. */
function tableOf(problem: Problem, solution: number[], first: number, items?: Items): unknown[][] {
  const { names, points, metric } = problem.type === "tsp" ? problem : ({} as Record<string, undefined>);
  const axes = isSpherical(metric) ? ["lat", "lon"] : ["x", "y", "z"];
  const headings = ["position", "item", ...(names ? ["name"] : []), ...axes.slice(0, points?.[0].length ?? 0)];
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
    headings.push(headings.includes(heading) ? `${heading} (original)` : heading);
    rows.forEach((row, k) => row.push(own[k][column] ?? ""));
  });
  return [headings, ...rows];
}

/** Items are numbered from 1, as in every file; bits stay bits. */
export function formatSolution(
  problem: Problem,
  { solution, value }: Solved,
  format: SolutionFormat,
  items?: Items,
): string {
  const first = problem.type === "onemax" ? 0 : 1;
  if (format === "csv") return toCsv(tableOf(problem, solution, first, items));
  if (format === "geojson") return toGeoJson(problem, tableOf(problem, solution, first, items), value);
  if (format === "gpx") return toGpx(problem, solution);
  const numbers = solution.map((item) => item + first);
  if (format === "txt") return `${numbers.join(" ")}\n`;
  if (format === "sln") return `${problem.n} ${value}\n${numbers.join(" ")}\n`;
  const kind = problem.type === "tsp" && problem.open ? "Open path of length" : "Length";
  const header = [
    `NAME : ${printable(problem.name)}.tour`,
    `COMMENT : ${kind} ${value}`,
    "TYPE : TOUR",
    `DIMENSION : ${problem.n}`,
  ];
  return `${header.join("\n")}\nTOUR_SECTION\n${numbers.join("\n")}\n-1\nEOF\n`;
}
