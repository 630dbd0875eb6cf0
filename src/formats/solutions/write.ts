import { printable } from "../../core/errors.ts";
import { kindOf, type Problem } from "../../problems/index.ts";
import type { Items } from "../items.ts";
import { toCsv } from "../text/csv.ts";
import { toGeoJson } from "./geojson.ts";
import { toGpx } from "./gpx.ts";
import { routeOf } from "./route.ts";
import { solutionTable } from "./table.ts";

export type SolutionFormat = "tour" | "sln" | "csv" | "tsv" | "txt" | "geojson" | "gpx";

interface Solved {
  solution: number[];
  value: number;
}

/** The format that the problem's community uses. Named stops come from a table, and go back to one. */
export function usualFormat(problem: Problem): SolutionFormat {
  if (problem.type === "tsp") return problem.names ? "csv" : "tour";
  return problem.type === "qap" ? "sln" : "txt";
}

/** Items are numbered from 1, as in every file; bits stay bits. */
export function formatSolution(
  problem: Problem,
  { solution, value }: Solved,
  format: SolutionFormat,
  items?: Items,
): string {
  const first = kindOf(problem).space.base;
  if (format === "csv" || format === "tsv")
    return toCsv(solutionTable(problem, solution, items), format === "csv" ? "," : "\t");
  if (format === "geojson") return toGeoJson(routeOf(problem, format, items), solution, value, items);
  if (format === "gpx") return toGpx(routeOf(problem, format, items), solution, items);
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
