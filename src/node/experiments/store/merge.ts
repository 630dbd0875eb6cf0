import type { Notify } from "../../../core/notices.ts";
import { formatCount } from "../../../core/text/notation.ts";
import { type Manifest, mergeManifests, requireManifest } from "./manifest.ts";
import { RunSet } from "./run-set.ts";
import { readRecords, type RecordFormat, type Released, Store } from "./store.ts";

const QUIET: Notify = () => undefined;

/** The manifest that some folders share. It names the difference if they do not. */
export function commonManifest(folders: readonly string[]): Manifest {
  return folders.map(requireManifest).reduce((all, next, k) => mergeManifests(folders[k], next, all));
}

/**
 * Sums that overlap cannot both be counted, so in each cell the folder with the most runs goes first. Returns the
 * records to keep, as `folder cell run`, and says how many runs that loses.
 */
function chooseSums<Entry extends Released>(
  folders: readonly string[],
  format: RecordFormat<Entry>,
  held: RunSet,
  onNotice: Notify,
): Set<string> {
  const offered = held.copy();
  const parts = new Map<string, { cell: string; groups: (readonly number[])[]; count: number }>();
  folders.forEach((folder, index) => {
    const note = (record: Entry): void => {
      const [cell, runs] = [format.cellOf(record), format.runsOf(record)];
      const part = parts.get(`${index} ${cell}`) ?? { cell, groups: [], count: 0 };
      parts.set(`${index} ${cell}`, part);
      part.groups.push(runs);
      part.count += runs.length;
      for (const run of runs) offered.addNew(cell, [run]);
    };
    readRecords(folder, format, note, QUIET);
  });
  const taken = held.copy();
  const chosen = new Set<string>();
  for (const [key, { cell, groups }] of [...parts].sort(([, a], [, b]) => b.count - a.count)) {
    for (const runs of groups) if (taken.addNew(cell, runs)) chosen.add(`${key} ${runs[0]}`);
  }
  const lost = offered.count().held - taken.count().held;
  if (lost > 0) {
    onNotice(
      `${formatCount(lost)} runs are left out, because they are stored in sums with runs that another folder has too: ` +
        "merge with --out, and run landscape on that folder to make them again",
      "folder",
    );
  }
  return chosen;
}

/** Streams the records of several folders, each run once and none that is `held`. Returns the runs then held. */
export function readMerged<Entry extends Released>(
  folders: readonly string[],
  format: RecordFormat<Entry>,
  visit: (record: Entry) => void,
  onNotice: Notify,
  held = new RunSet(),
): RunSet {
  const mayOverlap = format.summed && (folders.length > 1 || held.count().held > 0);
  const chosen = mayOverlap ? chooseSums(folders, format, held, onNotice) : undefined;
  const seen = held.copy();
  folders.forEach((folder, index) => {
    const offer = (record: Entry): void => {
      const [cell, runs] = [format.cellOf(record), format.runsOf(record)];
      if (chosen?.has(`${index} ${cell} ${runs[0]}`) !== false && seen.addNew(cell, runs)) visit(record);
    };
    readRecords(folder, format, offer, onNotice);
  });
  return seen;
}

/** What shows that the runs are only a part of an experiment, if anything does. */
export function shortfallOf({ shards = [] }: Manifest, runs: RunSet): string | undefined {
  const lacking = [...new Set(shards.map(({ count }) => count))].map((count) => {
    const present = new Set(shards.filter((shard) => shard.count === count).map(({ index }) => index));
    const first: string[] = [];
    for (let index = 1; index <= count && first.length < 10; index++)
      if (!present.has(index)) first.push(`${index}/${count}`);
    return first.join(", ") + (count - present.size > first.length ? " and more" : "");
  });
  if (lacking.length > 0 && !lacking.includes("")) return `these shards are missing: ${lacking.join("; ")}`;
  const { gaps } = runs.count();
  if (gaps === 0) return undefined;
  return `at least ${formatCount(gaps)} runs are missing, of a shard or of an unfinished experiment; if they are the slow ones, the means are too low`;
}

/** Copies into `target` the records of other folders that it lacks. */
export function mergeInto<Entry extends Released>(
  target: string,
  folders: readonly string[],
  format: RecordFormat<Entry>,
  onNotice: Notify,
): void {
  const store = new Store(target, format, commonManifest(folders), onNotice);
  try {
    const batch: Entry[] = [];
    const add = (record: Entry): void => {
      batch.push(record);
      if (batch.length >= 1000) store.add(batch.splice(0));
    };
    readMerged(folders, format, add, onNotice, store.done);
    store.add(batch);
  } finally {
    store.close();
  }
}
