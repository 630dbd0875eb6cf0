import { expect, test } from "vitest";
import { distributionTest } from "../../bench/distribution-test.ts";
import { ham, solve } from "../../src/entries/index.ts";
import { range } from "../helpers/instances.ts";
import { meanAndError } from "../helpers/runs.ts";

// A segment of a run has a smaller spread than a whole one, so few runs show a small bias.
test.each([
  [{ algorithm: "rls" }, 1024, 120],
  [{ algorithm: "ea", variant: "plain" }, 900, 120],
  [{ lambda: 3 }, 700, 60],
  [{ lambda: "log" }, 1024, 40],
  [{ lambda: "one-fifth-log" }, 500, 60],
  [{ lambda: "power-law:max=20" }, 700, 60],
])("%j to the value %d takes as long as when every evaluation is made", async (options, target, runs) => {
  const sample = async (fastForward, count) => {
    const counts = [];
    for (const seed of range(count))
      counts.push((await solve(ham(1024), { ...options, target, fastForward, seed })).evaluations);
    return counts;
  };
  const [plain, fast] = [await sample(false, runs), await sample(true, 3 * runs)];
  const [a, b] = [plain, fast].map(meanAndError);
  expect(Math.abs(a.mean - b.mean) / Math.hypot(a.error, b.error)).toBeLessThan(3.5);
  expect(distributionTest(plain, fast).p).toBeGreaterThan(0.001);
});
