import { expect, test } from "vitest";
import { compareEngines, fasterEngine, isNoisy } from "../../src/solver/compare-engines.ts";

test.each([
  [[1, 2, 3], [4, 5, 6], "wasm", true],
  [[9, 7, 8], [4, 5, 6], "ts", false],
  [[1, 1, 5], [4, 16, 16], undefined, true],
])("of %j s in Wasm and %j s in TypeScript, the faster is %s, and noise is %s", async (wasm, ts, faster, noise) => {
  const times = { wasm: [...wasm], ts: [...ts] };
  const timeAlone = async ({ engine }) => ({ evaluations: 1e9, seconds: times[engine].pop(), outcome: "" });
  const comparison = await compareEngines({ algorithm: "rls", n: 9, seed: 1 }, timeAlone);
  expect([fasterEngine(comparison), isNoisy(comparison)]).toEqual([faster, noise]);
});
