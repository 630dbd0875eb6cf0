import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job as BullJob } from "bullmq";
import { RELEASE } from "../../base/release.generated.ts";
import { OperationError } from "../../files/system-errors.ts";
import type { Problem } from "../../problems/index.ts";
import type { Executor, Job, JobResult } from "../job.ts";
import type { Notify } from "../store/store.ts";
import { KEYS, type Link, type QueuedJob, withinSeconds } from "./link.ts";

const POLL_MILLISECONDS = 50;
const CHECK_SECONDS = 3;
const KEPT_SECONDS = 30 * 86_400;

interface Owner<Entry> {
  /** Names the jobs of one folder, so that a resumed sweep finds those it left. */
  owner: string;
  fingerprints: string[];
  /** Stores the results of such jobs. */
  adopt(records: Entry[]): void;
  onNotice: Notify;
}

interface Waiter<Entry> {
  data: QueuedJob;
  source: Problem;
  resolve(result: JobResult<Entry>): void;
  reject(error: unknown): void;
}

/** Puts jobs in the queue and collects their results. A result leaves Redis only after it has been stored. */
export class QueueExecutor<Entry> implements Executor<Entry> {
  readonly lanes = 512;
  readonly jobSeconds = 1;
  private readonly waiters = new Map<string, Waiter<Entry>>();
  private readonly published = new Map<string, Promise<unknown>>();
  private closed = false;
  private failure: unknown;
  private workersSeen: boolean | undefined;

  private constructor(
    private readonly link: Link,
    private readonly owner: Owner<Entry>,
  ) {}

  static async start<Entry>(link: Link, owner: Owner<Entry>): Promise<QueueExecutor<Entry>> {
    const executor = new QueueExecutor(link, owner);
    await executor.withdrawWaiting();
    await executor.collect();
    executor.poll().catch((error: unknown) => executor.fail(error));
    return executor;
  }

  run({ source, ...job }: Job): Promise<JobResult<Entry>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = randomUUID();
      const problem = source as Problem;
      const waiter = { data: { ...job, name: problem.name }, source: problem, resolve, reject };
      this.submit(id, waiter).catch((error: unknown) => this.fail(error));
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await withinSeconds(CHECK_SECONDS, this.withdrawWaiting()).catch(() => undefined);
  }

  private async submit(id: string, waiter: Waiter<Entry>): Promise<void> {
    const { data, source } = waiter;
    const key = KEYS.problem(data.fingerprint);
    this.waiters.set(id, waiter);
    if (!this.published.has(key)) {
      const text = JSON.stringify(source, (_, value: unknown) =>
        value instanceof Int32Array ? Array.from(value) : value,
      );
      this.published.set(key, this.link.redis.set(key, text, "EX", KEPT_SECONDS));
    }
    await this.published.get(key);
    if (!this.closed) await this.link.queue.add(this.owner.owner, data, { jobId: id });
  }

  private async ownJobs(
    ...states: ("waiting" | "completed" | "failed")[]
  ): Promise<BullJob<QueuedJob, JobResult<Entry>>[]> {
    const jobs = (await this.link.queue.getJobs(states)) as (BullJob<QueuedJob, JobResult<Entry>> | undefined)[];
    return jobs.filter((job) => job !== undefined).filter((job) => job.name === this.owner.owner);
  }

  private async withdrawWaiting(): Promise<void> {
    // A job that a worker has just taken cannot be removed; its result waits for the next start.
    await Promise.allSettled((await this.ownJobs("waiting")).map((job) => job.remove()));
  }

  private async poll(): Promise<void> {
    for (let checked = 0; !this.closed; await sleep(POLL_MILLISECONDS)) {
      await this.collect();
      if (Date.now() - checked < CHECK_SECONDS * 1000) continue;
      checked = Date.now();
      await this.keepAlive();
    }
  }

  private async collect(): Promise<void> {
    const finished = await this.ownJobs("completed", "failed");
    if (this.closed) return;
    for (const { id = "", data, returnvalue, failedReason } of finished) {
      if (returnvalue && this.owner.fingerprints.includes(data.fingerprint)) this.owner.adopt(returnvalue.records);
      const waiter = this.waiters.get(id);
      this.waiters.delete(id);
      if (returnvalue) waiter?.resolve({ records: [], seconds: returnvalue.seconds });
      else waiter?.reject(new OperationError(`a worker failed: ${failedReason}`));
    }
    await Promise.all(finished.map((job) => job.remove()));
  }

  private async keepAlive(): Promise<void> {
    const { redis, queue, label } = this.link;
    for (const key of [KEYS.ownReleaseActive, KEYS.activeRelease])
      await redis.set(key, RELEASE, "EX", 4 * CHECK_SECONDS);
    // A Redis that restarted without its data has forgotten the jobs. Adding one that it still has does nothing.
    const [oldest] = this.waiters.keys();
    if (oldest !== undefined && (await queue.getJob(oldest)) === undefined) {
      this.published.clear();
      await Promise.all([...this.waiters].map(([id, waiter]) => this.submit(id, waiter)));
    }
    const workers = (await queue.getWorkersCount().catch(() => 1)) > 0;
    if (!workers && this.workersSeen !== false) {
      this.owner.onNotice(`waiting for workers of release ${RELEASE} at ${label}: start them with lambdaperm worker`);
    }
    this.workersSeen = workers;
  }

  private fail(error: unknown): void {
    this.failure ??= error instanceof OperationError ? error : this.link.failure(error);
    for (const waiter of this.waiters.values()) waiter.reject(this.failure);
  }
}
