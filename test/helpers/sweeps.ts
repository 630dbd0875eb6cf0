import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { sweep } from "lambdaperm/experiments";
import { ham } from "../../src/entries/index.ts";
import { essence } from "./runs.ts";

export const read = (folder, name) => readFileSync(join(folder, name), "utf8");

/** The text of every file below a folder, by its path. */
export function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, read(folder, name)]));
}

export function countLines(folder) {
  return existsSync(join(folder, "runs.jsonl")) ? read(folder, "runs.jsonl").split("\n").length - 1 : 0;
}

export const recordsIn = (folder) =>
  read(folder, "runs.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** All runs of a folder, without what depends on the machine and the order. */
export const runsIn = (folder) =>
  recordsIn(folder)
    .map((record) => JSON.stringify(essence(record)))
    .sort();

export function csvRows(folder, name = "summary.csv") {
  const [head, ...rows] = read(folder, name)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(head.map((key, k) => [key, row[k]])));
}

export const small = { problems: [ham(8), ham(16)], algorithms: ["rls", "ga:3", "ga"], runs: 20, seed: 1, jobs: 1 };

/** Returns a function that makes the small sweep, with some options changed, and gives its folder. */
export const sweeperIn = (newFolder) => async (options) => {
  const out = newFolder();
  await sweep({ ...small, out, ...options });
  return out;
};
