import { InputError, messageOf } from "../core/errors.ts";
import type { NoticeCode } from "../core/notices.ts";
import type { PlanData } from "../plan/data.ts";
import type { SearchOptions } from "../plan/search-options.ts";
import type { FamilyInput } from "../problems/custom/from-module.ts";
import type { Problem } from "../problems/index.ts";
import type { SolveOptions } from "../solver/run/watch.ts";

export interface SolveJob {
  type: "solve";
  source: Problem | ({ module: string } & FamilyInput);
  options: SolveOptions;
}

/** Its items are their numbers. */
export interface PlanJob {
  type: "plan";
  data: PlanData;
  /** What messages call each item. */
  labels: string[];
  options: SearchOptions<number>;
  /** Of the time limit, in milliseconds. */
  spent: number;
}

export type Job = SolveJob | PlanJob;

export type Request = (Job & { watch: boolean; aborted: boolean }) | { type: "abort" };

export type Reply<Said, Found> =
  | { type: "progress"; progress: Said }
  | { type: "notice"; message: string; code: NoticeCode }
  | { type: "result"; result: Found }
  | { type: "error"; name: string; message: string; stack?: string };

/** A copy of arrays and plain objects, to any depth. */
function unwrapped(value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, unwrapped);
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, unwrapped(entry)]));
}

/** A Proxy, as Vue makes of its state, cannot be cloned, so then what it stands for is sent. */
export function post(worker: Pick<Worker, "postMessage">, request: Request): void {
  try {
    worker.postMessage(request);
  } catch {
    try {
      worker.postMessage(unwrapped(request));
    } catch (error) {
      throw new InputError(`only plain data can be sent to a worker: ${messageOf(error).split("\n")[0]}`, {
        cause: error,
      });
    }
  }
}
