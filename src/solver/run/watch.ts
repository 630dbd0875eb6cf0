import type { RunOptions } from "../../algorithms/options.ts";
import { checkKeys, checkNumber, checkType } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import type { Progress } from "./result.ts";

export interface WatchOptions<Said = Progress> {
  /** Called between slices, and once at the end. */
  onProgress?: ((progress: Said) => void) | undefined;
  /** Seconds between calls of onProgress; 0.1 by default. */
  progressInterval?: number | undefined;
  /** An abort ends the search with the best solution so far. */
  signal?: AbortSignal | undefined;
}

export type SolveOptions = RunOptions & WatchOptions;

export const WATCH_KEYS: readonly (keyof WatchOptions)[] = ["onProgress", "progressInterval", "signal"];

export function checkWatch<Said>(options: WatchOptions<Said>): void {
  checkKeys("option", options, WATCH_KEYS);
  const { onProgress, progressInterval, signal } = options;
  checkType("onProgress", onProgress, "function");
  if (progressInterval !== undefined) checkNumber("progressInterval", progressInterval, 0);
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    throw new InputError("signal must be an AbortSignal");
}

export function watchIn<Said>({ onProgress, progressInterval, signal }: WatchOptions<Said>): WatchOptions<Said> {
  return { onProgress, progressInterval, signal };
}
