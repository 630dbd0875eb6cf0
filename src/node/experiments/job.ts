import type { OptionsIn, RunOptions } from "../../algorithms/options.ts";
import type { CodeRole } from "../../algorithms/settings.ts";
import { digest } from "../../core/digest.ts";
import type { Notify } from "../../core/notices.ts";
import type { CodeIdentity } from "../../core/own-code.ts";
import type { Problem } from "../../problems/index.ts";
import type { Marks, ModuleSource } from "./module-identity.ts";
import type { ExperimentKind } from "./store/manifest.ts";

/** A problem as it is sent to a thread: as data, or as the path of the module that holds its code. */
export type ProblemSource = Problem | ModuleSource;

export type JobOptions = Pick<RunOptions, "algorithm" | "lambda" | "params"> & OptionsIn<"method" | "own" | "shared">;

/** A function of the user's own, as the module that holds it. */
export interface CodeSource extends CodeIdentity {
  role: CodeRole;
  path: string;
  /** Of the text that is to run. */
  version: string;
}

/** Some runs of one cell. It is plain data. */
export interface Job {
  kind: ExperimentKind;
  source: ProblemSource;
  /** The problem's, as the folder knows it. A worker's copy of a module may have another. */
  name: string;
  fingerprint: string;
  /** What else a module is known by. */
  marks?: Omit<Marks, "fingerprint">;
  options: JobOptions;
  code?: CodeSource[];
  /** Those of the options that the algorithm has for itself, as its records state them. */
  settings?: string;
  /** A run's seed derives from this and its number. */
  seedBase: string;
  runs: number[];
}

export interface JobResult<Entry> {
  records: Entry[];
  seconds: number;
  notices?: Parameters<Notify>[];
}

/** Where jobs are run: on this machine's threads, or through a queue. */
export interface Executor<Entry> {
  /** How many jobs to keep under way. */
  readonly lanes: number;
  /** How long a job should take: long enough to hide its overhead, short enough to lose little. */
  readonly jobSeconds: number;
  run(job: Job): Promise<JobResult<Entry>>;
  /** Abandons the jobs under way, whose promises then reject. */
  close(): Promise<void>;
}

/** 52 bits that depend on nothing but the experiment's seed and the run's identity. */
export function seedOfRun(seedBase: string, run: number): number {
  return parseInt(digest([seedBase, run]).slice(0, 13), 16);
}
