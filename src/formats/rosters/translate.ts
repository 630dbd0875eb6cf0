// The one way from a table to a plan. Every filled cell of a named column is used, or the table is refused.
import { checkNumber } from "../../core/checks.ts";
import { quote } from "../../core/errors.ts";
import type { TspProblem } from "../../problems/tsp/tsp.ts";
import { unsettled } from "../faults.ts";
import type { Note } from "../reading.ts";
import { cure } from "../remarks.ts";
import { axisHeadings } from "../solutions/table.ts";
import { amountsOf, holdsAmounts, limitsOf } from "./amounts.ts";
import { type CellsHold, labelsOf, listsIn } from "./labels.ts";
import { legIn, type Node, Recipe, rowAt, termOf } from "./recipe.ts";
import type { PlanRequest } from "./request.ts";
import { type Cell, isBlank, optionCell, type Roster } from "./roster.ts";
import type { Timeline } from "./timeline.ts";
import { readTimetable } from "./timetable.ts";
import { countsText, sumAndMeanText, sumText, type Total } from "./totals.ts";

/** Where the rows lie, if they are stops. */
export type Places = Pick<TspProblem, "points" | "metric" | "matrix">;

export interface Translation {
  readonly recipe: Recipe;
  readonly totals: Total[];
  readonly notes: Note[];
  /** Where there is a clock. */
  timeline?: Timeline;
}

interface Work extends Translation {
  readonly roster: Roster;
  readonly request: PlanRequest;
  readonly places: Places | undefined;
}

/** The cells of the items. The origin is none, so its cell must say nothing. */
function cellsOf({ roster, request: { origin }, recipe }: Work, option: string, name: string): Cell[] {
  const cells = roster.column(option, name);
  const own = cells[origin ?? -1];
  if (own && option !== "balance" && !isBlank(own.text) && !/^(no\b|0([.,]0*)?(?![\d.,:]))/i.test(own.text))
    own.refuse(`the rounds start there, so ${quote(own.text)} would not count: clear it`);
  return recipe.items.map((row) => cells[row]);
}

const valueByRow =
  <Value>({ rows }: Recipe, field: Node) =>
  (row: number): Value =>
    rows[row][(field as { key: string }).key] as Value;

function amountsField(
  work: Work,
  cells: readonly Cell[],
  blank: number | undefined,
  describe = sumText,
): [Node, unit: string] {
  const { amounts, unit } = amountsOf(cells, work.roster.delimiter, blank);
  const heading = cells[0]?.heading ?? "";
  const field = work.recipe.field(heading, amounts);
  work.totals.push(describe(heading, valueByRow(work.recipe, field)));
  return [field, unit];
}

function withReading(text: string): [name: string, holds: CellsHold | undefined] {
  const [, name = text, holds] = /^(.+)=(names|labels)$/.exec(text) ?? [];
  return [name, holds as CellsHold | undefined];
}

function addBalance(work: Work, text: string): void {
  const { recipe, totals } = work;
  const [name, holds] = withReading(text);
  const cells = cellsOf(work, "balance", name);
  if (!holds && holdsAmounts(cells)) {
    recipe.costs[`balance ${name}`] = termOf("balance", amountsField(work, cells, undefined, sumAndMeanText)[0]);
    return;
  }
  const field = recipe.field(name, labelsOf(cells));
  totals.push(countsText(cells[0]?.heading ?? name, valueByRow(recipe, field)));
  recipe.costs[`balance ${name}`] = termOf("balance", field, "share");
}

function addCapacities(work: Work): void {
  const limited = new Set<string | undefined>();
  for (const text of work.request.capacity ?? []) {
    const { refuse } = optionCell("capacity", text);
    const [, name, limit] = /^(.+)=(.*)$/.exec(text) ?? refuse(`it is written like kg=800, not ${quote(text)}`);
    const cells = cellsOf(work, "capacity", name);
    if (limited.has(cells[0]?.heading)) refuse(`${quote(name)} has two limits: keep one`);
    limited.add(cells[0]?.heading);
    const [field, unit] = amountsField(work, cells, 0);
    const [most] = limitsOf([optionCell("capacity", limit)], ",", unit);
    if (most < Infinity) work.recipe.rules[`capacity ${name}`] = termOf("capacity", field, most);
    else work.notes.push(`${quote(name)} has no limit, and is only added up`);
  }
}

