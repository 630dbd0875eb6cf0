import { quote } from "../../base/errors.ts";
import { comparable, startValue, textDigests } from "../module-identity.ts";
import type { LoadedProblem } from "../source.ts";
import { type ProblemEntry, readManifest } from "../store/manifest.ts";
import { type Notify, readRecords } from "../store/store.ts";
import { RUN_FORMAT, type RunRecord } from "./record.ts";

const STARTS_CHECKED = 50;

const DOUBTS = {
  noisy: "gives different values for one order",
  flat: "has one value on all the orders tried",
};

/** Whether stored runs began at the values that the problem now gives for their seeds. */
async function startsAgree(folder: string, { task, entry }: LoadedProblem): Promise<boolean> {
  const runs: RunRecord[] = [];
  const take = (run: RunRecord): unknown =>
    run.problem === entry.name && run.n === entry.n && runs.length < STARTS_CHECKED && runs.push(run);
  readRecords(folder, RUN_FORMAT, take, () => undefined);
  for (const { seed, trace } of runs) {
    const now = await startValue(task, seed);
    if (trace[0]?.[0] === 1 ? comparable(now) !== comparable(trace[0][1]) : Number.isFinite(now)) return false;
  }
  return true;
}

/**
 * The entry under which a problem goes into a folder. Release 0.1.0 knew a module by its text alone; such an entry is
 * taken over if the text is the same and the stored runs bear the problem out.
 */
export async function entryInFolder(folder: string, loaded: LoadedProblem, onNotice: Notify): Promise<ProblemEntry> {
  const { source, entry, doubt } = loaded;
  if (!("module" in source)) return entry;
  const label = quote(entry.name);
  if (doubt) {
    onNotice(
      `${label} ${DOUBTS[doubt]} at n = ${entry.n}, so it is known by its text, and a change in its data may go unseen`,
    );
  }
  const stored = readManifest(folder)?.problems.find(({ name, n }) => name === entry.name && n === entry.n);
  if (!stored) return entry;
  if (stored.fingerprint === entry.fingerprint && stored.text !== entry.text && entry.type === "custom") {
    onNotice(`the text of ${label} has changed, but not its values on the orders tried, so its runs are pooled`);
  }
  const sameText = textDigests(source.module, entry.n).includes(stored.fingerprint);
  return sameText && (doubt === "noisy" || (await startsAgree(folder, loaded)))
    ? { ...entry, former: stored.fingerprint }
    : entry;
}
