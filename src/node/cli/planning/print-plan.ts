import { printable } from "../../../core/errors.ts";
import { formatCount, formatSeconds, formatValue } from "../../../core/text/notation.ts";
import type { Plan } from "../../../plan/assess.ts";
import type { PlanResult } from "../../../plan/run.ts";
import { listed } from "../../../spaces/rules/constraints.ts";
import { STOP_REASONS } from "../solving/print-result.ts";
import { formatTable } from "../text-table.ts";
import type { Job } from "./job.ts";

const MOST_BREACHES_SHOWN = 20;

function groupLines(
  { roster, totals, writeTime, tabulated, tour }: Job,
  { groups, times, routes }: Plan<number>,
): string[] {
  const returns = tabulated.data.vehicles[0].destination >= 0;
  return groups.flatMap((members, group) => {
    const head = [
      `group ${group + 1}: ${members.length} ${members.length === 1 ? "item" : "items"}`,
      ...totals.map((total) => total(members)),
      ...(routes && tour
        ? [`leaves ${writeTime(routes[group].depart)}, ${returns ? "back" : "done"} ${writeTime(routes[group].done)}`]
        : []),
    ];
    const names = members.map((row) => roster.names[row]);
    if (members.length === 0) return [];
    if (!times) return [head.join("; "), `  ${names.join(tabulated.data.isOrdered ? " → " : ", ")}`];
    const visits = times[group].map(({ arrive, start, finish }, k) => {
      const [arrives, starts] = [arrive, start].map((time) => writeTime(time));
      return ["", arrives, names[k], `${starts === arrives ? "" : `waits until ${starts}, `}done ${writeTime(finish)}`];
    });
    return [head.join("; "), ...formatTable(visits, 4).split("\n")];
  });
}

export function planInWords(job: Job, result: PlanResult<number>): string {
  const { roster, tabulated } = job;
  const { groups, unused, costs, broken } = result;
  const namesOf = (rows: readonly number[]): string => listed(rows, (row) => roster.names[row]);
  const empty = groups.filter(({ length }) => length === 0).length;
  const summary = [
    [
      "problem",
      `${job.name}; items: ${tabulated.items.length}, groups: ${groups.length - empty}${empty > 0 ? `, and ${empty} empty` : ""}`,
    ],
    ...job.guesses.map((guess) => ["read as", guess]),
    ["value", formatValue(result.value)],
    ...Object.entries(costs).map(([name, cost]) => [`  ${name}`, formatValue(cost)]),
    ...broken
      .slice(0, MOST_BREACHES_SHOWN)
      .map(({ rule, by, items }) => ["BROKEN", `${rule}, by ${formatValue(by)}: ${namesOf(items)}`]),
    ...(broken.length > MOST_BREACHES_SHOWN
      ? [["BROKEN", `${broken.length - MOST_BREACHES_SHOWN} more (--json lists all)`]]
      : []),
    ["stopped by", STOP_REASONS[result.stoppedBy]],
    [
      "search",
      `${formatCount(result.evaluations)} evaluations in ${formatSeconds(result.seconds)}, ${result.engine}, seed ${result.seed}`,
    ],
  ];
  const lines = [
    ...groupLines(job, result),
    ...(unused.length > 0 ? [`unused: ${unused.length} (${namesOf(unused)})`] : []),
  ];
  return `${formatTable(summary, 2)}\n\n${lines.map(printable).join("\n")}`;
}
