import { formatValue } from "../../src/core/text/notation.ts";
import { type Broken, type Plan, plan } from "../../src/entries/plan.ts";
import { sumOf } from "../../src/plan/data.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { counted, rounded } from "../page/wording.ts";
import type { Answer, Settings, Visit, Watcher } from "./answer.ts";
import { rosterOf } from "./roster.ts";
import { type RoundsModel, roundsModel, type Stop } from "./rounds-model.ts";
import type { Stops } from "./stops.ts";

function inWords({ rule, by, items }: Broken<Stop>): string {
  const late = `${counted(Math.ceil(by), "minute")} late`;
  const faults: Record<string, string> = {
    load: `A van carries ${rounded(by)} too much`,
    hours: `Opening hours are missed, ${late}`,
    clock: `A van is done ${late} for the start’s closing time`,
    distance: "A leg has no road",
  };
  return `${faults[rule] ?? `The rule “${rule}” is broken`}: ${items.map(({ name }) => name).join(", ")}.`;
}

function visitsOf(
  { groups, times }: Plan<Stop>,
  { timeline }: RoundsModel,
  rowOf: (stop: Stop) => number,
): Map<number, Visit> | undefined {
  const visits = times?.flatMap((round, van) =>
    round.map(({ arrive, start, finish }, k): [number, Visit] => [
      rowOf(groups[van][k]),
      {
        arrive: timeline.write(arrive),
        start: timeline.write(start),
        finish: timeline.write(finish),
      },
    ]),
  );
  return visits && new Map(visits);
}

export async function solveRounds(
  tour: TspProblem,
  stops: Stops,
  settings: Settings,
  watcher: Watcher,
): Promise<Answer> {
  const { vans } = stops.state;
  const model = roundsModel(tour, rosterOf(stops), vans, settings);
  const rows = new Map(model.all.map((stop, row) => [stop, row]));
  const rowOf = (stop: Stop): number => rows.get(stop) ?? 0;
  const answerOf = (found: Plan<Stop>): Answer => {
    const used = found.groups.filter(({ length }) => length > 0);
    const loadOf = (round: Stop[]): string => `, ${vans.load} ${formatValue(sumOf(round, ({ load = 0 }) => load))}`;
    return {
      trips: used.map((round) => [...(tour.first === undefined ? [] : [tour.first]), ...round.map(rowOf)]),
      value: found.value,
      rounds: {
        totals: used.map((round) => counted(round.length, "stop") + (vans.load ? loadOf(round) : "")),
        visits: visitsOf(found, model, rowOf),
        broken: [...new Set(found.broken.map(inWords))],
        code: model.code,
      },
    };
  };
  model.notes.forEach(watcher.onNotice);
  const result = await plan(model.stops, {
    ...model.options,
    signal: watcher.signal,
    onProgress: (progress) => watcher.onProgress(answerOf(progress), progress.evaluations),
    // Broken rules have a list of their own.
    onNotice: (notice, code) => code !== "infeasible" && watcher.onNotice(notice),
  });
  const idle = result.groups.filter(({ length }) => length === 0).length;
  if (idle > 0) watcher.onNotice(`${counted(idle, "van is", "vans are")} not needed`);
  return answerOf(result);
}
