import { expect, test } from "vitest";
import { curve, optionalStops, pathWithExchanges } from "../../bench/quality/awkward-functions.ts";
import { custom, solve } from "../../src/entries/index.ts";
import { range } from "../helpers/instances.ts";

const seedsTo = (count) => range(count).map((k) => k + 1);

test("optional stops reach their optimum in nine runs of ten", async () => {
  const missed = [];
  for (const seed of seedsTo(40)) {
    const { input, best } = optionalStops(seed);
    const { value } = await solve(custom({ ...input, optimum: best }), {
      algorithm: "auto",
      seed,
      maxEvaluations: 2e5,
    });
    if (value > best + 1e-9) missed.push(seed);
  }
  expect(missed.length).toBeLessThanOrEqual(4);
});

test.each(seedsTo(4))("the curve ends within 0.5%% of its optimum (seed %d)", async (seed) => {
  const { input, best } = curve(seed);
  const { value } = await solve(custom(input), { algorithm: "auto", seed, maxEvaluations: 1e5 });
  expect(value / best).toBeLessThan(1.005);
});

test("a delta for an unsuitable move does not turn the other moves off", async () => {
  const { input } = pathWithExchanges(1);
  const options = { algorithm: "auto", seed: 1, maxEvaluations: 1e6 };
  const byExchanges = await solve(custom(input), { ...options, move: "exchange" });
  expect((await solve(custom(input), options)).value).toBeLessThan(byExchanges.value / 2);
});
