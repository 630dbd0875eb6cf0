import { type Command, Option } from "commander";
import { checkInteger } from "../../../core/checks.ts";
import { InputError } from "../../../core/errors.ts";
import { LIMITS } from "../../../core/limits.ts";
import { formatCount } from "../../../core/text/notation.ts";
import {
  compareEngines,
  type Comparison,
  type Heat,
  timeHeat,
  type Timing,
  withRange,
} from "../../../solver/compare-engines.ts";
import { solve } from "../../../solver/solve.ts";
import { moduleOf } from "../families.ts";
import { DATA_FLAG, examples, type FamilyFlags, numeric } from "../flags.ts";
import { interruptibly } from "../interrupt.ts";
import { loadProblem } from "../load-problem.ts";
import { print } from "../print.ts";
import { progressBar, warn } from "../terminal.ts";
import { formatTable } from "../text-table.ts";

const ALGORITHMS = ["rls", "ea", "ga"] as const;
/** Keeps a large size to seconds. The default size is solved well within it. */
const BUDGETS = { rls: 2e8, ea: 1e8, ga: 2e7 };

const HAM_SIZE = 2048;
/** A function's budget is what the TypeScript engine does in this time. */
const SECONDS_ON_OWN = 0.5;

interface BenchFlags extends FamilyFlags {
  json?: boolean;
  heat?: string;
}

/** `problem` are the arguments that name a module. */
async function timeInProcess(heat: Heat, problem: string[], signal: AbortSignal): Promise<Timing> {
  const { execFile } = await import("node:child_process");
  const args = [process.argv[1], "bench", ...problem, "--heat", JSON.stringify(heat)];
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
    .description(
      "Run each algorithm on Ham, or on your own function, with one seed on both engines, and compare their speed and their results.",
    )
    .argument("[module]", "a compiled module, or any other that solve takes")
    .option("--size <n>", `the size of a family, or of Ham (default: ${HAM_SIZE})`, numeric("--size"))
    .option(...DATA_FLAG)
    .option("--json", "print one JSON object")
    .addOption(new Option("--heat <json>").hideHelp())
    .addHelpText("after", examples("bench", "bench --size 131072", "bench placed.mjs --size 1024"))
    .action(async (module: string | undefined, { size, data, json, heat }: BenchFlags) => {
      if (module === undefined ? data !== undefined : !moduleOf(module))
        throw new InputError("bench takes a module, such as placed.mjs, and --data goes with one");
      const own = module === undefined ? undefined : (await loadProblem(module, { size, data })).problem;
      if (heat !== undefined) return print(JSON.stringify(await timeHeat(JSON.parse(heat) as Heat, own)));
      const n = own?.n ?? checkInteger("the size n", size ?? HAM_SIZE, 1, LIMITS.size);
      const flags = Object.entries({ size, data }).flatMap(([name, value]) => (value ? [`--${name}=${value}`] : []));
      const problem = module === undefined ? [] : [module, ...flags];
      const budgetOf = async (algorithm: (typeof ALGORITHMS)[number]): Promise<number> =>
        own
          ? (await solve(own, { algorithm, engine: "ts", seed: 1, timeLimit: SECONDS_ON_OWN, onNotice: warn }))
              .evaluations
          : BUDGETS[algorithm];
      const show = progressBar();
      const rows: Comparison[] = [];
      await interruptibly(async (signal) => {
        for (const algorithm of ALGORITHMS) {
          const job = { algorithm, n, seed: 1, maxEvaluations: await budgetOf(algorithm) };
          const row = await compareEngines(job, (each) => timeInProcess(each, problem, signal)).catch(
            (error: unknown) => {
              if (!signal.aborted) throw error;
            },
          );
          if (!row) return;
          rows.push(row);
          show(rows.length / ALGORITHMS.length, `${algorithm} timed`);
        }
      });
      if (rows.some(({ identical }) => !identical)) process.exitCode = 1;
      if (json) return print(JSON.stringify({ problem: own?.name, n, rows }));
      const cells = rows.map(({ algorithm, evaluations, wasm, ts, wasmRange, tsRange, identical }) => [
        algorithm,
        formatCount(evaluations),
        withRange(wasm, wasmRange),
        withRange(ts, tsRange),
        `${(ts / wasm).toFixed(1)}×`,
        identical ? "yes" : "NO",
      ]);
      await print(
        `${own?.name ?? "Ham"}, n = ${n}: nanoseconds per evaluation; the median of three processes, and their range`,
      );
      await print(
        formatTable([["algorithm", "evaluations", "Wasm", "TypeScript", "speed-up", "same run"], ...cells], 1),
      );
    });
}
