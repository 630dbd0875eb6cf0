import { printable } from "../base/errors.ts";
import type { Problem } from "../problems/index.ts";
import { toCsv } from "./table.ts";

export type SolutionFormat = "tour" | "sln" | "csv" | "txt";

interface Solved {
  solution: number[];
  value: number;
}

/** The format that the problem's community uses. Named stops come from a table, and go back to one. */
export function usualFormat(problem: Problem): SolutionFormat {
  if (problem.type === "tsp") return problem.names ? "csv" : "tour";
  return problem.type === "qap" ? "sln" : "txt";
}

function tableOf(problem: Problem, solution: number[], first: number): unknown[][] {
  const { names, points, metric } = problem.type === "tsp" ? problem : ({} as Record<string, undefined>);
  const axes = metric === "great-circle" || metric === "GEO" ? ["lat", "lon"] : ["x", "y", "z"];
  return [
    ["position", "item", ...(names ? ["name"] : []), ...axes.slice(0, points?.[0].length ?? 0)],
    ...solution.map((item, k) => [k + 1, item + first, ...(names ? [names[item]] : []), ...(points?.[item] ?? [])]),
  ];
}

/** Items are numbered from 1, as in every file; bits stay bits. */
export function formatSolution(problem: Problem, { solution, value }: Solved, format: SolutionFormat): string {
  const first = problem.type === "onemax" ? 0 : 1;
  if (format === "csv") return toCsv(tableOf(problem, solution, first));
  const items = solution.map((item) => item + first);
  if (format === "txt") return `${items.join(" ")}\n`;
  if (format === "sln") return `${problem.n} ${value}\n${items.join(" ")}\n`;
  const kind = problem.type === "tsp" && problem.open ? "Open path of length" : "Length";
  const header = [
    `NAME : ${printable(problem.name)}.tour`,
    `COMMENT : ${kind} ${value}`,
    "TYPE : TOUR",
    `DIMENSION : ${problem.n}`,
  ];
  return `${header.join("\n")}\nTOUR_SECTION\n${items.join("\n")}\n-1\nEOF\n`;
}
