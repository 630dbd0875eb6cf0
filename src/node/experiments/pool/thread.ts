// What each worker thread runs.
import type { NoticeCode, Notify } from "../../../core/notices.ts";
import type { Task } from "../../../search/task.ts";
import { startRun } from "../../../solver/solve.ts";
import { type Job, type JobOptions, type JobResult, seedOfRun } from "../job.ts";
import { DistanceCounter, type LandscapeRecord } from "../landscape/record.ts";
import { plannedCode, plannedTask } from "../source.ts";
import type { RunRecord } from "../sweep/record.ts";
import { sweepRuns } from "../sweep/runs.ts";

let last: { key: string; task: Task } | undefined;
const probed = new Set<string>();
const loadedCode = new Map<string, Promise<JobOptions>>();

async function codeOf({ code }: Job): Promise<JobOptions | undefined> {
  const key = JSON.stringify(code);
  if (code && !loadedCode.has(key))
    loadedCode.set(
      key,
      Promise.all(code.map(plannedCode)).then((options) => Object.assign({}, ...options) as JobOptions),
    );
  return loadedCode.get(key);
}

async function landscapeRuns(task: Task, { options, seedBase, runs }: Job): Promise<LandscapeRecord[]> {
  const counter = new DistanceCounter(task.problem.n);
  for (const number of runs) {
    const run = await startRun(task, { ...options, seed: seedOfRun(seedBase, number) });
    counter.watch(run.search);
    run.step(Infinity);
    run.dispose();
  }
  return [counter.toRecord(options.lambda as number, runs, options.fastForward === true)];
}

async function runJob(job: Job): Promise<JobResult<RunRecord | LandscapeRecord>> {
  const key = JSON.stringify([
    job.fingerprint,
    job.marks,
    "module" in job.source ? job.source.module : job.source.name,
  ]);
  if (last?.key !== key) {
    // Jobs go back and forth between problems, and all the probes would be too slow each time.
    const probes = job.marks?.probes?.slice(0, probed.has(key) ? 1 : undefined);
    last = { key, task: await plannedTask(job.source, { ...job.marks, fingerprint: job.fingerprint, probes }) };
    probed.add(key);
  }
  const own = await codeOf(job);
  const start = performance.now();
  const notices = new Map<string, NoticeCode>();
  const onNotice: Notify = (notice, code) => void notices.set(notice, code);
  const records =
    job.kind === "sweep"
      ? await sweepRuns(last.task, job, { ...job.options, ...own, onNotice })
      : await landscapeRuns(last.task, job);
  return { records, seconds: (performance.now() - start) / 1000, notices: [...notices] };
}

/** A thread's output waits for its event loop, and would be lost with the thread when a failure closes the pool. */
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
}

export default async function serve(job: Job): Promise<JobResult<unknown> | { refusal: string }> {
  try {
    return await runJob(job);
  } catch (error) {
    // An error's class does not survive the way back to the main thread, so a refusal goes as its message.
    if (error instanceof Error && error.name === "InputError") return { refusal: error.message };
    throw error;
  } finally {
    await flushOutput();
  }
}
