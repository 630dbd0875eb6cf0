import { type Broken, type Plan, plan } from "../../src/entries/plan.ts";
import { inWords } from "../../src/formats/remarks.ts";
import type { Row } from "../../src/formats/rosters/recipe.ts";
import type { PlanRequest } from "../../src/formats/rosters/request.ts";
import { translate } from "../../src/formats/rosters/translate.ts";
import type { TspProblem } from "../../src/problems/tsp/tsp.ts";
import { codeOf } from "../page/code.ts";
import { byId } from "../page/dom.ts";
import { FieldError } from "../page/errors.ts";
import { AS_FIELDS, counted, rounded } from "../page/wording.ts";
import type { Answer, Settings, Visit, Watcher } from "./answer.ts";
import { rosterOf } from "./roster.ts";
import type { Vans } from "./state.ts";
import { hasChosenStart, type Stops } from "./stops.ts";
import { hasTimes } from "./van-columns.ts";

function requestFor(vans: Vans, { first, open }: TspProblem): PlanRequest {
  const { load, capacity, opens, closes, duration, setOut } = vans;
  return {
    groups: Number(vans.vans),
    origin: first,
    open,
    // Without a column of loads, a capacity counts stops.
    ...(load
      ? { capacity: [`${load}=${capacity}`] }
      : capacity !== "" && { size: `0..${Math.floor(Number(capacity))}` }),
    window: opens || closes ? [opens, closes] : undefined,
    duration: duration || undefined,
    start: setOut || undefined,
    speed: hasTimes(vans) ? Number(vans.speed) : undefined,
  };
}

function breachInWords({ rule, by, items }: Broken<Row>): string {
  const late = `${counted(Math.ceil(by), "minute")} late`;
  const faults: Record<string, string> = {
    capacity: `A van carries ${rounded(by)} too much`,
    window: `Opening hours are missed, ${late}`,
    clock: `A van is done ${late} for the start’s closing time`,
    travel: "A leg has no road",
  };
  return `${faults[rule.split(" ")[0]] ?? `The rule “${rule}” is broken`}: ${items.map(({ name }) => name).join(", ")}.`;
}

export async function solveRounds(
  tour: TspProblem,
  stops: Stops,
  { seed, maxEvaluations }: Settings,
  watcher: Watcher,
): Promise<Answer> {
  if (tour.first === undefined && !hasChosenStart(stops))
    throw new FieldError("Which stop is the depot? Choose it as the start, here or on the map.", byId("start"));
  const { recipe, totals, notes, timeline } = translate(rosterOf(stops), requestFor(stops.state.vans, tour), tour);
  const rows = new Map(recipe.rows.map((stop, row) => [stop, row]));
  const write = (time: number): string => timeline?.write(time) ?? "";
  const answerOf = ({ groups, times, routes, value, broken }: Plan<Row>): Answer => {
    const all = groups.map((round) => round.map((stop) => rows.get(stop) ?? 0));
    const used = [...all.keys()].filter((van) => all[van].length > 0);
    const visits = times?.flatMap((round, van) =>
      round.map(({ arrive, start, finish }, k): [number, Visit] => [
        all[van][k],
        { arrive: write(arrive), start: write(start), finish: write(finish) },
      ]),
    );
    const spanOf = (van: number): string[] =>
      routes ? [`${write(routes[van].depart)} to ${write(routes[van].done)}`] : [];
    return {
      trips: used.map((van) => [...(tour.first === undefined ? [] : [tour.first]), ...all[van]]),
      value,
      rounds: {
        totals: used.map((van) =>
          [counted(all[van].length, "stop"), ...totals.map((total) => total(all[van], van)), ...spanOf(van)].join(", "),
        ),
        visits: visits && new Map(visits),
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
