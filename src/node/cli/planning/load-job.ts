import { checkChoice } from "../../../core/checks.ts";
import { InputError } from "../../../core/errors.ts";
import { atOnce } from "../../../core/stages.ts";
import { FileError, inFile } from "../../../formats/faults.ts";
import { hintsFor, type ParseOptions, type ReadFile, readProblem } from "../../../formats/parse-problem.ts";
import { readRouting } from "../../../formats/plans/index.ts";
import type { Note } from "../../../formats/reading.ts";
import { inWords } from "../../../formats/remarks.ts";
import { rowFinder } from "../../../formats/rosters/labels.ts";
import { readRoster } from "../../../formats/rosters/read.ts";
import { columnsNamedIn } from "../../../formats/rosters/request.ts";
import { Roster } from "../../../formats/rosters/roster.ts";
import { writeNumber } from "../../../formats/rosters/timeline.ts";
import { translate } from "../../../formats/rosters/translate.ts";
import { namesCoordinates } from "../../../formats/stops/columns.ts";
import { isNumber } from "../../../formats/text/numbers.ts";
import { tabulate, type Tabulated } from "../../../plan/tabulate.ts";
import type { TspProblem } from "../../../problems/tsp/tsp.ts";
import { readInput } from "../../files/read.ts";
import { warn } from "../terminal.ts";
import { stopOf } from "../tour-ends.ts";
import { benchmarkJob } from "./benchmark-job.ts";
import type { Job, PlanFlags } from "./job.ts";

interface ReadTable extends Pick<Job, "roster" | "tour" | "items"> {
  notes: Note[];
}

function stopsIn({ problem: tour, items, reading }: ReadFile, source: string): ReadTable {
  if (tour.type !== "tsp" || tour.first !== undefined)
    throw new InputError(`${source} holds no plain stops, but a problem for solve`);
  for (const warning of reading.warnings) warn(`${source}: ${warning}`);
  const names = tour.names ?? Array.from({ length: tour.n }, (_, stop) => String(stop + 1));
  const rows = names.map((name, stop) => items?.cellsOf(stop) ?? [name]);
  const notes = [
    `the rows are stops: ${reading.metric}, in ${reading.unit ?? "the file's own unit"}`,
    ...reading.guesses,
  ];
  return { tour, items, notes, roster: new Roster(items?.headings ?? ["name"], rows, names, items?.delimiter) };
}

/** The rows are stops where a flag speaks of travel, or where nothing else is asked for and they have places. */
function readTable(content: Uint8Array, source: string, flags: PlanFlags): ReadTable {
  const { instance, columns, metric, headings } = flags;
  const options = { fileName: source, instance, columns, metric } as ParseOptions;
  const asStops = (): ReadFile => readProblem(content, options, { canPlan: true });
  if ((flags.origin ?? flags.speed ?? flags.open ?? metric) !== undefined || /(^|,)\s*(lat|x)\s*=/i.test(columns ?? ""))
    return stopsIn(asStops(), source);
  const mayTravel = (flags.balance ?? flags.reward ?? flags.due ?? flags.makespan) === undefined;
  const wanted = columnsNamedIn({ ...flags, origin: undefined, groups: undefined });
  let fault: FileError | undefined;
  try {
    const file = mayTravel ? asStops() : undefined;
    if (
      file?.problem.type === "tsp" &&
      (file.items
        ? file.problem.matrix || namesCoordinates(file.items.headings)
        : file.problem.matrix && wanted.length === 0)
    )
      return stopsIn(file, source);
  } catch (error) {
    if (!(error instanceof FileError) || error.fields.axes) throw error;
    fault = error;
  }
  const hasHeadings = headings === undefined ? undefined : checkChoice("--headings", headings, ["yes", "no"]) === "yes";
  const [roster, notes] = inFile(source, () => readRoster(content, hintsFor(options), { wanted, hasHeadings }));
  if (fault && namesCoordinates(roster.headings)) throw fault;
  return { roster, notes };
}

function originIn(tour: TspProblem, roster: Roster, text: string): number {
  const found = isNumber(text) ? [] : rowFinder(roster)(text);
  return found.length === 1 ? found[0] : stopOf(tour, "--origin", text);
}

export function loadJob(source: string, flags: PlanFlags): Job {
  const content = readInput(source);
  const routing = readRouting(content, source, flags);
  if (routing) return benchmarkJob(routing, source, flags);
  const { roster, tour, items, notes } = readTable(content, source, flags);
  const origin = tour && flags.origin !== undefined ? originIn(tour, roster, flags.origin) : undefined;
  const { groups } = flags;
  if (groups === "any") throw new InputError("--groups any is for routing benchmarks: give a number");
  return inFile(source, () => {
    const { recipe, totals, timeline, notes: more } = translate(roster, { ...flags, groups, origin }, tour);
    if (Object.keys({ ...recipe.costs, ...recipe.rules }).length === 0) {
      if (roster.rows.flat().every(isNumber))
        throw new InputError("it holds bare numbers in no known format, and no flag names a cost or a rule");
      warn(`${source} was read as a table without places, and no flag names a cost or a rule, so any plan is as good`);
    }
    const ofRecords = atOnce(tabulate(...recipe.call(), (item) => roster.label(recipe.items[item])));
    const tabulated: Tabulated<number> = {
      ...ofRecords,
      items: recipe.items,
      indicesOf: (_, row) => [recipe.items.indexOf(row)],
    };
    const guesses = [...notes, ...more].flatMap((note) => (note ? inWords(note) : []));
    const writeTime = (time: number): string => timeline?.write(time) ?? writeNumber(time);
    return { name: source, roster, tabulated, totals, guesses, writeTime, tour, items, origin, isBenchmark: false };
  });
}
