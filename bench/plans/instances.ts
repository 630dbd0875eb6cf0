// The public instances of plans, each as a call of `plan`.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { affinity, links, tardiness } from "../../src/entries/plan.ts";
import { readRouting } from "../../src/formats/plans/index.ts";
import type { ModelOptions } from "../../src/plan/options.ts";
import { FOLDER } from "../instances.ts";

export interface Instance {
  kind: string;
  name: string;
  /** As a cost, so negative where the benchmark maximises. */
  best: number;
  items: number[];
  options: ModelOptions<number>;
}

const numbersIn = (file: string): number[] => readFileSync(`${FOLDER}/${file}`, "utf8").trim().split(/\s+/).map(Number);
export const range = (length: number): number[] => Array.from({ length }, (_, k) => k);

function tabulated(kind: string, file: string): Pick<Instance, "items" | "options"> {
  if (kind === "diversity") {
    const [n, choose, ...pairs] = numbersIn(file);
    const likes = range(pairs.length / 3).map((k) => [pairs[3 * k], pairs[3 * k + 1], pairs[3 * k + 2]] as const);
    return { items: range(n), options: { choose, costs: { diversity: affinity(likes) } } };
  }
  if (kind === "arrangement") {
    const [n, , ...rest] = numbersIn(file);
    let at = n;
    const edges = range(n).flatMap((a) => range(rest[a]).map(() => [a, rest[at++], 1] as const));
    return { items: range(n), options: { costs: { length: links(edges.filter(([a, b]) => a < b)) } } };
  }
  const routing = readRouting(readFileSync(`${FOLDER}/${file}`), file);
  if (!routing) throw new Error(`${file} is no routing benchmark`);
  return { items: routing.customers, options: routing.options };
}

/** Of OR-Library's 125, by their numbers from 1. */
export function tardinessInstances(numbers: number[]): Instance[] {
  const [all, bests] = [numbersIn("tardiness/wt100.txt"), numbersIn("tardiness/wtbest100b.txt")];
  return numbers.map((number) => {
    const column = (part: number) => (job: number) => all[300 * (number - 1) + 100 * part + job];
    const options = { clock: { duration: column(0) }, costs: { late: tardiness(column(2), column(1)) } };
    return { kind: "tardiness", name: `wt100-${number}`, best: bests[number - 1], items: range(100), options };
  });
}

export function instances(): Instance[] {
  const rows = readFileSync(`${FOLDER}/plans.csv`, "utf8").trim().split("\n").slice(1);
  const listed = rows.map((row): Instance => {
    const [kind, file, value] = row.split(",");
    return {
      kind,
      name: basename(file).replace(/\.[a-z]+$/, ""),
      best: Number(value) * (kind === "diversity" ? -1 : 1),
      ...tabulated(kind, file),
    };
  });
  return [...listed, ...tardinessInstances([1, 21, 41, 61, 81, 121])];
}

export const SEEDS = [1, 2, 3, 4, 5];

export const meanOf = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
