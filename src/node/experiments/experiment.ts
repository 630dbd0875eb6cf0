import { hostname } from "node:os";
import { resolve } from "node:path";
import { checkInteger, checkKeys, checkType } from "../../core/checks.ts";
import { digest } from "../../core/digest.ts";
import { InputError } from "../../core/errors.ts";
import { type Notify, warnOnce } from "../../core/notices.ts";
import { randomSeed } from "../../core/random/generator.ts";
import { type Cell, Dispatcher, type ExperimentProgress } from "./dispatcher.ts";
import type { Executor } from "./job.ts";
import { checkThreads, threadPool } from "./pool/pool.ts";
import { checkAddress } from "./queue/address.ts";
import type { QueuedJob } from "./queue/link.ts";
import { type Manifest, readManifest } from "./store/manifest.ts";
import { MOST_RUNS } from "./store/run-set.ts";
import { type RecordFormat, type Released, Store } from "./store/store.ts";

export interface ExperimentOptions {
  /** The folder of the results. Runs that it holds are not made again. */
  out: string;
  /** How many runs of each cell; 100 by default. */
  runs?: number | undefined;
  /** Each run's seed derives from it. By default the folder's, or else drawn. */
  seed?: number | undefined;
  /** Worker threads; by default one for each core. */
  jobs?: number | undefined;
  /** Make only part `index` (from 1) of `count` equal parts of the runs. */
  shard?: { index: number; count: number } | undefined;
  /** A `redis://` address: the runs are made by `lambdaperm worker` processes. */
  queue?: string | undefined;
  /** An abort keeps every finished run. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: ExperimentProgress) => void) | undefined;
  onNotice?: Notify | undefined;
}

export const EXPERIMENT_KEYS = ["out", "runs", "seed", "jobs", "shard", "queue", "signal", "onProgress", "onNotice"];

export type PlannedCell = Omit<Cell, "first" | "step" | "last">;

/** Checks the options that all experiments share, and returns the seed. */
export function checkExperiment(options: ExperimentOptions): number {
  const { out, runs = 100, shard, seed, queue } = options;
  if (typeof out !== "string" || out === "") throw new InputError("out must name the folder for the results");
  checkInteger("runs", runs, 1, MOST_RUNS);
  checkThreads(options.jobs);
  checkType("onProgress", options.onProgress, "function");
  checkType("onNotice", options.onNotice, "function");
  if (queue !== undefined) checkAddress(queue);
  if (shard !== undefined) {
    checkKeys("shard option", shard, ["index", "count"]);
    checkInteger("the shard's number", shard.index, 1, checkInteger("the number of shards", shard.count, 1, MOST_RUNS));
    if (seed === undefined) throw new InputError("shards must share a seed, so give one");
  }
  return checkInteger("seed", seed ?? readManifest(out)?.settings.seed ?? randomSeed(), 0);
}

/** Runs go round the shards. Each cell starts at a shard of its own, so that few runs still spread evenly. */
function shareOf(cell: PlannedCell, { runs = 100, shard = { index: 1, count: 1 } }: ExperimentOptions): Cell {
  const offset = parseInt(cell.job.seedBase.slice(0, 8), 16);
  return { ...cell, first: 1 + ((shard.index + offset) % shard.count), step: shard.count, last: runs };
}

/** Makes and stores the runs that the folder lacks. Returns whether it now has them all. */
export async function runExperiment<Entry extends Released>(
  options: ExperimentOptions,
  manifest: Manifest,
  format: RecordFormat<Entry>,
  cells: readonly PlannedCell[],
  /** Takes from the records what is kept elsewhere, before they are stored. */
  sift: (records: Entry[]) => Entry[] = (records) => records,
): Promise<boolean> {
  const { out, queue, shard, onNotice = warnOnce } = options;
  // Connecting comes first, so that a wrong address leaves no folder behind.
  const link = queue === undefined ? undefined : await (await import("./queue/link.ts")).connect(queue, "give up");
  let store: Store<Entry> | undefined;
  let executor: Executor<Entry> | undefined;
  try {
    store = new Store(out, format, { ...manifest, shards: shard && [shard] }, onNotice);
    const { done } = store;
    const append = store.add.bind(store);
    const add = (records: Entry[]): void => append(sift(records));
    const dispatcher = new Dispatcher(
      cells.map((cell) => shareOf(cell, options)),
      (cell, run) => done.has(cell, run),
    );
    if (dispatcher.missing === 0) return true;
    if (link) {
      const { QueueExecutor } = await import("./queue/executor.ts");
      const owner = digest([hostname(), resolve(out), JSON.stringify(manifest.settings)]);
      const plans = ({ seedBase, name, runs }: QueuedJob): boolean => dispatcher.plans(seedBase, name, runs);
      executor = await QueueExecutor.start<Entry>(link, { owner, plans, adopt: add, onNotice });
    } else {
      executor = threadPool<Entry>(Math.min(checkThreads(options.jobs), dispatcher.missing));
    }
    await dispatcher.runAll(executor, add, { ...options, onNotice });
    return dispatcher.missing === 0;
  } finally {
    // Neither failure may keep the lock, or hide the error that ended the runs.
    await executor?.close().catch(() => undefined);
    await link?.close().catch(() => undefined);
    store?.close();
  }
}
