import { InputError, quote } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { isTie } from "../../../core/ties.ts";
import { parseBestKnown } from "../../../formats/best-known.ts";
import { readInput } from "../../files/read.ts";
import type { ProblemEntry } from "../store/manifest.ts";

/** TSPLIB writes the extension into some of its names. */
const keyOf = (name: string): string => name.toLowerCase().replace(/\.(a?tsp|sop|dat|txt)$/, "");

/** The entries, each with its value from a file of best known ones. */
export function withBestKnown(entries: readonly ProblemEntry[], path: string, onNotice: Notify): ProblemEntry[] {
  const rows = parseBestKnown(readInput(path), path);
  const found = entries.map((entry) => {
    const own = rows.filter(({ name, n = entry.n }) => keyOf(name) === keyOf(entry.name) && n === entry.n);
    const values = [...new Set(own.map(({ value }) => value))];
    if (values.length > 1)
      throw new InputError(`${path} gives ${quote(entry.name)} both ${values[0]} and ${values[1]}`);
    return values[0] as number | undefined;
  });
  const missing = entries.filter((_, k) => found[k] === undefined).map(({ name, n }) => `${quote(name)} (n = ${n})`);
  const complaint = `${path} has no value for ${missing.slice(0, 5).join(", ")}${missing.length > 5 ? " and more" : ""}`;
  if (missing.length === entries.length) throw new InputError(complaint);
  if (missing.length > 0) onNotice(complaint, "data");
  return entries.map((entry, k) => (found[k] === undefined ? entry : { ...entry, bestKnown: found[k] }));
}

/** How much worse a value is than another, in the problem's own unit. */
export function lossOf(value: number, reference: number, problem: ProblemEntry): number {
  if (isTie(value, reference, problem)) return 0;
  return problem.minimize ? value - reference : reference - value;
}

/** The same in percent of the best known value. Null where there is none, or a loss is no share of it. */
export function gapOf(value: number, problem: ProblemEntry): number | null {
  const { bestKnown } = problem;
  if (bestKnown === undefined) return null;
  const loss = lossOf(value, bestKnown, problem);
  if (bestKnown === 0) return loss === 0 ? 0 : null;
  return (100 * loss) / Math.abs(bestKnown);
}
