import type { Command } from "commander";
import { evaluate } from "../problems/index.ts";
import { addProblemFlags, examples, type ProblemFlags } from "./flags.ts";
import { loadProblem, loadSolution } from "./load-problem.ts";
import { print } from "./terminal.ts";

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .summary("compute the value of a solution from scratch")
    .argument("<problem>", "as for solve")
    .argument("<solution>", "a TSPLIB tour, a QAPLIB .sln, a list of items, or what solve --out wrote")
    .option("--json", "print one JSON object");
  addProblemFlags(command)
    .addHelpText("after", examples("evaluate berlin52.tsp best.tour", "evaluate nug30.dat nug30.sln --json"))
    .action(async (source: string, path: string, flags: ProblemFlags & { json?: boolean }) => {
      const problem = await loadProblem(source, flags);
      const { solution, note } = await loadSolution(path, problem);
      const value = evaluate(problem, solution);
      await print(flags.json ? JSON.stringify({ problem: problem.name, n: problem.n, value, note }) : String(value));
    });
}
