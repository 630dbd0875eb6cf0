import type { Search } from "./search.ts";

/** A timer takes no longer delay. */
const MOST_MILLISECONDS = 2 ** 31 - 1;

/** Waits for an asynchronous function's answers, but not past an abort or the time limit. */
export async function awaitScores({ task, settings, elapsed }: Search, signal?: AbortSignal): Promise<void> {
  let wanted = true;
  let giveUp = (): void => undefined;
  const given = new Promise<void>((resolve) => (giveUp = resolve));
  const timer = setTimeout(giveUp, Math.min(MOST_MILLISECONDS, 1000 * (settings.timeLimit - elapsed)));
  signal?.addEventListener("abort", giveUp);
  try {
    if (!signal?.aborted) await Promise.race([given, task.model.deferral?.wait(() => wanted && !signal?.aborted)]);
  } finally {
    wanted = false;
    clearTimeout(timer);
    signal?.removeEventListener("abort", giveUp);
  }
}
