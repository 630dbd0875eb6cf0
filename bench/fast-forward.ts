// Validates fast-forward against runs that make every evaluation, and times it.
import { ham, solve, type SolveOptions } from "lambdaperm";
import { predict, sweep } from "lambdaperm/experiments";
import { describe } from "../src/node/experiments/statistics.ts";
import { readSweep } from "../src/node/experiments/sweep/samples.ts";
import { nanosecondsPerEvaluation } from "../src/solver/compare-engines.ts";
import { distributionTest } from "./distribution-test.ts";
import { figure, median, ratio, runSections, sideBySide, table } from "./harness.ts";
import { compileBaseline } from "./speed/baseline.ts";

/** By size, the runs with every evaluation made. At 1024 they give a standard error of a third of a percent. */
const RUNS: Record<number, Record<string, number>> = {
  1024: { rls: 6000, ea: 5000, "ga:10": 1800, "ga:log": 3400, "ga:log-moves": 700, "ga:one-fifth-log": 1700 },
  4096: { rls: 2000, ea: 300, "ga:log": 260, "ga:log-moves": 80, "ga:optimal": 200, "ga:log:variant=plain": 100 },
  8192: { rls: 400, "ga:log": 45, "ga:optimal": 30, "ga:log:variant=plain": 35 },
};
/** Fast-forwarded runs cost less the larger n is. */
const FAST_RUNS_FOR_EACH: Record<number, number> = { 1024: 2, 4096: 6, 8192: 10 };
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
  const pooled: string[] = [];
  for (const [size, cases] of Object.entries(RUNS)) {
    const n = Number(size);
    let [weights, weighted] = [0, 0];
    for (const [algorithm, runs] of Object.entries(cases)) {
      const common = {
        problems: [ham(n)],
        algorithms: [algorithm],
        seed: 1,
        out: `${FOLDER}/${n}-${algorithm.replace(/\W/g, "-")}`,
      };
      await sweep({ ...common, runs });
      await sweep({ ...common, runs: FAST_RUNS_FOR_EACH[n] * runs, fastForward: true });
      const samples = readSweep([common.out], console.warn).samples.map((sample) =>
        sample.solvedEvaluations.map((count) => count / n ** 2),
      );
      const [plain, fast] = samples
        .map(describe)
        .map(({ mean, deviation, count }) => ({ mean: mean ?? NaN, deviation: deviation ?? NaN, count }));
      const error = Math.hypot(...[plain, fast].map(({ deviation, count }) => deviation / Math.sqrt(count)));
      const percent = (value: number): string => ((100 * value) / plain.mean).toFixed(2);
      const difference = `${percent(fast.mean - plain.mean)}% ± ${percent(error)}%`;
      weights += (plain.mean / error) ** 2;
      weighted += (plain.mean * (fast.mean - plain.mean)) / error ** 2;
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
    pooled.push(`n = ${n}: ${((100 * weighted) / weights).toFixed(2)}% ± ${(100 / Math.sqrt(weights)).toFixed(2)}%`);
  }
  console.log(`\nPooled by their precision, the differences are at ${pooled.join("; ")}`);
}

async function againstPrediction(): Promise<void> {
  const [n, runs] = [2 ** 17, 100];
  const print = table(
    `Evaluations / n² at n = 2^17, over ${runs} runs`,
    "λ",
    "fast-forward",
    "predicted",
    "difference",
  );
  for (const lambda of [10, "log", "log-moves", "optimal"] as const) {
    const out = `${FOLDER}/${n}-${lambda}`;
    await sweep({ problems: [ham(n)], algorithms: [`ga:${lambda}`], runs, seed: 1, fastForward: true, out });
    const [{ solvedEvaluations }] = readSweep([out], console.warn).samples;
    const { mean, deviation } = describe(solvedEvaluations.map((count) => count / n ** 2));
    const predicted = predict({ n, lambda }).evaluationsOverN2;
    const percent = (value: number): string => ((100 * value) / predicted).toFixed(2);
    const difference = `${percent((mean ?? NaN) - predicted)}% ± ${percent((deviation ?? NaN) / Math.sqrt(runs))}%`;
    print(String(lambda), (mean ?? NaN).toFixed(3), predicted.toFixed(3), difference);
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
  const print = table("Seconds for one fast-forwarded run", "n", "rls", "ea", "ga:10", "ga:log", "ga:log-moves");
  const algorithms: SolveOptions[] = [
    { algorithm: "rls" },
    { algorithm: "ea" },
    { lambda: 10 },
    {},
    { lambda: "log-moves" },
  ];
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

await runSections({ largest, "speed-up": speedUp, growth, validation, prediction: againstPrediction });
