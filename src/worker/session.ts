import { checkType } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { type Notify, warnOnce } from "../core/notices.ts";
import { checkWatch, type WatchOptions } from "../solver/run/watch.ts";
import { type Job, post, type Reply } from "./messages.ts";

export interface WorkerOptions {
  /** Where you serve `lambdaperm/worker-thread.js`, if your Content-Security-Policy forbids `blob:` workers. */
  workerUrl?: string | URL | undefined;
}

type SessionOptions<Said> = WorkerOptions &
  Omit<WatchOptions<Said>, "progressInterval"> & { onNotice?: Notify | undefined };

/** By the worker's code, which is inside the module, so that no bundler has to find a second file. */
const embeddedUrls = new Map<string, string>();

function urlOf(code: string): string {
  const url = embeddedUrls.get(code) ?? URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  embeddedUrls.set(code, url);
  return url;
}

function errorOf({ name, message, stack }: { name: string; message: string; stack?: string }): Error {
  return Object.assign(name === "InputError" ? new InputError(message) : new Error(message), { name, stack });
}

export function checkSession<Said>({ signal, onProgress, onNotice }: SessionOptions<Said>, cure: string): void {
  checkWatch({ signal, onProgress });
  checkType("onNotice", onNotice, "function");
  if (typeof Worker === "undefined") throw new InputError(`there are no Web Workers here: in Node, use ${cure}`);
}

/** Runs a job in a Web Worker of its own, which ends with it. */
export async function inWorker<Said, Found>(code: string, job: Job, options: SessionOptions<Said>): Promise<Found> {
  const { workerUrl, signal, onProgress, onNotice = warnOnce } = options;
  // A page opened from a file may start no module worker.
  const worker = new Worker(workerUrl ?? urlOf(code), { type: workerUrl === undefined ? "classic" : "module" });
  const abort = (): void => post(worker, { type: "abort" });
  try {
    return await new Promise<Found>((resolve, reject) => {
      worker.onerror = ({ message }) =>
        reject(
          new Error(
            message || "the worker did not start: allow blob: in the policy's worker-src, or pass a working workerUrl",
          ),
        );
      worker.onmessage = ({ data }: MessageEvent<Reply<Said, Found>>) => {
        try {
          if (data.type === "progress") onProgress?.(data.progress);
          else if (data.type === "notice") onNotice(data.message, data.code);
          else if (data.type === "result") resolve(data.result);
          else reject(errorOf(data));
        } catch (error) {
          reject(error);
        }
      };
      post(worker, { ...job, watch: onProgress !== undefined, aborted: signal?.aborted ?? false });
      signal?.addEventListener("abort", abort);
    });
  } finally {
    signal?.removeEventListener("abort", abort);
    worker.terminate();
  }
}
