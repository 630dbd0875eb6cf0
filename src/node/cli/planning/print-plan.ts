import { printable } from "../../../core/errors.ts";
import { formatCount, formatSeconds, formatValue } from "../../../core/text/notation.ts";
import type { Plan } from "../../../plan/assess.ts";
import type { RouteStep } from "../../../plan/data.ts";
import type { PlanResult } from "../../../plan/run.ts";
import { listed } from "../../../spaces/rules/constraints.ts";
import { STOP_REASONS } from "../solving/print-result.ts";
import { formatTable } from "../text-table.ts";
import type { Job } from "./job.ts";

const MOST_BREACHES_SHOWN = 20;

/** By the name of a capacity. */
export const aboardCalled = (rule: string): string =>
  `${rule.replace(/^capacity$/, "load").replace(/^capacity /, "")} aboard`;

export const writeLoad = (load: number): string => formatValue(Number(load.toFixed(9)));

export const groupCalled = ({ groups }: Job, group: number): string => groups[group].name ?? `group ${group + 1}`;

const stepCalled = ({ roster }: Job, { kind, item }: RouteStep<number>): string =>
  item === undefined ? `(${kind})` : roster.names[item];

function stepCells(job: Job, step: RouteStep<number>): string[] {
  const [arrives, starts, done] = [step.arrive, step.start, step.finish].map((time) => job.writeTime(time));
  const loads = Object.entries(step.loads).map(([rule, load]) => `${writeLoad(load)} ${aboardCalled(rule)}`);
  const visit = `${starts === arrives ? "" : `waits until ${starts}, `}done ${done}`;
  return ["", arrives, stepCalled(job, step), step.kind === "break" ? visit : [visit, ...loads].join(", ")];
}

function groupLines(job: Job, { groups, times, routes }: Plan<number>): string[] {
  const { roster, totals, writeTime, tabulated, hasTravel } = job;
  return groups.flatMap((members, group) => {
    if (members.length === 0) return [];
    const { origin, destination } = tabulated.data.vehicles[group];
    const route = routes?.[group];
    const ends = destination >= 0 && destination === origin ? "back" : "done";
    const head = [
      `${groupCalled(job, group)}: ${members.length} ${members.length === 1 ? "item" : "items"}`,
      ...totals.map((total) => total(members, group)),
      ...(route && times && hasTravel ? [`leaves ${writeTime(route.depart)}, ${ends} ${writeTime(route.done)}`] : []),
    ].join("; ");
    if (route && times)
      return [
        head,
        ...formatTable(
          route.steps.map((step) => stepCells(job, step)),
          4,
        ).split("\n"),
      ];
    const names = route?.steps.map((step) => stepCalled(job, step)) ?? members.map((row) => roster.names[row]);
    return [head, `  ${names.join(tabulated.data.isOrdered ? " → " : ", ")}`];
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
