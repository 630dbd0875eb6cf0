import { Command, CommanderError } from "commander";
import { RELEASE } from "../../core/release.generated.ts";
import { codeOf } from "../files/system-errors.ts";
import { addBench } from "./commands/bench.ts";
import { addCompile } from "./commands/compile.ts";
import { addEvaluate } from "./commands/evaluate.ts";
import { addExport } from "./commands/export.ts";
import { addLandscape } from "./commands/landscape.ts";
import { addPlan } from "./commands/plan.ts";
import { addPredict } from "./commands/predict.ts";
import { addReport } from "./commands/report.ts";
import { addSolve } from "./commands/solve.ts";
import { addSweep } from "./commands/sweep.ts";
import { addWorker } from "./commands/worker.ts";
import { examples } from "./flags.ts";
import { warn } from "./terminal.ts";

const program = new Command("lambdaperm")
  .description("The (1+(λ,λ)) genetic algorithm for permutations, in WebAssembly SIMD.")
  .version(RELEASE)
  .exitOverride()
  .configureOutput({
    outputError: (text) =>
      warn(
        text
          .replace(/^error: /, "")
          .trim()
          .replaceAll("\n", " "),
      ),
  })
  .addHelpText(
    "after",
    examples(
      "solve ham:4096 --seed 1",
      "solve berlin52.tsp --time-limit 1 --out best.tour",
      "plan people.csv --groups 6 --balance skill --out teams.csv",
      "sweep ham --sizes 16..256 --runs 100 --out results",
      "help solve",
    ),
  );

// Each command loads its heavy code only when it runs, to keep the start fast.
for (const add of [
  addSolve,
  addPlan,
  addEvaluate,
  addSweep,
  addLandscape,
  addPredict,
  addReport,
  addExport,
  addWorker,
  addCompile,
  addBench,
])
  add(program);

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  // By name, since a user's module may bring its own copy of the library.
  if (error instanceof Error && ["InputError", "OperationError"].includes(error.name)) {
    warn(error.message);
    return error.name === "InputError" ? 2 : 1;
  }
  console.error(error);
  return 1;
}

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) => {
  if (codeOf(error) !== "EPIPE") process.exitCode = exitCodeFor(error);
});

/** A module's call that never answers may hold a socket or a timer, and would keep the process alive for good. */
function exitOnceFlushed(): void {
  setTimeout(() => process.stdout.write("", () => process.stderr.write("", () => process.exit())), 200).unref();
}

void program
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = exitCodeFor(error);
  })
  .finally(exitOnceFlushed);
