import { methodOf } from "../../../algorithms/index.ts";
import { formatCount, formatSeconds, formatValue } from "../../../core/text/notation.ts";
import { type Reading, readingInWords } from "../../../formats/description.ts";
import { kindOf, type PlanProblem, type Problem } from "../../../problems/index.ts";
import type { Result, StopReason } from "../../../solver/run/result.ts";
import { print, printPiece } from "../print.ts";
import { formatTable } from "../text-table.ts";

const MOST_ITEMS_SHOWN = 200;
const ITEMS_PER_WRITE = 16_384;

export const STOP_REASONS: Record<StopReason, string> = {
  optimum: "the optimum",
  target: "the target",
  evaluations: "the evaluation budget",
  time: "the time limit",
  patience: "the patience, with no improvement for that long",
  finished: "the algorithm's own end",
  abort: "an interrupt (this is the best so far)",
};

function nounFor(problem: Problem): string {
  if (problem.type !== "tsp") return "solution";
  return problem.open ? "path" : "tour";
}

function solutionRow(problem: Problem, { solution, names }: Result): string[] {
  const long = solution.length > MOST_ITEMS_SHOWN;
  const { base } = kindOf(problem).space;
  const head = solution.slice(0, long ? 10 : undefined).map((item, k) => names?.[k] || item + base);
  const label = nounFor(problem) + (base === 0 || names ? "" : " (from 1)");
  return [label, head.join(names ? " → " : " ") + (long ? " … (--out or --json gives all of it)" : "")];
}

function solutionRows(problem: Problem, result: Result): string[][] {
  if (!kindOf(problem).space.parts) return [solutionRow(problem, result)];
  const orders = result.solution as unknown as number[][];
  return orders.map((solution, k) => [`order ${k + 1} (from 1)`, solutionRow(problem, { ...result, solution })[1]]);
}

async function routeRows(problem: PlanProblem, { solution }: Result): Promise<string[][]> {
  const text = (await import("../../../formats/plans/routes.ts")).routesOf(problem, solution);
  return Array.from(text.matchAll(/^Route #(\d+): (.*)/gm), ([, number, items]) => [`group ${number}`, items]);
}

export async function printResult(problem: Problem, result: Result, reading?: Reading): Promise<void> {
  const { evaluations, seconds, fastForward, restarts } = result;
  const pace = fastForward || evaluations < 1e5 ? "" : ` (${formatSeconds(seconds / evaluations)} per evaluation)`;
  const rows = [
    ["problem", `${result.problem}, n = ${result.n}`],
    ...(reading ? readingInWords(reading) : []),
    ["algorithm", methodOf(result)],
    ["engine", `${result.engine}, seed ${result.seed}`],
    ["value", formatValue(result.value)],
    ["stopped by", STOP_REASONS[result.stoppedBy]],
    ["evaluations", formatCount(evaluations) + (fastForward ? " (fast-forwarded: simulated, not all made)" : "")],
    ["iterations", formatCount(result.iterations) + (restarts > 0 ? `, with ${formatCount(restarts)} restarts` : "")],
    ["time", formatSeconds(seconds) + pace],
    ...(problem.type === "plan" ? await routeRows(problem, result) : solutionRows(problem, result)),
  ];
  await print(formatTable(rows, 2));
}

/** In pieces, since the text of a large solution would take more memory than the run did. */
export async function printJson({ solution, ...rest }: Result & { read?: Reading }): Promise<void> {
  await printPiece(`${JSON.stringify(rest).slice(0, -1)},"solution":[`);
  for (let at = 0; at < solution.length; at += ITEMS_PER_WRITE) {
    await printPiece((at > 0 ? "," : "") + JSON.stringify(solution.slice(at, at + ITEMS_PER_WRITE)).slice(1, -1));
  }
  await printPiece("]}\n");
}
