import type { Run } from "../../src/entries/index.ts";

/** Leaves the rest of each frame to drawing and input. */
const MILLISECONDS_PER_FRAME = 10;

/** Steps a run toward a number of evaluations, for at most so long. Returns where it got to. */
function stepToward(run: Run, goal: number, milliseconds: number): number {
  const deadline = performance.now() + milliseconds;
  let { evaluations } = run.progress();
  for (let iterations = 1; !run.done && evaluations < goal && performance.now() < deadline;) {
    const [before, began] = [evaluations, performance.now()];
    run.step(iterations);
    ({ evaluations } = run.progress());
    const fitting = ((goal - evaluations) * iterations) / Math.max(1, evaluations - before);
    iterations = Math.ceil(Math.min(fitting, performance.now() - began < 1 ? 2 * iterations : iterations / 2));
  }
  return evaluations;
}

/** Drives runs frame by frame, level with each other and no faster than `goalAt` the seconds gone. */
export async function animate(
  runs: readonly Run[],
  goalAt: (seconds: number) => number,
  signal: AbortSignal,
  draw: () => void,
): Promise<void> {
  const start = performance.now();
  for (let reached = 0, stride = 64; !signal.aborted && runs.some((run) => !run.done);) {
    const goal = Math.min(goalAt((performance.now() - start) / 1000), reached + stride);
    const live = runs.filter((run) => !run.done);
    const counts = live.map((run) => [
      stepToward(run, goal, MILLISECONDS_PER_FRAME / live.length),
      run.done ? Infinity : 0,
    ]);
    const slowest = Math.min(goal, ...counts.map(([count, finished]) => count + finished));
    // The stride follows the slowest run, so that no other gets far ahead of it.
    stride = Math.max(64, 2 * (slowest - reached));
    reached = slowest;
    draw();
    await new Promise(requestAnimationFrame);
  }
}
