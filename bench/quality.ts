// The gap to the best known value: of auto against its targets, and of every algorithm at equal evaluations and time.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sweep, type SweepOptions } from "lambdaperm/experiments";
import { runSections, table } from "./harness.ts";
import { gap, hasInstances, loadInstance } from "./instances.ts";
import { autoHeldOut, autoOnVariants, autoTargets, million } from "./quality/auto.ts";
import { deliveries, keptRules, sequentialOrdering, strokes } from "./quality/rules.ts";
import { sparse, towns } from "./quality/towns.ts";

const INSTANCES = [
  "berlin52",
  "kroA100",
  "pcb442",
  "ry48p",
  "nug30",
  "tai50a",
  "sko100a",
  "ta001",
  "ta051",
  "N-be75eec",
];
const ALGORITHMS = ["auto", "anneal", "ga:log", "ea", "rls"];

async function compare(title: string, limit: Pick<SweepOptions, "maxEvaluations" | "timeLimit">): Promise<void> {
  if (!hasInstances()) return;
  const print = table(`Mean gap in percent over five seeds, ${title}`, "instance", ...ALGORITHMS);
  for (const name of INSTANCES) {
    const { problem, best } = loadInstance(name);
    const out = mkdtempSync(join(tmpdir(), "lambdaperm-"));
    const { summary } = await sweep({ problems: [problem], algorithms: ALGORITHMS, runs: 5, seed: 1, out, ...limit });
    rmSync(out, { recursive: true });
    const means = ALGORITHMS.map((algorithm) => summary.find((row) => row.algorithm === algorithm)?.meanValue ?? NaN);
    print(name, ...means.map((mean) => gap(mean, best).toFixed(2)));
  }
}

await runSections({
  targets: autoTargets,
  "held-out": autoHeldOut,
  variants: autoOnVariants,
  sop: sequentialOrdering,
  rules: keptRules,
  deliveries,
  strokes,
  towns,
  sparse,
  million,
  evaluations: () => compare("at 1e7 evaluations", { maxEvaluations: 1e7 }),
  time: () => compare("at half a second", { timeLimit: 0.5 }),
});
