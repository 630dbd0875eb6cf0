import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, quote } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { RELEASE } from "../../../core/release.generated.ts";
import { fromJson, toJson } from "../../../core/text/json.ts";
import { familyInputOf } from "../../../problems/custom/from-module.ts";
import { OperationError } from "../../files/system-errors.ts";
import type { Executor, Job, JobResult } from "../job.ts";
import {
  type Answer,
  KEPT_SECONDS,
  KEYS,
  type Link,
  type QueuedJob,
  type QueuedProblem,
  withinSeconds,
} from "./link.ts";
import { watchForSilence } from "./watchdog.ts";

const POLL_MILLISECONDS = 50;
const CHECK_SECONDS = 3;

interface Owner<Entry> {
  /** Names the jobs of one folder, so that a resumed sweep finds those it left. */
  owner: string;
  /** Whether this sweep would have asked for a job. An earlier one at the same path may have had other plans. */
  plans(job: QueuedJob): boolean;
  /** Stores the results of such jobs. */
  adopt(records: Entry[]): void;
  onNotice: Notify;
}

interface Waiter<Entry> {
  data: QueuedJob;
  source: QueuedProblem;
  resolve(result: JobResult<Entry>): void;
  reject(error: unknown): void;
}

/** Puts jobs in the queue and collects their results. A result leaves Redis only after it has been stored. */
export class QueueExecutor<Entry> implements Executor<Entry> {
  readonly lanes = 512;
  readonly jobSeconds = 1;
  private readonly waiters = new Map<string, Waiter<Entry>>();
  private readonly published = new Map<string, Promise<unknown>>();
  /** Answers to jobs that were not planned. They are left to expire, or for a wider sweep. */
  private readonly passedOver = new Set<string>();
  private readonly toldLacking = new Set<string>();
  private readonly stopWatching: () => void;
  private closed = false;
  private failure: unknown;
  private workersSeen: boolean | undefined;

  private constructor(
    private readonly link: Link,
    private readonly owner: Owner<Entry>,
  ) {
    this.stopWatching = watchForSilence(link, owner.onNotice, (error) => this.fail(error));
  }

  static async start<Entry>(link: Link, owner: Owner<Entry>): Promise<QueueExecutor<Entry>> {
    const executor = new QueueExecutor(link, owner);
    try {
      await withinSeconds(
        10 * CHECK_SECONDS,
        executor.withdrawWaiting().then(() => executor.collect()),
      );
    } catch (error) {
      executor.fail(error);
    }
    if (!executor.failure) executor.poll().catch((error: unknown) => executor.fail(error));
    return executor;
  }

  run({ source, code, ...job }: Job): Promise<JobResult<Entry>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = randomUUID();
      const problem = "module" in source ? { member: familyInputOf(source) } : source;
      const data = { ...job, code: code?.map(({ path, ...identity }) => identity) };
      const waiter = { data, source: problem, resolve, reject };
      this.submit(id, waiter).catch((error: unknown) => this.fail(error));
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    this.stopWatching();
    await withinSeconds(CHECK_SECONDS, this.withdrawWaiting()).catch(() => undefined);
  }

  private async submit(id: string, waiter: Waiter<Entry>): Promise<void> {
    const { data, source } = waiter;
    const { redis, queue } = this.link;
    const key = KEYS.problem(data.fingerprint);
    this.waiters.set(id, waiter);
    if (!this.published.has(key)) this.published.set(key, redis.set(key, toJson(source), "EX", KEPT_SECONDS));
    await this.published.get(key);
    // BullMQ's own JSON would turn a limit of Infinity into null.
    const options = { jobId: id, removeOnComplete: true, removeOnFail: true };
    if (!this.closed) await queue.add(this.owner.owner, { json: toJson(data) }, options);
  }

  private async withdrawWaiting(): Promise<void> {
    const jobs = await this.link.queue.getJobs(["waiting", "delayed"]);
    // A job that a worker has just taken cannot be removed; its result waits for the next start.
    await Promise.allSettled(jobs.filter((job) => job?.name === this.owner.owner).map((job) => job.remove()));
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
    const { redis } = this.link;
    const key = KEYS.answers(this.owner.owner);
    const ids = (await redis.hkeys(key)).filter((id) => !this.passedOver.has(id));
    const texts = ids.length > 0 ? await redis.hmget(key, ...ids) : [];
    if (this.closed) return;
    texts.forEach((text, k) => text !== null && this.take(ids[k], fromJson(text) as Answer<Entry>));
    const taken = ids.filter((id) => !this.passedOver.has(id));
    if (taken.length > 0) await redis.hdel(key, ...taken);
  }

  private take(id: string, answer: Answer<Entry>): void {
    if (!this.owner.plans(answer.job)) return void this.passedOver.add(id);
    if ("result" in answer) this.owner.adopt(answer.result.records);
    const waiter = this.waiters.get(id);
    this.waiters.delete(id);
    if ("result" in answer) waiter?.resolve({ ...answer.result, records: [] });
    else waiter?.reject(new OperationError(`a worker failed: ${answer.failure}`));
  }

  private async keepAlive(): Promise<void> {
    const { redis, queue, label } = this.link;
    for (const key of [KEYS.ownReleaseActive, KEYS.activeRelease])
      await redis.set(key, RELEASE, "EX", 4 * CHECK_SECONDS);
    // A Redis that restarted without its data has forgotten the jobs. Adding one that it still has does nothing.
    const [oldest] = this.waiters.keys();
    const isLost = async (id: string): Promise<boolean> =>
      (await queue.getJob(id)) === undefined && !(await redis.hexists(KEYS.answers(this.owner.owner), id));
    if (oldest !== undefined && (await isLost(oldest))) {
      this.published.clear();
      await Promise.all([...this.waiters].map(([id, waiter]) => this.submit(id, waiter)));
    }
    const workers = await this.hasWorkers();
    if (!workers && this.workersSeen !== false) {
      this.owner.onNotice(
        `waiting for workers of release ${RELEASE} at ${label}: start them with lambdaperm worker`,
        "queue",
      );
    }
    this.workersSeen = workers;
    const lacking = await redis.get(KEYS.lacking(this.owner.owner));
    if (lacking === null || this.toldLacking.has(lacking)) return;
    this.toldLacking.add(lacking);
    this.owner.onNotice(
      `a worker has no module that gives ${quote(lacking)}, so its runs wait for one that has: lambdaperm worker --queue URL MODULES`,
      "queue",
    );
  }

  /** BullMQ lists the workers of all the server's databases. A server that lists no clients gets the benefit of the doubt. */
  private async hasWorkers(): Promise<boolean> {
    const own = String(this.link.redis.options.db);
    const workers = await this.link.queue.getWorkers().catch(() => undefined);
    return workers?.some(({ db = own }) => db === own) ?? true;
  }

  private fail(error: unknown): void {
    this.failure ??= error instanceof OperationError || error instanceof InputError ? error : this.link.failure(error);
    for (const waiter of this.waiters.values()) waiter.reject(this.failure);
  }
}
