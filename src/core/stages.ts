/** Long work that can be paused wherever it yields. */
export type Stages<Value = void> = Generator<void, Value, void>;

/** Some tens of milliseconds, even where each item misses the caches. */
const ITEMS_PER_STAGE = 2 ** 18;

/** Does work on the items 0..count−1, a chunk at a time. A short count never yields. */
export function* inChunks(count: number, work: (from: number, to: number) => void): Stages {
  for (let from = 0; from < count; from += ITEMS_PER_STAGE) {
    if (from > 0) yield;
    work(from, Math.min(count, from + ITEMS_PER_STAGE));
  }
}

export function atOnce<Value>(stages: Stages<Value>): Value {
  for (;;) {
    const step = stages.next();
    if (step.done) return step.value;
  }
}

const { setImmediate, EdgeRuntime } = globalThis as {
  setImmediate?: (callback: () => void) => void;
  EdgeRuntime?: string;
};

/** Lets timers, input and rendering run. A message is used in browsers, which clamp nested timeouts to 4 ms. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    // In Next's edge runtime both of these exist, and throw.
    if (setImmediate && !EdgeRuntime) return setImmediate(resolve);
    if (typeof MessageChannel === "undefined" || EdgeRuntime) return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export async function inTurns<Value>(stages: Stages<Value>): Promise<Value> {
  for (; ; await nextTurn()) {
    const step = stages.next();
    if (step.done) return step.value;
  }
}

export const TURN_MILLISECONDS = 12;

/** For short stages, which get a turn of the event loop only now and then. After one at which it should stop, it gives up, with undefined. */
export function inTimedTurns<Value>(stages: Stages<Value>): Promise<Value>;
export function inTimedTurns<Value>(stages: Stages<Value>, shouldStop: () => unknown): Promise<Value | undefined>;
export async function inTimedTurns<Value>(
  stages: Stages<Value>,
  shouldStop?: () => unknown,
): Promise<Value | undefined> {
  for (let turnStart = performance.now(); ;) {
    const step = stages.next();
    if (step.done) return step.value;
    if (performance.now() - turnStart < TURN_MILLISECONDS) continue;
    await nextTurn();
    if (shouldStop?.()) return undefined;
    turnStart = performance.now();
  }
}
