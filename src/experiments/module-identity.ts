// What makes two loads of a module the same problem. Folders hold these digests, so none of this may change.
import { readFileSync } from "node:fs";
import { digest } from "../base/digest.ts";
import { atOnce } from "../base/stages.ts";
import { fingerprintOf } from "../problems/index.ts";
import { freshStream, Stream } from "../random/generator.ts";
import { Words } from "../random/words.ts";
import { randomise } from "../solver/run/start.ts";
import type { Task } from "../solver/settings/task.ts";

const PROBES = 6;

/** The value of the order that a climb with this seed starts from. */
export async function startValue({ model, unit }: Task, seed: number): Promise<number> {
  const order = new Int32Array(model.size);
  atOnce(randomise(order, new Words(freshStream(seed, Stream.Solver)), model));
  return (await (model.scoreSoon ?? model.score)(order)) * unit;
}

/** Rounded, since Math.sin and its kin differ in the last place between machines. */
export function comparable(value: number): number {
  return Number(value.toPrecision(10));
}

async function probe(task: Task): Promise<number[]> {
  const values: number[] = [];
  for (let seed = 0; seed < PROBES; seed++) values.push(comparable(await startValue(task, seed)));
  return values;
}

/** The digest of a module's text with line feeds, then with CRLF, then as it is. */
export function textDigests(path: string, n: number): string[] {
  const text = readFileSync(path, "utf8");
  return [text.replace(/\r\n?/g, "\n"), text.replace(/\r?\n|\r/g, "\r\n"), text].map((form) => digest([n, form]));
}

export interface ModuleIdentity {
  fingerprint: string;
  /** Why the text had to stand in for the function's values, if it did. */
  doubt?: "noisy" | "flat";
}

/** Data is known by its digest, and a function by its values on a few fixed orders. */
export async function identifyModule(path: string, task: Task, data?: ArrayLike<number>): Promise<ModuleIdentity> {
  const { problem, model } = task;
  if (!model.foreign) return { fingerprint: fingerprintOf(problem) };
  const shape = [fingerprintOf(problem), model.defaultMove, ...(data ? [Array.from(data)] : [])];
  const [values, again] = [await probe(task), await probe(task)];
  const [text] = textDigests(path, problem.n);
  if (digest(values) !== digest(again)) return { fingerprint: digest([shape, text]), doubt: "noisy" };
  if (new Set(values).size === 1) return { fingerprint: digest([shape, values, text]), doubt: "flat" };
  return { fingerprint: digest([shape, values]) };
}
