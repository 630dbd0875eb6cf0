import { setTimeout as sleep } from "node:timers/promises";
import { InputError, messageOf } from "../../base/errors.ts";
import { fromJson, toJson } from "../../base/json.ts";
import { RELEASE } from "../../base/release.generated.ts";
import { fingerprintOf, type Problem, recheck } from "../../problems/index.ts";
import type { JobResult } from "../job.ts";
import { checkThreads, threadPool } from "../pool/pool.ts";
import type { Notify } from "../store/store.ts";
import {
  type Answer,
  connect,
  KEPT_SECONDS,
  KEYS,
  type Link,
  QUEUE_NAME,
  type QueuedJob,
  withinSeconds,
} from "./link.ts";
import { watchForSilence } from "./watchdog.ts";

/** A job whose worker has been silent this long goes to another. Runs are on threads, so a live one always renews. */
const LOCK_SECONDS = 8;

/** Only data is taken from the queue: JSON holds no function, and `recheck` keeps nothing but a problem's fields. */
async function fetchProblem({ redis }: Link, fingerprint: string): Promise<Problem> {
  const text = await redis.get(KEYS.problem(fingerprint));
  const problem = text === null ? undefined : recheck(fromJson(text) as Problem);
  if (problem && fingerprintOf(problem) === fingerprint) return problem;
  throw new Error("the job's problem is missing from Redis, or was changed there");
}

async function refuseOtherRelease({ redis, label }: Link): Promise<void> {
  const active = await redis.get(KEYS.activeRelease);
  if (active === null || active === RELEASE || (await redis.get(KEYS.ownReleaseActive)) !== null) return;
  throw new InputError(
    `the sweep at ${label} is of release ${active}, and this worker is of ${RELEASE}: install the same`,
  );
}

/** Makes runs for the sweeps at a queue, until aborted. */
export async function serveQueue(
  address: string,
  jobs: number | undefined,
  signal: AbortSignal,
  onNotice: Notify,
): Promise<void> {
  const threads = checkThreads(jobs);
  const link = await connect(address, "keep trying");
  const pool = threadPool(threads);
  let last: { fingerprint: string; problem: Problem } | undefined;
  const makeRuns = async ({
    kind,
    fingerprint,
    options,
    seedBase,
    runs,
    name,
  }: QueuedJob): Promise<JobResult<unknown>> => {
    const known =
      last?.fingerprint === fingerprint ? last : { fingerprint, problem: await fetchProblem(link, fingerprint) };
    last = known;
    return pool.run({ kind, source: { ...known.problem, name }, fingerprint, options, seedBase, runs });
  };
  const process = async ({
    id = "",
    name,
    data,
  }: {
    id?: string;
    name: string;
    data: { json: string };
  }): Promise<void> => {
    const job = fromJson(data.json) as QueuedJob;
    const answer: Answer<unknown> = await makeRuns(job).then(
      (result) => ({ job, result }),
      // A job cut off by a shutdown has not failed: it stays unanswered, so that its lock lapses.
      (error: unknown) => (signal.aborted ? new Promise<never>(() => undefined) : { job, failure: messageOf(error) }),
    );
    const key = KEYS.answers(name);
    await link.redis.multi().hset(key, id, toJson(answer)).expire(key, KEPT_SECONDS).exec();
  };
  const worker = new link.bullmq.Worker(QUEUE_NAME, process, {
    connection: link.redis,
    concurrency: threads,
    lockDuration: LOCK_SECONDS * 1000,
    stalledInterval: (LOCK_SECONDS * 1000) / 4,
    maxStalledCount: 100,
  });
  const stopWatching = watchForSilence(link, onNotice);
  let complained = 0;
  worker.on("error", (error) => {
    if (Date.now() - complained < 60_000 || signal.aborted) return;
    complained = Date.now();
    onNotice(`${link.failure(error).message}; trying again`);
  });
  try {
    // Closing a worker that is still connecting raises an error that nothing can catch.
    await worker.waitUntilReady();
    await refuseOtherRelease(link);
    onNotice(`working for ${link.label} on ${threads} threads, as release ${RELEASE}`);
    while (await sleep(1000, true, { signal }).catch(() => false)) {
      await withinSeconds(1, refuseOtherRelease(link)).catch((error: unknown) => {
        if (error instanceof InputError) throw error;
      });
    }
  } finally {
    stopWatching();
    await withinSeconds(2, worker.close(true)).catch(() => undefined);
    await pool.close();
    await link.close();
  }
}
