import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseProblem, type Problem } from "../src/entries/index.ts";

/** Public benchmark files, which are not part of this project, with a best-known.csv of file,instance,n,value. */
export const FOLDER = process.env.INSTANCES ?? "../shared/instances";

export function hasInstances(): boolean {
  if (existsSync(join(FOLDER, "best-known.csv"))) return true;
  console.warn(`Skipping the public instances: there is no best-known.csv in ${FOLDER} (set INSTANCES).`);
  return false;
}

export function loadInstance(name: string): { problem: Problem; best: number } {
  const rows = readFileSync(join(FOLDER, "best-known.csv"), "utf8")
    .split("\n")
    .map((line) => line.split(","));
  const row = rows.find(([, instance]) => instance === name);
  if (!row) throw new Error(`best-known.csv does not list ${name}`);
  const [fileName, , , best] = row;
  const instance = fileName.includes("taillard") ? name : undefined;
  return { problem: parseProblem(readFileSync(join(FOLDER, fileName)), { fileName, instance }), best: Number(best) };
}

export function gap(value: number, best: number): number {
  return (100 * Math.abs(value - best)) / best;
}
