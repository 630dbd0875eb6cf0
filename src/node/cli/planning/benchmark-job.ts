import { InputError } from "../../../core/errors.ts";
import type { RoutingProblem } from "../../../formats/plans/index.ts";
import { Roster } from "../../../formats/rosters/roster.ts";
import { writeNumber } from "../../../formats/rosters/timeline.ts";
import { sumText } from "../../../formats/rosters/totals.ts";
import { tsp } from "../../../problems/tsp/tsp.ts";
import type { Job, PlanFlags } from "./job.ts";

const FOR_BENCHMARKS =
  /^(groups|metric|seed|engine|maxEvaluations|timeLimit|patience|target|json|out|plot|checkpoint(Every)?)$/;

/** A customer's name is its number in a .sol, and the depot is 0. */
export function benchmarkJob(routing: RoutingProblem, source: string, flags: PlanFlags): Job {
  const { customers, options, points, format, tabulated, loads, guesses = [] } = routing;
  const stray = Object.keys(flags).find((flag) => !FOR_BENCHMARKS.test(flag));
  if (stray)
    throw new InputError(
      `${source} is a routing benchmark (${format}) that has its own terms, so --${stray} does not apply`,
    );
  const names = Array.from({ length: customers.length + 1 }, (_, node) => String(customers.indexOf(node) + 1));
  return {
    name: routing.name ?? source,
    roster: new Roster(
      ["customer"],
      names.map((name) => [name]),
      names,
    ),
    tabulated,
    totals: loads ? [sumText("load", (node) => loads[node])] : [],
    guesses,
    writeTime: writeNumber,
    tour: points && tsp({ points, metric: "euclidean" }),
    origin: options.origin as number,
    isBenchmark: true,
  };
}
