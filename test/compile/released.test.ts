import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import placed from "../fixtures/compiled-v1/placed.mjs";

test.each(["wasm", "ts"])("a module of release 0.3.0 gives that release's run on %s, with a notice", async (engine) => {
  const notices = [];
  const result = await solve(placed({ n: 50 }), { seed: 1, engine, onNotice: (notice) => notices.push(notice) });
  expect(result).toMatchObject({ value: 50, evaluations: 5519, iterations: 345, stoppedBy: "optimum" });
  expect(notices).toEqual([expect.stringMatching(/compiled by lambdaperm 0.3.0.*compile it again/)]);
});
