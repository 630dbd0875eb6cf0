import { afterEach, expect, test, vi } from "vitest";
import { grid } from "../helpers/instances.ts";

afterEach(() => vi.restoreAllMocks());

test("loading the kernel takes nothing from the time limit of auto", async () => {
  vi.resetModules();
  const { flowShop, solve } = await import("../../src/entries/index.ts");
  const [now, compile] = [performance.now.bind(performance), WebAssembly.compile];
  let lost = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now() + lost);
  vi.spyOn(WebAssembly, "compile").mockImplementation((bytes) => {
    lost += 1e6;
    return compile(bytes);
  });
  const options = { algorithm: "auto", timeLimit: 500, maxEvaluations: 1e4, seed: 1 };
  const { stoppedBy } = await solve(flowShop({ times: grid(15, 6, 1) }), options);
  expect([lost, stoppedBy]).toEqual([1e6, "evaluations"]);
});
