import { setTimeout as sleep } from "node:timers/promises";
import { custom, solve } from "../../src/entries/index.ts";
import { median, ratio, sideBySide, table } from "../harness.ts";

export async function concurrency(): Promise<void> {
  const minimize = (order: number[]): Promise<number> =>
    sleep(
      10,
      order.reduce((sum, item, k) => sum + Math.abs(item - k), 0),
    );
  const levels = [1, 2, 4, 8];
  const contenders = levels.map(
    (level) => async () =>
      (await solve(custom({ n: 30, minimize }), { lambda: 8, seed: 1, maxEvaluations: 321, concurrency: level }))
        .seconds,
  );
  const samples = await sideBySide(contenders, 3);
  const print = table("A fitness that takes 10 ms, with λ = 8", "concurrency", "seconds", "speed-up");
  levels.forEach((level, k) => print(level, median(samples[k]), ratio(samples[0], samples[k])));
}
