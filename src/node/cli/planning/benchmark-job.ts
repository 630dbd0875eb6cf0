import { InputError } from "../../../core/errors.ts";
import type { RoutingProblem } from "../../../formats/plans/index.ts";
import { Roster } from "../../../formats/rosters/roster.ts";
import { writeNumber } from "../../../formats/rosters/timeline.ts";
import { sumText } from "../../../formats/rosters/totals.ts";
import { forGroup } from "../../../plan/options.ts";
import { tsp } from "../../../problems/tsp/tsp.ts";
import type { Job, PlanFlags } from "./job.ts";

const FOR_BENCHMARKS =
  /^(groups|metric|seed|engine|maxEvaluations|timeLimit|patience|target|json|out|plot|checkpoint(Every)?)$/;

/** A customer's name is its number in a .sol, and the depot is 0. */
export function benchmarkJob(routing: RoutingProblem, source: string, flags: PlanFlags): Job {
  const { customers, options, points, format, tabulated, loads, numbering, guesses = [] } = routing;
  const stray = Object.keys(flags).find((flag) => !FOR_BENCHMARKS.test(flag));
  if (stray)
    throw new InputError(
      `${source} is a routing benchmark (${format}) that has its own terms, so --${stray.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)} does not apply`,
    );
  const names = Array.from({ length: customers.length + numbering.firstCustomer }, (_, node) =>
    String(numbering.vans ? node : customers.indexOf(node) + 1),
  );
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
    hasTravel: true,
    groups: Array.from({ length: tabulated.data.groups }, (_, van) => ({
      name: numbering.vans && `van ${numbering.vans.kept[van] + 1}`,
      origin: forGroup(options.origin, van) as number,
      reloadsAt: numbering.vans?.reloadDepots[van],
    })),
    numbering,
  };
}
