/** A timer takes no longer delay. */
const MOST_MILLISECONDS = 2 ** 31 - 1;

/** Thrown to break off a step whose scores are not in yet. The step must leave the search as it found it. */
export const WAITING = Symbol("waiting");

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/**
 * Scores for one run, from a function that may answer later. A step of the search is simply tried: scores that are not
 * in yet are noted, and `settle` breaks the step off. Once they are in, the same step is tried again from the same
 * random state, and finds them by their turn. So the run cannot depend on the order of the answers.
 */
export class DeferredScores {
  isActive = false;
  private started = false;
  private answers: number[] = [];
  private turn = 0;
  private readonly queue: [turn: number, order: Int32Array][] = [];
  private running = 0;
  private failure: { error: unknown } | undefined;
  private wake: (() => void) | undefined;

  constructor(
    private readonly ask: (order: Int32Array) => number | PromiseLike<number>,
    private readonly concurrency: number,
    private readonly refusePromise: (answer: PromiseLike<number>) => never,
  ) {}

  /** The first answer tells whether the function is asynchronous. */
  score(order: Int32Array): number {
    if (!this.isActive) {
      const answer = this.ask(order);
      const isFirst = !this.started;
      this.started = true;
      if (!isThenable(answer)) return answer;
      if (!isFirst) this.refusePromise(answer);
      this.isActive = true;
      this.answers.push(NaN);
      this.track(0, answer);
    } else if (this.turn === this.answers.length) {
      this.queue.push([this.turn, order.slice()]);
      this.answers.push(NaN);
    }
    return this.answers[this.turn++];
  }

  /** Call before scores are acted on. */
  settle(): void {
    if (this.running + this.queue.length === 0 && !this.failure) return;
    this.turn = 0;
    throw WAITING;
  }

  /** Call once a step is through. */
  commit(): void {
    this.answers = [];
    this.turn = 0;
  }

  async wait(seconds: number, signal?: AbortSignal): Promise<void> {
    let wanted = true;
    const giveUp = (): void => {
      wanted = false;
      this.wake?.();
    };
    const timer = setTimeout(giveUp, Math.min(MOST_MILLISECONDS, 1000 * seconds));
    signal?.addEventListener("abort", giveUp);
    try {
      await this.collect(() => wanted && !signal?.aborted);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", giveUp);
    }
  }

  private async collect(isWanted: () => boolean): Promise<void> {
    while (!this.failure && this.running + this.queue.length > 0 && isWanted()) {
      while (this.running < this.concurrency && this.queue.length > 0) {
        const [[turn, order]] = this.queue.splice(0, 1);
        this.track(turn, new Promise((resolve) => resolve(this.ask(order))));
      }
      // The function itself may have aborted the run.
      if (isWanted())
        await new Promise<void>((resolve) => {
          this.wake = resolve;
        });
    }
    if (this.failure) throw this.failure.error;
  }

  private track(turn: number, answer: PromiseLike<number>): void {
    this.running++;
    void Promise.resolve(answer)
      .then(
        (score) => {
          this.answers[turn] = score;
        },
        (error: unknown) => {
          this.failure ??= { error };
        },
      )
      .then(() => {
        this.running--;
        this.wake?.();
      });
  }
}
