// Validates fast-forward against runs that make every evaluation, and times it.
import { ham, solve, type SolveOptions } from "lambdaperm";
import { sweep } from "lambdaperm/experiments";
import { describe, distributionTest } from "../src/experiments/statistics.ts";
import { readSweep } from "../src/experiments/sweep/samples.ts";
import { nanosecondsPerEvaluation } from "../src/speed/compare-engines.ts";
import { compileBaseline } from "./baseline.ts";
import { figure, median, ratio, runSections, sideBySide, table } from "./harness.ts";

/** Runs at n = 1024, enough for a standard error of about a third of a percent in the difference of the means. */
const RUNS = { rls: 6000, ea: 5000, "ga:10": 1800, "ga:log": 1700, "ga:one-fifth-log": 1700 };
/** The runs are a sweep, so a stopped validation resumes. Remove the folder after changing the kernel. */
const FOLDER = "build/fast-forward-validation";

async function validation(): Promise<void> {
  const print = table(
    "Evaluations / n², with every evaluation made and fast-forwarded",
    ...[
      "n",
      "algorithm",
      "runs",
      "mean, all made",
      "mean, fast-forward",
      "difference",
      "sd, all made",
      "sd, fast-forward",
      "KS p",
    ],
  );
  for (const [n, share] of [
    [1024, 1],
    [2048, 0.1],
  ]) {
    for (const [algorithm, count] of Object.entries(RUNS)) {
      const runs = Math.round(count * share);
      const common = {
        problems: [ham(n)],
        algorithms: [algorithm],
        seed: 1,
        out: `${FOLDER}/${n}-${algorithm.replace(":", "-")}`,
      };
      await sweep({ ...common, runs });
      await sweep({ ...common, runs: 2 * runs, fastForward: true });
      const samples = readSweep([common.out], console.warn).samples.map((sample) =>
        sample.solvedEvaluations.map((count) => count / n ** 2),
      );
      const [plain, fast] = samples
        .map(describe)
        .map(({ mean, deviation, count }) => ({ mean: mean ?? NaN, deviation: deviation ?? NaN, count }));
      const error = Math.hypot(...[plain, fast].map(({ deviation, count }) => deviation / Math.sqrt(count)));
      const percent = (value: number): string => ((100 * value) / plain.mean).toFixed(2);
      const difference = `${percent(fast.mean - plain.mean)}% ± ${percent(error)}%`;
      const { p } = distributionTest(samples[0], samples[1]);
      print(
        String(n),
        algorithm,
        `${plain.count}, ${fast.count}`,
        plain.mean.toFixed(3),
        fast.mean.toFixed(3),
        difference,
        plain.deviation,
        fast.deviation,
        p.toFixed(2),
      );
    }
  }
}

async function speedUp(): Promise<void> {
  const baseline = compileBaseline();
  if (!baseline) return;
  const n = 2 ** 17;
  let seed = 1;
  // The GA spends its evaluations about evenly over the values.
  const costs = (): number[] =>
    [0.125, 0.375, 0.625, 0.875].map((share) =>
      nanosecondsPerEvaluation(baseline({ algorithm: "ga", n, placed: n * share, maxEvaluations: 4e6 }, seed)),
    );
  const [c, fast] = await sideBySide(
    [
      () => costs().reduce((sum, cost) => sum + cost) / 4,
      async () => nanosecondsPerEvaluation(await solve(ham(n), { seed: seed++, fastForward: true })),
    ],
    3,
  );
  const print = table("ga:log at n = 2^17: nanoseconds per evaluation", "C", "fast-forward", "ratio");
  print(median(c), median(fast), ratio(c, fast));
}

async function growth(): Promise<void> {
  const print = table("Seconds for one fast-forwarded run", "n", "rls", "ea", "ga:10", "ga:log");
  const algorithms: SolveOptions[] = [{ algorithm: "rls" }, { algorithm: "ea" }, { lambda: 10 }, {}];
  for (let power = 14; power <= 20; power++) {
    const seconds: number[] = [];
    for (const options of algorithms)
      seconds.push((await solve(ham(2 ** power), { ...options, seed: 1, fastForward: true })).seconds);
    print(`2^${power}`, ...seconds);
  }
}

async function largest(): Promise<void> {
  const n = 2 ** 24;
  const before = process.memoryUsage.rss();
  const { evaluations, seconds } = await solve(ham(n), { algorithm: "rls", seed: 1, fastForward: true });
  const bytes = (process.resourceUsage().maxRSS * 1024 - before) / n;
  console.log(
    `\nRLS at n = 2^24: ${evaluations.toExponential(2)} evaluations in ${figure(seconds)} s, with ${figure(bytes)} bytes per item`,
  );
}

await runSections({ largest, "speed-up": speedUp, growth, validation });
