import type { Stages } from "../../core/stages.ts";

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
