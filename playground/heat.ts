// A worker that times one run, apart from the page's own compiled code.
import { messageOf } from "../src/core/errors.ts";
import { type Heat, timeHeat } from "../src/solver/compare-engines.ts";

addEventListener("message", ({ data }: MessageEvent<Heat>) => {
  timeHeat(data).then(
    (timing) => postMessage(timing),
    (error: unknown) => postMessage(messageOf(error)),
  );
});
