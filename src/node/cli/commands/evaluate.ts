import type { Command } from "commander";
import { evaluate } from "../../../problems/index.ts";
import { solve } from "../../../solver/solve.ts";
import { addProblemFlags, examples, type ProblemFlags } from "../flags.ts";
import { loadProblem, loadSolution, tellReading } from "../load-problem.ts";
import { print } from "../print.ts";
import { warn } from "../terminal.ts";

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .summary("compute the value of a solution from scratch")
    .argument("<problem>", "as for solve")
    .argument(
      "<solution>",
      "a list of items or names, a tour as TSPLIB, Concorde or linkern write it, a QAPLIB .sln, or what solve --out wrote",
    )
    .option("--json", "print one JSON object");
  addProblemFlags(command)
    .addHelpText("after", examples("evaluate berlin52.tsp best.tour", "evaluate nug30.dat nug30.sln --json"))
    .action(async (source: string, path: string, flags: ProblemFlags & { json?: boolean }) => {
      const loaded = await loadProblem(source, flags);
      const { problem, reading } = loaded;
      const { solution, note } = await loadSolution(path, problem);
      // A module's function may return a promise, which only a run can wait for.
      const onlyThis = { algorithm: "rls", initial: solution, maxEvaluations: 1, onNotice: warn } as const;
      const value = problem.type === "custom" ? (await solve(problem, onlyThis)).value : evaluate(problem, solution);
      if (!flags.json) tellReading(source, loaded);
      if (problem.type === "plan" && value === Infinity)
        warn((await import("../../../plan/model.ts")).whyNoPlan(problem, solution));
      await print(
        flags.json
          ? JSON.stringify({ problem: problem.name, n: problem.n, value, note, read: reading })
          : String(value),
      );
    });
}
