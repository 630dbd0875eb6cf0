import { availableParallelism } from "node:os";
import type { Command } from "commander";
import { InputError, quote } from "../../core/errors.ts";
import { formatCount } from "../../core/text/notation.ts";
import type { ExperimentOptions } from "../experiments/experiment.ts";
import type { SweepData } from "../experiments/sweep/samples.ts";
import type { Looks } from "../report/report.ts";
import { numeric } from "./flags.ts";
import { interruptibly } from "./interrupt.ts";
import { progressBar, warn } from "./terminal.ts";

export type ExperimentFlags = Pick<ExperimentOptions, "out" | "runs" | "seed" | "jobs" | "shard" | "queue"> & {
  json?: boolean;
};

function parseShard(text: string): ExperimentOptions["shard"] {
  const [, index, count] = /^(\d+)\/(\d+)$/.exec(text) ?? [];
  if (index === undefined) throw new InputError(`--shard is written K/N, as in 3/8, not ${quote(text)}`);
  return { index: Number(index), count: Number(count) };
}

export function addExperimentFlags(command: Command): Command {
  return command
    .optionsGroup("Running:")
    .requiredOption("--out <folder>", "where the results go; the same command resumes, and a larger one extends")
    .option("--runs <count>", "runs of each setting (default: 100)", numeric("--runs"))
    .option("--seed <integer>", "each run's seed derives from it (default: the folder's, or drawn)", numeric("--seed"))
    .option("--jobs <count>", "worker threads (default: one for each core)", numeric("--jobs"))
    .option("--shard <K/N>", "make only part K (from 1) of N; report merges the folders", parseShard)
    .option("--queue <url>", "leave the runs to lambdaperm worker processes at this redis:// address")
    .option("--json", "print the result as one JSON object");
}

/** How many runs of each cell one thread of this process will make. */
export function runsPerThread({ runs = 100, jobs = availableParallelism(), shard }: ExperimentFlags): number {
  return runs / jobs / (shard?.count ?? 1);
}

/** Runs an experiment under a progress bar and Ctrl-C. */
export async function watchExperiment<Result extends { complete: boolean }>(
  { out, runs, seed, jobs, shard, queue }: ExperimentFlags,
  experiment: (options: ExperimentOptions) => Promise<Result>,
): Promise<Result> {
  const show = progressBar();
  const onProgress: ExperimentOptions["onProgress"] = ({ done, total, secondsLeft }) =>
    show(done / total, `${formatCount(done)} of ${formatCount(total)} runs`, secondsLeft);
  const result = await interruptibly((signal) =>
    experiment({ out, runs, seed, jobs, shard, queue, signal, onProgress, onNotice: warn }),
  );
  if (!result.complete) warn("interrupted; every finished run is stored, and the same command resumes");
  return result;
}

export async function reportOn(out: string, read?: SweepData, looks?: Looks): Promise<void> {
  const { writeReport } = await import("../report/report.ts");
  warn(`wrote ${writeReport([out], out, read ? warn : () => undefined, read, looks)}`);
}
