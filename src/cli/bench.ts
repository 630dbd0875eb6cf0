import { type Command, Option } from "commander";
import { checkInteger } from "../base/checks.ts";
import { LIMITS } from "../base/limits.ts";
import { formatCount } from "../base/notation.ts";
import {
  compareEngines,
  type Comparison,
  type Heat,
  timeHeat,
  type Timing,
  withRange,
} from "../speed/compare-engines.ts";
import { examples, numeric } from "./flags.ts";
import { formatTable, interruptibly, print, progressBar } from "./terminal.ts";

const ALGORITHMS = ["rls", "ea", "ga"] as const;
/** Keeps a large size to seconds. The default size is solved well within it. */
const BUDGETS = { rls: 2e8, ea: 1e8, ga: 2e7 };

async function timeInProcess(heat: Heat, signal: AbortSignal): Promise<Timing> {
  const { execFile } = await import("node:child_process");
  const args = [process.argv[1], "bench", "--heat", JSON.stringify(heat)];
  const printed = await new Promise<string>((resolve, reject) => {
    execFile(process.execPath, args, { signal }, (error, stdout, stderr) =>
      error
        ? reject(
            Object.assign(new Error(stderr.replace("lambdaperm: ", "").trim() || error.message), {
              name: error.code === 2 ? "InputError" : "OperationError",
            }),
          )
        : resolve(stdout),
    );
  });
  return JSON.parse(printed) as Timing;
}

export function addBench(program: Command): void {
  program
    .command("bench")
    .summary("time Wasm against TypeScript on this machine")
    .description("Run each algorithm on Ham with one seed on both engines, and compare their speed and their results.")
    .option("--size <n>", "the size of Ham", numeric("--size"), 2048)
    .option("--json", "print one JSON object")
    .addOption(new Option("--heat <json>").hideHelp())
    .addHelpText("after", examples("bench", "bench --size 131072"))
    .action(async ({ size, json, heat }: { size: number; json?: boolean; heat?: string }) => {
      if (heat !== undefined) return print(JSON.stringify(await timeHeat(JSON.parse(heat) as Heat)));
      const n = checkInteger("the size n", size, 1, LIMITS.size);
      const show = progressBar();
      const rows: Comparison[] = [];
      await interruptibly(async (signal) => {
        for (const algorithm of ALGORITHMS) {
          const job = { algorithm, n, seed: 1, maxEvaluations: BUDGETS[algorithm] };
          const row = await compareEngines(job, (each) => timeInProcess(each, signal)).catch((error: unknown) => {
            if (!signal.aborted) throw error;
          });
          if (!row) return;
          rows.push(row);
          show(rows.length / ALGORITHMS.length, `${algorithm} timed`);
        }
      });
      if (rows.some(({ identical }) => !identical)) process.exitCode = 1;
      if (json) return print(JSON.stringify({ n: size, rows }));
      const cells = rows.map(({ algorithm, evaluations, wasm, ts, wasmRange, tsRange, identical }) => [
        algorithm,
        formatCount(evaluations),
        withRange(wasm, wasmRange),
        withRange(ts, tsRange),
        `${(ts / wasm).toFixed(1)}×`,
        identical ? "yes" : "NO",
      ]);
      await print(`Ham, n = ${size}: nanoseconds per evaluation; the median of three processes, and their range`);
      await print(
        formatTable([["algorithm", "evaluations", "Wasm", "TypeScript", "speed-up", "same run"], ...cells], 1),
      );
    });
}
