import { InputError, quote } from "../../../core/errors.ts";
import { atOnce } from "../../../core/stages.ts";
import { FileError, inFile } from "../../../formats/faults.ts";
import { hintsFor, type ParseOptions, type ReadFile, readProblem } from "../../../formats/parse-problem.ts";
import { readRouting, type RoutingProblem } from "../../../formats/plans/index.ts";
import { readRoster, Roster } from "../../../formats/plans/roster.ts";
import { Timeline } from "../../../formats/plans/times.ts";
import { namesCoordinates } from "../../../formats/stops/columns.ts";
import { sumOf } from "../../../plan/data.ts";
import type { ModelOptions } from "../../../plan/options.ts";
import { tabulate } from "../../../plan/tabulate.ts";
import { travel } from "../../../plan/terms/travel.ts";
import { distanceOn } from "../../../problems/tsp/distances/between.ts";
import { tsp, type TspProblem } from "../../../problems/tsp/tsp.ts";
import { readInput } from "../../files/read.ts";
import { warn } from "../terminal.ts";
import { stopOf } from "../tour-ends.ts";
import { addGroupTerms } from "./group-terms.ts";
import type { Job, PlanFlags, Terms } from "./job.ts";
import { addTimedTerms } from "./timed-terms.ts";

const TABLE_FLAGS = [
  "size",
  "choose",
  "balance",
  "together",
  "apart",
  "reward",
  "capacity",
  "origin",
  "open",
  "window",
  "duration",
  "speed",
  "start",
  "end",
  "due",
  "weight",
  "makespan",
  "columns",
  "metric",
  "instance",
] as const;

/** A customer's name is its number in a .sol, and the depot is 0. */
function benchmarkJob(routing: RoutingProblem, source: string, flags: PlanFlags): Job {
  const { customers, options, points, format } = routing;
  const stray = TABLE_FLAGS.find((flag) => flags[flag] !== undefined);
  if (stray)
    throw new InputError(
      `${source} is a routing benchmark (${format}) that has its own terms, so --${stray} does not apply`,
    );
  const origin = options.origin as number;
  const names = Array.from({ length: customers.length + 1 }, (_, node) => String(customers.indexOf(node) + 1));
  const tabulated =
    flags.groups === undefined
      ? routing.tabulated
      : atOnce(tabulate<number, number>(customers, { ...options, groups: flags.groups }, routing.tabulated.label));
  const loads = tabulated.data.tables.find(({ kind }) => kind === "capacity")?.numbers;
  const loadOf = (rows: readonly number[]): string =>
    `load ${sumOf(rows, (node) => loads?.[Number(names[node]) - 1] ?? 0)}`;
  return {
    ...{
      name: routing.name ?? source,
      tabulated,
      origin,
      timeline: new Timeline(),
      isBenchmark: true,
    },
    roster: new Roster(
      ["customer"],
      names.map((name) => [name]),
      names,
    ),
    tour: points && tsp({ points, metric: "euclidean" }),
    totals: loads ? [loadOf] : [],
  };
}

/** The rows are stops where a flag speaks of travel, or where nothing else is asked for and they have places. */
function readStops(
  content: Uint8Array,
  options: ParseOptions,
  flags: PlanFlags,
): { tour: TspProblem; roster: Roster } | undefined {
  const isAsked =
    (flags.origin ?? flags.speed ?? flags.open ?? flags.metric) !== undefined ||
    /(^|,)\s*(lat|x)\s*=/i.test(flags.columns ?? "");
  if (!isAsked && (flags.balance ?? flags.reward ?? flags.due ?? flags.makespan) !== undefined) return undefined;
  let file: ReadFile;
  try {
    file = readProblem(content, options, { canPlan: true });
  } catch (error) {
    if (isAsked || !(error instanceof FileError) || error.fields.axes) throw error;
    return undefined;
  }
  const { problem: tour, items, reading } = file;
  if (!isAsked && !(tour.type === "tsp" && (tour.matrix || namesCoordinates(items?.headings ?? [])))) return undefined;
  if (tour.type !== "tsp" || tour.first !== undefined)
    throw new InputError(`${options.fileName} holds no plain stops, but a problem for solve`);
  for (const warning of reading.warnings) warn(`${options.fileName}: ${warning}`);
  const rows = Array.from(
    { length: tour.n },
    (_, stop) => items?.cellsOf(stop) ?? [tour.names?.[stop] ?? String(stop + 1)],
  );
  const roster = new Roster(items?.headings ?? ["name"], rows, tour.names ?? rows.map((_, stop) => String(stop + 1)));
  roster.guesses.push(
    `the rows are stops: ${reading.metric}, in ${reading.unit ?? "the file's own unit"}`,
    ...reading.guesses,
  );
  return { tour, roster };
}

export function loadJob(source: string, flags: PlanFlags): Job {
  const content = readInput(source);
  const routing = readRouting(content, source);
  if (routing) return benchmarkJob(routing, source, flags);
  const { instance, columns, metric, groups, size, choose, open } = flags;
  const options = { fileName: source, instance, columns, metric } as ParseOptions;
  const wanted = [
    flags.balance,
    flags.together,
    flags.apart,
    flags.reward,
    flags.capacity,
    flags.window,
    flags.duration,
    flags.due,
  ].flatMap((names) => names ?? []);
  const {
    tour,
    roster = inFile(source, () =>
      readRoster(
        content,
        hintsFor(options),
        wanted.map((name) => name.replace(/=.*/, "")),
      ),
    ),
  } = readStops(content, options, flags) ?? {};
  const origin = tour && flags.origin !== undefined ? stopOf(tour, "--origin", flags.origin) : undefined;
  const rows = [...roster.rows.keys()].filter((row) => row !== origin);
  const distance = tour && distanceOn(tour);
  const terms: Terms = { costs: distance ? { travel: travel(distance) } : {}, rules: {}, totals: [] };
  const timeline = new Timeline();
  return inFile(source, () => {
    addGroupTerms(terms, roster, rows, flags);
    const clock = addTimedTerms(terms, { roster, timeline, origin, distance }, rows, flags);
    const { costs, rules, totals } = terms;
    if (Object.keys({ ...costs, ...rules }).length === 0)
      warn(`${source} was read as a table without places, and no flag names a cost or a rule, so any plan is as good`);
    const planned = { groups, size, choose, origin, open, costs, rules, clock };
    const tabulated = atOnce(
      tabulate<number, number>(rows, planned as ModelOptions<number>, (item) => quote(roster.names[rows[item]])),
    );
    return { name: source, roster, tabulated, totals, timeline, tour, origin, isBenchmark: false };
  });
}
