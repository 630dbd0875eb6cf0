import { type Broken, type Plan, plan, type Route, type Times } from "../../src/entries/plan.ts";
import { inWords } from "../../src/formats/remarks.ts";
import { amountsOf } from "../../src/formats/rosters/amounts.ts";
import type { Row } from "../../src/formats/rosters/recipe.ts";
import type { Roster } from "../../src/formats/rosters/roster.ts";
import { translate } from "../../src/formats/rosters/translate.ts";
import { sumOf } from "../../src/plan/data.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { codeOf } from "../page/code.ts";
import { byId } from "../page/dom.ts";
import { FieldError } from "../page/errors.ts";
import { AS_FIELDS, counted, rounded } from "../page/wording.ts";
import { type Answer, type Round, type Settings, type Step, type Watcher } from "./answer.ts";
import { requestFor } from "./request.ts";
import { rosterOf } from "./roster.ts";
import { hasChosenStart, type Stops } from "./stops.ts";

function breachInWords({ rule, by, items }: Broken<Row>): string {
  const late = `${counted(Math.ceil(by), "minute")} late`;
  const faults: Record<string, string> = {
    capacity: `A van carries ${rounded(by)} too much`,
    window: `Opening hours are missed, ${late}`,
    clock: `A van is done ${late} for the end of its shift`,
    breaks: `A break starts ${late}`,
    size: `A van has ${counted(by, "stop")} too many`,
    travel: "A leg has no road",
  };
  return `${faults[rule.split(" ")[0]] ?? `The rule “${rule}” is broken`}: ${items.map(({ name }) => name).join(", ")}.`;
}

/** By row. The translator has checked them. */
function loadsIn(roster: Roster, column: string, depot: number | undefined): number[] | undefined {
  if (!column) return undefined;
  const cells = roster.column("capacity", column).map((cell) => (cell.row === depot ? { ...cell, text: "" } : cell));
  return amountsOf(cells, roster.delimiter, 0).amounts;
}

/** Goods are loaded at the depot for the stops up to the next reload. Where some are negative, the van starts empty. */
function withLoads(steps: readonly Step[], loads: readonly number[]): Step[] {
  const amountAt = ({ kind, stop = -1 }: Step): number => (kind === "stop" ? loads[stop] : 0);
  const isDelivery = loads.every((load) => load >= 0);
  return steps.map((step, at) => {
    const reload = steps.findIndex(({ kind }, k) => k > at && kind === "reload");
    const counted = isDelivery ? steps.slice(at + 1, reload < 0 ? undefined : reload) : steps.slice(0, at + 1);
    return { ...step, aboard: Number(sumOf(counted, amountAt).toPrecision(12)) };
  });
}

function stepsOf(
  members: readonly Row[],
  route: Route<Row> | undefined,
  rows: Map<Row, number>,
  { first, open }: TspProblem,
): Step[] {
  const at = (time = 0): Times => ({ arrive: time, start: time, finish: time });
  const middle = (route?.steps ?? members.map((item) => ({ kind: "item" as const, item, ...at() }))).map(
    ({ kind, item, arrive, start, finish }): Step => ({
      ...{ arrive, start, finish },
      ...(kind === "item"
        ? { kind: "stop", stop: item && rows.get(item) }
        : { kind, stop: kind === "reload" ? first : undefined }),
    }),
  );
  const end = open ? undefined : (first ?? rows.get(members[0]));
  return [
    { kind: "depart", stop: first, ...at(route?.depart) },
    ...middle,
    { kind: "done", stop: end, ...at(route?.done) },
  ];
}

export async function solveRounds(
  tour: TspProblem,
  stops: Stops,
  { seed, maxEvaluations }: Settings,
  watcher: Watcher,
): Promise<Answer> {
  if (tour.first === undefined && !hasChosenStart(stops))
    throw new FieldError("Which stop is the depot? Choose it as the start, here or on the map.", byId("start"));
  const [roster, request] = requestFor(rosterOf(stops), stops.state.vans, tour);
  const { recipe, totals, notes, timeline } = translate(roster, request, tour);
  const rows = new Map(recipe.rows.map((stop, row) => [stop, row]));
  const rowsOf = (some: readonly Row[]): number[] => some.map((stop) => rows.get(stop) ?? 0);
  const loads = loadsIn(roster, stops.state.vans.load, tour.first);
  const answerOf = ({ groups, unused, routes, costs, broken }: Plan<Row>): Answer => {
    const list = groups.flatMap((members, van): Round[] => {
      if (members.length === 0) return [];
      const steps = stepsOf(members, routes?.[van], rows, tour);
      const sums = [counted(members.length, "stop"), ...totals.map((total) => total(rowsOf(members), van))];
      return [
        {
          name: (request.groups as Roster).names[van],
          totals: sums.join(", "),
          steps: loads ? withLoads(steps, loads) : steps,
        },
      ];
    });
    return {
      trips: list.map(({ steps }) => steps.slice(0, -1).flatMap(({ stop }) => stop ?? [])),
      value: costs.travel,
      rounds: {
        list,
        leftOut: rowsOf(unused),
        fees: costs.fees ?? 0,
        writeTime: timeline && ((time) => timeline.write(time)),
        broken: [...new Set(broken.map(breachInWords))],
        code: () => codeOf(recipe, "stops", { maxEvaluations, seed }),
      },
    };
  };
  for (const note of notes) if (note) watcher.onNotice(inWords(note, AS_FIELDS));
  const [items, options] = recipe.call();
  const result = await plan(items, {
    ...{ ...options, seed, maxEvaluations, signal: watcher.signal },
    onProgress: (progress) => watcher.onProgress(answerOf(progress), progress.evaluations),
    // Broken rules have a list of their own.
    onNotice: (notice, code) => code !== "infeasible" && watcher.onNotice(notice),
  });
  const idle = result.groups.filter(({ length }) => length === 0).length;
  if (idle > 0) watcher.onNotice(`${counted(idle, "van is", "vans are")} not needed`);
  return answerOf(result);
}
