import { RUN_KEYS } from "../algorithms/options.ts";
import { checkKeys, checkType } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { warnOnce } from "../core/notices.ts";
import { type FamilyInput, familyInputOf } from "../problems/custom/from-module.ts";
import type { Problem } from "../problems/index.ts";
import type { Result } from "../solver/run/result.ts";
import { checkWatch, type SolveOptions, WATCH_KEYS } from "../solver/run/watch.ts";
import { post, type Reply, type Request } from "./messages.ts";
import { THREAD_SOURCE } from "./thread.generated.ts";

export interface WorkerSolveOptions extends SolveOptions {
  /** Where you serve `lambdaperm/worker-thread.js`, if your Content-Security-Policy forbids `blob:` workers. */
  workerUrl?: string | URL | undefined;
}

/** The URL of a module whose default export is a problem, the arguments of `custom`, or a family. */
export interface ProblemModule extends FamilyInput {
  module: string | URL;
}

/** The worker's code is inside this module, so no bundler has to find a second file. */
let embeddedUrl: string | undefined;

function urlOfEmbedded(): string {
  embeddedUrl ??= URL.createObjectURL(new Blob([THREAD_SOURCE], { type: "text/javascript" }));
  return embeddedUrl;
}

function checkSource(source: Problem | ProblemModule): Extract<Request, { type: "solve" }>["source"] {
  if (typeof source !== "object" || source === null) throw new InputError("expected a problem, or { module: url }");
  if ("module" in source) {
    return {
      ...familyInputOf(source),
      module: new URL(source.module, globalThis.document?.baseURI ?? location.href).href,
    };
  }
  if (source.type !== "custom") return source;
  throw new InputError(
    "a function cannot be sent to a worker: export the problem from a module, and pass { module: url }",
  );
}

function errorOf({ name, message, stack }: Extract<Reply, { type: "error" }>): Error {
  return Object.assign(name === "InputError" ? new InputError(message) : new Error(message), { name, stack });
}

/** The same call as the main `solve`, in a Web Worker of its own, which ends with the run. */
export async function solve(problem: Problem | ProblemModule, options: WorkerSolveOptions = {}): Promise<Result> {
  checkKeys("option", options, [...RUN_KEYS, ...WATCH_KEYS, "workerUrl"]);
  const { workerUrl, signal, onProgress, onNotice = warnOnce, ...rest } = options;
  checkWatch({ signal, onProgress });
  checkType("onNotice", onNotice, "function");
  if (typeof rest.lambda === "function")
    throw new InputError("a function cannot be sent to a worker: use a built-in λ policy");
  for (const name of ["mutation", "crossover", "algorithm"] as const)
    if (typeof rest[name] === "function")
      throw new InputError(`a function cannot be sent to a worker: use a built-in ${name}`);
  if (typeof Worker === "undefined") throw new InputError("there are no Web Workers here: in Node, use solve or sweep");
  const source = checkSource(problem);
  // A page opened from a file may start no module worker.
  const worker = new Worker(workerUrl ?? urlOfEmbedded(), { type: workerUrl === undefined ? "classic" : "module" });
  const send = (request: Request): void => post(worker, request);
  const abort = (): void => send({ type: "abort" });
  try {
    return await new Promise<Result>((resolve, reject) => {
      worker.onerror = ({ message }) =>
        reject(
          new Error(
            message || "the worker did not start: allow blob: in the policy's worker-src, or pass a working workerUrl",
          ),
        );
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        try {
          if (data.type === "progress") onProgress?.(data.progress);
          else if (data.type === "notice") onNotice(data.message, data.code);
          else if (data.type === "result") resolve(data.result);
          else reject(errorOf(data));
        } catch (error) {
          reject(error);
        }
      };
      send({
        type: "solve",
        source,
        options: rest,
        watch: onProgress !== undefined,
        aborted: signal?.aborted ?? false,
      });
      signal?.addEventListener("abort", abort);
    });
  } finally {
    signal?.removeEventListener("abort", abort);
    worker.terminate();
  }
}
