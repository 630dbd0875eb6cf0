// The bounds of Lemmas 4.2 to 4.4 against the measured share of good iterations.
import { lemma42, lemma43, lemma44 } from "../src/node/experiments/bounds.ts";
import { shareOfGoodIterations } from "./good-iterations.ts";
import { table } from "./harness.ts";

const TRIALS = 200_000;
const LEMMAS = [
  ["4.2", lemma42, 0],
  ["4.3", lemma43, -1],
  ["4.4", lemma44, -2],
] as const;

const settings = [16, 64].flatMap((n) =>
  [0, 4, n / 2, n - 6, n - 2].flatMap((fitness) =>
    [1, 2, 4].flatMap((lambda) => [1, 2, 4].map((length) => ({ n, fitness, lambda, length }))),
  ),
);

const print = table(
  "Bounds that exceed the measured share by 4 standard errors",
  "lemma",
  "n",
  "f",
  "λ",
  "ℓ",
  "bound",
  "measured",
);
const counts = LEMMAS.map(([name, lemma, threshold]) => {
  const bounded = settings.filter((setting) => lemma(setting) !== undefined);
  const failed = bounded.filter((setting) => {
    const bound = lemma(setting) ?? 0;
    const share = shareOfGoodIterations(setting, threshold, "pairs", TRIALS);
    const fails = bound > share + 4 * Math.sqrt(bound / TRIALS);
    if (fails) print(name, setting.n, setting.fitness, setting.lambda, setting.length, bound, share);
    return fails;
  });
  return `Lemma ${name} fails in ${failed.length} of the ${bounded.length} settings where it gives a bound.`;
});
console.log(`\n${counts.join("\n")}`);