function addLists(work: Work, option: "together" | "apart", text: string): void {
  const [name, given] = withReading(text);
  const { lists, holds } = listsIn(option, work.roster, cellsOf(work, option, name), given);
  work.recipe.rules[`${option} ${name}`] = termOf(
    option,
    lists.map((rows) => rows.map(rowAt)),
  );
  const reading =
    holds === "names"
      ? "each cell names other rows"
      : `rows with the same value form a list, and there are ${lists.length} such lists`;
  work.notes.push(`${option} by ${quote(name)}: ${reading}`);
}

function addTravel({ recipe, request: { origin, open } }: Work, { points, metric, matrix }: Places): void {
  const axes = axisHeadings({ points, metric });
  recipe.rows.forEach((row, index) =>
    Object.assign(row, matrix ? { index } : Object.fromEntries(axes.map((axis, k) => [axis, points?.[index][k]]))),
  );
  if (matrix) recipe.matrices.distances = matrix;
  Object.assign(recipe.options, {
    origin: origin === undefined ? undefined : rowAt(origin),
    open: open || undefined,
    metric: matrix || metric === "great-circle" ? undefined : metric,
  });
  recipe.costs.travel = matrix ? termOf("travel", legIn("distances")) : termOf("travel");
}

function addClock(work: Work): void {
  const { roster, request, recipe, places } = work;
  const { speed, due, weight } = request;
  if (weight !== undefined && due === undefined) throw unsettled("a weight says what being late costs", cure("due"));
  if (places && speed === undefined)
    throw unsettled("times and travel need a speed", cure("speed", undefined, "in the unit of the distances per hour"));
  if (due !== undefined) cellsOf(work, "due", due);
  const { timeline, windows, dues, durations, start, end } = readTimetable(roster, request, places !== undefined);
  const field = (key: string, byRow: readonly unknown[]): Node =>
    recipe.field(
      key,
      recipe.items.map((row) => byRow[row]),
    );
  const perUnit = places && (checkNumber("the speed", speed, Number.MIN_VALUE, Number.MAX_VALUE) * timeline.unit) / 60;
  work.timeline = timeline;
  recipe.options.clock = {
    ...(places?.matrix ? { travel: legIn("distances", perUnit) } : { speed: perUnit }),
    duration: durations && field("duration", durations),
    start,
    end: end < Infinity ? end : undefined,
  };
  if (windows)
    recipe.rules.window = termOf(
      "windows",
      field(
        "window",
        windows.map(([first = null]) => first),
      ),
    );
  const weights =
    weight === undefined
      ? []
      : [recipe.field("weight", amountsOf(cellsOf(work, "weight", weight), roster.delimiter, 1).amounts)];
  if (dues) recipe.costs.tardiness = termOf("tardiness", field("due", dues), ...weights);
  if (request.makespan) recipe.costs.makespan = termOf("makespan");
}

/** A reward chooses among the rows, and vans with no limit share them: otherwise neither would change the plan. */
function addSizes({ request, recipe, places, notes }: Work): void {
  const { groups = 1, size, choose, reward = [], window = [], due, makespan, end } = request;
  const count = recipe.items.length;
  const isLimited =
    (size ?? due ?? makespan ?? end) !== undefined || window.length > 0 || Object.keys(recipe.rules).length > 0;
  const choosesFreely = reward.length > 0 && !choose;
  if (choosesFreely && !isLimited && !places)
    throw unsettled("nothing limits the rows that are taken", cure("choose"), cure("capacity"));
  const isShared = places && groups > 1 && !isLimited && !choose && !choosesFreely;
  if (isShared) notes.push("with no capacity and no opening hours, the groups share the stops evenly");
  Object.assign(recipe.options, {
    size: isShared ? [Math.floor(count / groups), Math.ceil(count / groups)] : size,
    choose: choosesFreely ? [0, count] : choose,
  });
}

export function translate(roster: Roster, request: PlanRequest, places?: Places): Translation {
  const { origin, window, duration, speed, due, weight, makespan, start, end } = request;
  const recipe = new Recipe(roster.names);
  const work: Work = { roster, request, places, recipe, totals: [], notes: [] };
  recipe.items = recipe.items.filter((row) => row !== origin);
  recipe.options.groups = request.groups;
  if (places) addTravel(work, places);
  for (const text of request.balance ?? []) addBalance(work, text);
  for (const name of request.reward ?? [])
    recipe.costs[`reward ${name}`] = termOf("reward", amountsField(work, cellsOf(work, "reward", name), 0)[0]);
  addCapacities(work);
  for (const option of ["together", "apart"] as const)
    for (const text of request[option] ?? []) addLists(work, option, text);
  if ((window ?? duration ?? speed ?? due ?? weight ?? makespan ?? start ?? end) !== undefined) addClock(work);
  addSizes(work);
  return work;
}
