import type * as BullMq from "bullmq";
import type { Redis } from "ioredis";
import { InputError, messageOf } from "../../../core/errors.ts";
import { RELEASE } from "../../../core/release.generated.ts";
import type { FamilyInput } from "../../../problems/custom/from-module.ts";
import type { Problem } from "../../../problems/index.ts";
import { codeOf, OperationError } from "../../files/system-errors.ts";
import type { CodeSource, Job, JobResult } from "../job.ts";
import { checkAddress, tlsFor } from "./address.ts";

const CONNECT_SECONDS = 4;
const RECONNECT_ATTEMPTS = 30;

/** Each release has its own queue, so no worker can take a job of another. */
export const QUEUE_NAME = `lambdaperm-${RELEASE}`;

/** Keys beside the queue. The last two are kept alive by running sweeps, and tell a worker that it is of no use. */
export const KEYS = {
  problem: (fingerprint: string) => `lambdaperm:${RELEASE}:problem:${fingerprint}`,
  /** A hash of the answers to one folder's jobs, by job id. BullMQ would keep them for ever, in one set for all. */
  answers: (owner: string) => `lambdaperm:${RELEASE}:answers:${owner}`,
  /** The name of a module that a worker has just passed a job on for lacking. */
  lacking: (owner: string) => `lambdaperm:${RELEASE}:lacking:${owner}`,
  ownReleaseActive: `lambdaperm:${RELEASE}:active`,
  activeRelease: "lambdaperm:active-release",
};

/** A job in the queue names its problem and its code by their fingerprints, and no path. */
export type QueuedJob = Omit<Job, "source" | "code"> & { code?: Omit<CodeSource, "path">[] };

/** What is stored once under a problem's fingerprint: its data, or what a worker's own module is to make it from. */
export type QueuedProblem = Problem | { member: FamilyInput };

/** What a worker leaves under `KEYS.answers`. It repeats the job, since the sweep that asked may be gone. */
export type Answer<Entry> = { job: QueuedJob } & ({ result: JobResult<Entry> } | { failure: string });

/** How long problems and uncollected answers stay in Redis after they were last written. */
export const KEPT_SECONDS = 30 * 86_400;

export interface Link {
  readonly bullmq: typeof BullMq;
  readonly queue: BullMq.Queue;
  readonly redis: Redis;
  readonly label: string;
  /** An error to report, with the address and without the password. */
  failure(error: unknown): OperationError;
  close(): Promise<void>;
}

async function loadPackages(): Promise<[typeof BullMq, { Redis: typeof Redis }]> {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (error) {
    if (codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new InputError("a queue needs two optional packages: npm install bullmq@5 ioredis@5");
  }
}

export function withinSeconds<Value>(seconds: number, work: Promise<Value>): Promise<Value> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer within ${seconds} s`)), seconds * 1000);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

/** A first connection fails at once. A lost one is tried again each second: for half a minute, or for ever. */
export async function connect(address: string, whenLost: "give up" | "keep trying"): Promise<Link> {
  const url = checkAddress(address);
  const [bullmq, { Redis: Client }] = await loadPackages();
  let connected = false;
  let cause: unknown;
  const retryStrategy = (attempt: number): number | null =>
    connected && (whenLost === "keep trying" || attempt <= RECONNECT_ATTEMPTS) ? 1000 : null;
  const connection = new Client(address, {
    tls: tlsFor(url),
    retryStrategy,
    maxRetriesPerRequest: null,
    lazyConnect: true,
    disconnectTimeout: 100,
  });
  const { options } = connection;
  options.password ||= process.env.LAMBDAPERM_REDIS_PASSWORD;
  const label = `${url.hostname}:${options.port}`;
  connection.on("error", (error) => {
    cause = error;
  });
  const failure = (error: unknown): OperationError => {
    const reason = messageOf(error) || (codeOf(error) ?? "no connection");
    return new OperationError(
      `cannot use Redis at ${label}: ${options.password ? reason.replaceAll(options.password, "***") : reason}`,
    );
  };
  try {
    await withinSeconds(
      CONNECT_SECONDS,
      connection.connect().then(() => connection.ping()),
    );
    if (cause) throw cause;
    const queue = new bullmq.Queue(QUEUE_NAME, { connection, streams: { events: { maxLen: 100 } } });
    queue.on("error", () => undefined);
    await withinSeconds(CONNECT_SECONDS, queue.waitUntilReady());
    connected = true;
    const close = async (): Promise<void> => {
      connected = false;
      await withinSeconds(1, queue.close()).catch(() => undefined);
      connection.disconnect();
    };
    return { bullmq, queue, redis: connection, label, failure, close };
  } catch (error) {
    connection.disconnect();
    throw failure(cause ?? error);
  }
}
