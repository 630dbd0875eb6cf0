import { clearProgress } from "./terminal.ts";

/** Runs a job that Ctrl-C, or a scheduler's SIGTERM, ends in good order. A second signal ends the process. */
export async function interruptibly<Value>(job: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals): void => {
    process.exitCode = name === "SIGINT" ? 130 : 143;
    controller.abort();
  };
  process.once("SIGINT", abort).once("SIGTERM", abort);
  try {
    return await job(controller.signal);
  } finally {
    process.off("SIGINT", abort).off("SIGTERM", abort);
    clearProgress();
  }
}
