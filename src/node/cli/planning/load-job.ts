import { checkChoice } from "../../../core/checks.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { atOnce } from "../../../core/stages.ts";
import { FileError, inFile } from "../../../formats/faults.ts";
import { hintsFor, type ParseOptions, type ReadFile, readProblem } from "../../../formats/parse-problem.ts";
import { readRouting } from "../../../formats/plans/index.ts";
import type { Note } from "../../../formats/reading.ts";
import { inWords } from "../../../formats/remarks.ts";
import { GroupTable } from "../../../formats/rosters/groups.ts";
import { rowFinder, rowMeant } from "../../../formats/rosters/labels.ts";
import { readRoster } from "../../../formats/rosters/read.ts";
import { columnsNamedIn } from "../../../formats/rosters/request.ts";
import { Roster } from "../../../formats/rosters/roster.ts";
import { writeNumber } from "../../../formats/rosters/timeline.ts";
import { translate } from "../../../formats/rosters/translate.ts";
import { namesCoordinates } from "../../../formats/stops/columns.ts";
import { isNumber } from "../../../formats/text/numbers.ts";
import { tabulate, type Tabulated } from "../../../plan/tabulate.ts";
import { readInput } from "../../files/read.ts";
import { warn } from "../terminal.ts";
import { stopOf } from "../tour-ends.ts";
import { benchmarkJob } from "./benchmark-job.ts";
import type { Job, PlanFlags } from "./job.ts";
import { readGroups, readTravelTimes, sideFilesOf } from "./side-files.ts";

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
  const hasTimes = flags.travelTimes !== undefined;
  const ofTravel = hasTimes ? [metric] : [flags.origin, flags.destination, flags.speed, flags.open, metric];
  if (ofTravel.some((given) => given !== undefined) || /(^|,)\s*(lat|x)\s*=/i.test(columns ?? ""))
    return stopsIn(asStops(), source);
  const mayTravel =
    hasTimes || [flags.balance, flags.reward, flags.due, flags.makespan, flags.prefer].every((given) => !given);
  const wanted = columnsNamedIn(flags);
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

/** For each group, the row that a flag names: by itself, or through a column of the groups. */
function rowsOfFlag(
  flag: "origin" | "destination",
  flags: PlanFlags,
  roster: Roster,
  groups: GroupTable,
): number[] | undefined {
  if (flags[flag] === undefined) return undefined;
  const find = rowFinder(roster);
  return groups.cells(flag, flags[flag]).map((cell) => {
    const { text } = cell;
    if (cell.row >= 0) return rowMeant({ cell, text, rows: find(text) }, roster);
    const found = isNumber(text) ? [] : find(text);
    if (found.length > 1) throw new InputError(`--${flag}: several stops are called ${quote(text)}; give its number`);
    return found[0] ?? stopOf({ names: roster.names, n: roster.rows.length }, `--${flag}`, text);
  });
}

export function loadJob(source: string, flags: PlanFlags): Job {
  const content = readInput(source);
  const routing = readRouting(content, source, { ...flags, groups: flags.groups as number | "any" | undefined });
  if (routing && sideFilesOf(flags).length > 0)
    throw new InputError(`${source} is a routing benchmark, which has its own vans and times`);
  if (routing) return benchmarkJob(routing, source, flags);
  const { roster, tour, items, notes } = readTable(content, source, flags);
  const [groups, travelTimes] = [readGroups(flags), readTravelTimes(flags, roster)];
  const table = new GroupTable(groups);
  const [origin, destination] = (["origin", "destination"] as const).map((flag) =>
    inFile(source, () => rowsOfFlag(flag, flags, roster, table)),
  );
  const places = tour ?? (travelTimes && { matrix: travelTimes });
  return inFile(source, () => {
    const {
      recipe,
      totals,
      timeline,
      notes: more,
    } = translate(roster, { ...flags, groups, origin, destination, travelTimes }, places);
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
    const jobGroups = table.roster.names.map((name, k) => ({
      name: table.hasTable ? name : undefined,
      origin: origin?.[k],
      destination: destination?.[k],
    }));
    return {
      name: source,
      roster,
      tabulated,
      totals,
      guesses,
      writeTime,
      tour,
      items,
      groups: jobGroups,
      hasTravel: places !== undefined,
    };
  });
}
