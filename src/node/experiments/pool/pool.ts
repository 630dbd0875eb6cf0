import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Piscina } from "piscina";
import { checkInteger } from "../../../core/checks.ts";
import { InputError, messageOf } from "../../../core/errors.ts";
import { codeOf, OperationError } from "../../files/system-errors.ts";
import type { Executor, JobResult } from "../job.ts";

export function checkThreads(jobs: number = availableParallelism()): number {
  return checkInteger("jobs", jobs, 1, 1024);
}

/**
 * Node 20 takes a thread off its platform before V8 has stopped optimising for it. Should that work then ask for a
 * marking task, the whole process aborts. So V8 is told to ask for none meanwhile.
 */
async function endThreads(pool: Piscina): Promise<void> {
  const isAffected = process.versions.node.startsWith("20.");
  if (isAffected) setFlagsFromString("--no-incremental-marking-task");
  await pool.destroy();
  if (isAffected) setFlagsFromString("--incremental-marking-task");
}

/** Piscina marks the end of a thread only by its message. */
function explained(error: unknown): unknown {
  if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY")
    return new OperationError("a thread ran out of memory: use fewer --jobs, or look for a leak in your module");
  const [, code] = /^worker exited with code: (\S+)/.exec(messageOf(error)) ?? [];
  return code ? new OperationError(`a thread exited with code ${code}: a module must not call process.exit`) : error;
}

export function threadPool<Entry>(threads: number): Executor<Entry> {
  // The build writes this file, which runs thread.ts.
  const filename = new URL("./pool-thread.js", import.meta.url).href;
  // Flags such as --input-type apply to the caller's script, and would stop a thread from starting.
  const pool = new Piscina({ filename, minThreads: threads, maxThreads: threads, execArgv: [] });
  // Errors that belong to no job: a reply that crosses the closing, or a crash in an idle thread. Unheard, they would
  // end the process.
  let stray: unknown;
  pool.on("error", (error) => {
    stray ??= error;
  });
  return {
    // One job waits behind each that runs, so no thread idles while results are stored.
    lanes: 2 * threads,
    jobSeconds: 0.1,
    async run(job) {
      if (stray) throw explained(stray);
      const answer = (await pool.run(job).catch((error: unknown) => Promise.reject(explained(error)))) as
        JobResult<Entry> | { refusal: string };
      if ("refusal" in answer) throw new InputError(answer.refusal);
      return answer;
    },
    close: () => endThreads(pool),
  };
}
