import { expect, test } from "vitest";
import { solve } from "../../../src/entries/index.ts";
import { loadSource } from "../../../src/node/experiments/source.ts";
import { ham } from "../../../src/problems/benchmarks/ham.ts";
import placed from "../../fixtures/compiled-v1/placed.mjs";

test.each(["wasm", "ts"])("a module of release 0.3.0 gives that release's run on %s, with a notice", async (engine) => {
  const notices = [];
  const result = await solve(placed({ n: 50 }), {
    algorithm: "ga",
    seed: 1,
    engine,
    onNotice: (notice) => notices.push(notice),
  });
  expect(result).toMatchObject({ value: 50, evaluations: 5519, iterations: 345, stoppedBy: "optimum" });
  expect(notices).toEqual([expect.stringMatching(/compiled by lambdaperm 0.3.0.*compile it again/)]);
});

test("rules beside a module are kept, also where its family knows of none", async () => {
  const source = { module: "test/fixtures/compiled-v1/placed.mjs", n: 5 };
  expect((await loadSource({ ...source, pinned: [[0, 1]] })).task.problem.pinned).toEqual([[0, 1]]);
  await expect(loadSource({ ...source, pins: [] })).rejects.toThrow(/unknown module key "pins"/);
  await expect(solve({ ...ham(5), before: [[1, 0]] })).rejects.toThrow(/cannot keep before/);
});
