import { setTimeout as sleep } from "node:timers/promises";
import type { Job as BullJob } from "bullmq";
import { InputError, messageOf, quote } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { RELEASE } from "../../../core/release.generated.ts";
import { fromJson, toJson } from "../../../core/text/json.ts";
import { fingerprintOf, recheck } from "../../../problems/index.ts";
import type { CodeSource, Job } from "../job.ts";
import { checkThreads, threadPool } from "../pool/pool.ts";
import { revived } from "../source.ts";
import {
  type Answer,
  connect,
  KEPT_SECONDS,
  KEYS,
  type Link,
  QUEUE_NAME,
  type QueuedJob,
  type QueuedProblem,
  withinSeconds,
} from "./link.ts";
import { OwnModules } from "./own-modules.ts";
import { watchForSilence } from "./watchdog.ts";

/** A job whose worker has been silent this long goes to another. Runs are on threads, so a live one always renews. */
const LOCK_SECONDS = 8;
/** So long a job rests that this worker has no module for. */
const PASSED_ON_SECONDS = 0.5;

/** Only data is taken from the queue: JSON holds no function, and `recheck` keeps nothing but a problem's fields. */
async function fetchProblem({ redis }: Link, fingerprint: string): Promise<QueuedProblem> {
  const text = await redis.get(KEYS.problem(fingerprint));
  const stored = text === null ? undefined : (fromJson(text) as QueuedProblem);
  if (stored && "member" in stored) return { member: stored.member };
  const problem = stored && recheck(revived(stored));
  if (problem && fingerprintOf(problem) === fingerprint) return problem;
  throw new Error("the job's problem is missing from Redis, or was changed there");
}

/** Makes a job for this machine's threads of one from the queue, or names what its modules lack for that. */
function localiser(link: Link, modules: OwnModules): (job: QueuedJob) => Promise<Job | { lacking: string }> {
  let last: { fingerprint: string; problem: QueuedProblem } | undefined;
  return async ({ kind, name, fingerprint, marks, options, settings, seedBase, runs, code: wanted }) => {
    const known =
      last?.fingerprint === fingerprint ? last : { fingerprint, problem: await fetchProblem(link, fingerprint) };
    last = known;
    const { problem } = known;
    const source =
      "member" in problem ? await modules.problem({ ...marks, fingerprint }, problem.member) : { ...problem, name };
    if (!source) return { lacking: name };
    const code: CodeSource[] = [];
    for (const each of wanted ?? []) {
      const found = await modules.code(each);
      if (!found) return { lacking: each.name };
      code.push(found);
    }
    return { kind, source, name, fingerprint, marks, options, code, settings, seedBase, runs };
  };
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
  { jobs, modules }: { jobs?: number; modules: readonly string[] },
  signal: AbortSignal,
  onNotice: Notify,
): Promise<void> {
  const threads = checkThreads(jobs);
  const own = new OwnModules(modules);
  const link = await connect(address, "keep trying");
  const pool = threadPool(threads);
  const localise = localiser(link, own);
  const toldLacking = new Set<string>();
  const passOn = async (taken: BullJob, lacking: string, token?: string): Promise<never> => {
    if (!toldLacking.has(lacking))
      onNotice(`no module of this worker gives ${quote(lacking)}, so its runs are left to others`, "queue");
    toldLacking.add(lacking);
    await link.redis.set(KEYS.lacking(taken.name), lacking, "EX", LOCK_SECONDS);
    await taken.moveToDelayed(Date.now() + 1000 * PASSED_ON_SECONDS, token);
    throw new link.bullmq.DelayedError();
  };
  const answerTo = async (job: QueuedJob): Promise<Answer<unknown> | { lacking: string }> => {
    const local = await localise(job);
    return "lacking" in local ? local : { job, result: await pool.run(local) };
  };
  const process = async (taken: BullJob<{ json: string }>, token?: string): Promise<void> => {
    const { id = "", name, data } = taken;
    const job = fromJson(data.json) as QueuedJob;
    const answer = await answerTo(job).catch(
      // A job cut off by a shutdown has not failed: it stays unanswered, so that its lock lapses.
      (error: unknown) => (signal.aborted ? new Promise<never>(() => undefined) : { job, failure: messageOf(error) }),
    );
    if ("lacking" in answer) return passOn(taken, answer.lacking, token);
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
    onNotice(`${link.failure(error).message}; trying again`, "queue");
  });
  try {
    // Closing a worker that is still connecting raises an error that nothing can catch.
    await worker.waitUntilReady();
    await refuseOtherRelease(link);
    onNotice(`working for ${link.label} on ${threads} threads, as release ${RELEASE}`, "queue");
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
