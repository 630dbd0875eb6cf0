// What makes two loads of a module the same problem. Folders hold these digests, so none of this may change.
import { readFileSync } from "node:fs";
import { digest } from "../../core/digest.ts";
import { paramMarks } from "../../core/params.ts";
import { freshStream, Stream } from "../../core/random/generator.ts";
import { Words } from "../../core/random/words.ts";
import { atOnce } from "../../core/stages.ts";
import type { TabulatedProblem } from "../../plan/model.ts";
import type { FamilyInput } from "../../problems/custom/from-module.ts";
import { fingerprintOf, type Problem } from "../../problems/index.ts";
import { answerSoon, probe, probesAgree, usualScore } from "../../search/probes.ts";
import { drawStart } from "../../search/solutions.ts";
import type { Task } from "../../search/task.ts";
import { startIn } from "../../spaces/space.ts";
import { isSameCode, versionOf, versionsOfBoth } from "../files/module-version.ts";
import type { ProblemEntry } from "./store/manifest.ts";

const STARTS = 6;

export function startOrder({ kind, model }: Task, seed: number): Int32Array {
  return startIn(kind.space, model.size, seed);
}

/** A few of the problem's own starts, if it has any. */
function ownStarts(task: Task): number[][] {
  const words = new Words(freshStream(0, Stream.Solver));
  return Array.from({ length: "start" in task.problem ? STARTS : 0 }, () => {
    const order = new Int32Array(task.model.size);
    atOnce(drawStart(task, order, words));
    return Array.from(order);
  });
}

export async function usualValue(
  { model, unit }: Task,
  order: Int32Array,
  onNoise = (): void => undefined,
): Promise<number> {
  return (await answerSoon(usualScore(order, onNoise), model)) * unit;
}

/** The digest of a module's text with line feeds, then with CRLF, then as it is. */
export function textDigests(path: string, n: number): string[] {
  const text = readFileSync(path, "utf8");
  return [text.replace(/\r\n?/g, "\n"), text.replace(/\r?\n|\r/g, "\r\n"), text].map((form) => digest([n, form]));
}

export function holdsFunction(problem: Problem): boolean {
  return (
    problem.type === "custom" ||
    (problem.type === "plan" && (problem as TabulatedProblem).data.tables.some(({ call }) => call))
  );
}

export interface ModuleSource extends FamilyInput {
  module: string;
}

/** What a folder, or a job, knows a problem by. */
export type Marks = Pick<ProblemEntry, "fingerprint" | "text" | "versions" | "data" | "probes">;

export interface ModuleIdentity extends Marks {
  /** Why the text had to stand in for the function's values, or why few of those were tried. */
  warning?: "noisy" | "slow";
  /** Whether its data, and its values as far as they were tried, are those of the problem that was `known`. */
  isKnown: boolean;
  /** Whether it holds a function, and its text is none that was `known`. */
  isEdited: boolean;
}

/**
 * Data is known by its digest. A function is known by its text, by its values on a few starts, from which the seeds of its runs
 * derive, and by the probes. Noise may show in one load and not in the next, so either finding matches the other.
 */
export async function identifyModule(
  { module, data: numbers, params }: ModuleSource,
  task: Task,
  known?: Marks,
): Promise<ModuleIdentity> {
  const { problem, model } = task;
  const now = {
    text: textDigests(module, problem.n)[0],
    versions: holdsFunction(problem) ? [versionOf(module)] : undefined,
  };
  const isEdited = holdsFunction(problem) && known !== undefined && !isSameCode(known, now);
  // The first text stays, since a fingerprint may derive from it.
  const text = known?.text ?? now.text;
  const written = { text, versions: versionsOfBoth(known, now), isEdited };
  const own = fingerprintOf(problem);
  if (!model.blackBox) return { ...written, fingerprint: own, isKnown: own === known?.fingerprint };

  const { probes, isComplete, ...probed } = await answerSoon(probe(task, known?.probes), model);
  const values: number[] = [];
  for (let seed = 0; seed < STARTS; seed++) {
    const value = await usualValue(task, startOrder(task, seed), () => {
      probed.isNoisy = true;
    });
    values.push(Number(value.toPrecision(10)));
  }
  const shape = [
    own,
    model.defaultMove,
    ...(numbers ? [Array.from(numbers)] : []),
    ...paramMarks(params).sort(),
    ...ownStarts(task),
  ];
  const marks = { ...written, data: digest(shape) };
  const isFlat = new Set(values).size === 1;
  const [byText, byValues] = [digest([shape, text]), digest([shape, values, ...(isFlat ? [text] : [])])];
  const isKnown =
    known?.fingerprint === byText ||
    (known?.fingerprint === byValues && probesAgree(probes, known.probes)) ||
    (probed.isNoisy && known?.data === marks.data);
  if (probed.isNoisy || known?.fingerprint === byText)
    return { ...marks, isKnown, fingerprint: byText, warning: "noisy" };
  return { ...marks, isKnown, fingerprint: byValues, probes, ...(!isComplete && { warning: "slow" }) };
}
