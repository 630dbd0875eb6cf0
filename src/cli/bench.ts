import type { Command } from "commander";
import { formatCount } from "../base/notation.ts";
import { compareEngines, type Comparison } from "../speed/compare-engines.ts";
import { examples, numeric } from "./flags.ts";
import { formatTable, interruptibly, print, progressBar } from "./terminal.ts";

const ALGORITHMS = ["rls", "ea", "ga"] as const;
/** Keeps a large size to seconds. The default size is solved well within it. */
const BUDGETS = { rls: 2e8, ea: 1e8, ga: 2e7 };

export function addBench(program: Command): void {
  program
    .command("bench")
    .summary("time Wasm against TypeScript on this machine")
    .description("Run each algorithm on Ham with one seed on both engines, and compare their speed and their results.")
    .option("--size <n>", "the size of Ham", numeric("--size"), 2048)
    .option("--json", "print one JSON object")
    .addHelpText("after", examples("bench", "bench --size 131072"))
    .action(async ({ size, json }: { size: number; json?: boolean }) => {
      const show = progressBar();
      const rows: Comparison[] = [];
      await interruptibly(async (signal) => {
        for (const algorithm of ALGORITHMS) {
          const row = await compareEngines(algorithm, size, { seed: 1, signal, maxEvaluations: BUDGETS[algorithm] });
          if (signal.aborted) return;
          show(rows.push(row) / ALGORITHMS.length, `${algorithm} timed`);
        }
      });
      if (rows.some(({ identical }) => !identical)) process.exitCode = 1;
      if (json) return print(JSON.stringify({ n: size, rows }));
      const cells = rows.map(({ algorithm, evaluations, wasm, ts, identical }) => [
        algorithm,
        formatCount(evaluations),
        wasm.toFixed(1),
        ts.toFixed(1),
        `${(ts / wasm).toFixed(1)}×`,
        identical ? "yes" : "NO",
      ]);
      await print(`Ham, n = ${size}: nanoseconds per evaluation`);
      await print(
        formatTable([["algorithm", "evaluations", "Wasm", "TypeScript", "speed-up", "same run"], ...cells], 1),
      );
    });
}
