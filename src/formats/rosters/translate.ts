// The one way from a table to a plan. Every filled cell of a named column is used, or the table is refused.
import { quote } from "../../core/errors.ts";
import { atOnce } from "../../core/stages.ts";
import { parseNumber } from "../../core/text/notation.ts";
import { scaleOf } from "../../plan/strategy.ts";
import { tabulate } from "../../plan/tabulate.ts";
import { unsettled } from "../faults.ts";
import { cure } from "../remarks.ts";
import { axisHeadings } from "../solutions/table.ts";
import { amountsOf, holdsAmounts } from "./amounts.ts";
import { GroupTable } from "./groups.ts";
import { type CellsHold, labelsOf, listsIn } from "./labels.ts";
import { addLoads } from "./loads.ts";
import { legIn, Recipe, rowAt, termOf } from "./recipe.ts";
import type { PlanRequest } from "./request.ts";
import { optionCell, type Roster } from "./roster.ts";
import { addSkills, addWishes } from "./suiting.ts";
import { addClock } from "./times.ts";
import { countsText, sumAndMeanText } from "./totals.ts";
import { amountsField, cellsOf, type Places, type Translation, valueByRow, type Work } from "./work.ts";

const OF_CLOCK = [
  ...(["window", "duration", "speed", "travelTimes", "due", "weight", "makespan"] as const),
  ...(["start", "end", "break", "longest", "fair"] as const),
];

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

function addTravel(
  { recipe, groups, request: { origin, destination, open } }: Work,
  { points, metric, matrix }: Places,
): void {
  const axes = axisHeadings({ points, metric });
  recipe.rows.forEach((row, index) =>
    Object.assign(row, matrix ? { index } : Object.fromEntries(axes.map((axis, k) => [axis, points?.[index][k]]))),
  );
  if (matrix) recipe.matrices.distances = matrix;
  Object.assign(recipe.options, {
    origin: origin === undefined ? undefined : recipe.ofGroups("origin", groups.each(origin).map(rowAt)),
    destination:
      destination === undefined ? undefined : recipe.ofGroups("destination", groups.each(destination).map(rowAt)),
    open: open || undefined,
    metric: matrix || metric === "great-circle" ? undefined : metric,
  });
  recipe.costs.travel = matrix ? termOf("travel", legIn("distances")) : termOf("travel");
}

/** Leaving a row out costs its cell, and a row with a blank one must be used. */
function addOptional(work: Work, name: string): void {
  const cells = cellsOf(work, "optional", name);
  const { amounts } = amountsOf(cells, work.roster.delimiter, NaN);
  const fines = amounts.map((amount) => (Number.isNaN(amount) ? null : amount));
  work.recipe.costs["left out"] = termOf("skipped", work.recipe.field(name, fines));
}

/** With `fewest`, a group costs more than the other costs can ever save. */
function addFees({ request: { fee, fewest }, recipe, groups }: Work): void {
  if (fee !== undefined) {
    const { amounts } = amountsOf(groups.cells("fee", fee), groups.roster.delimiter, 0);
    recipe.costs.fees = termOf("groupsUsed", recipe.ofGroups("fee", amounts));
  }
  if (!fewest) return;
  if (["left out", "reward"].some((word) => Object.keys(recipe.costs).some((name) => name.startsWith(word))))
    throw unsettled(
      "the fewest groups would leave out every row that may be",
      cure("fee", undefined, "with what a group costs"),
    );
  const hasOthers = Object.keys(recipe.costs).length > 0;
  recipe.costs.groups = termOf("groupsUsed");
  if (!hasOthers) return;
  const span = recipe.items.length * scaleOf(atOnce(tabulate(...recipe.call())).data);
  recipe.costs.groups = termOf("groupsUsed", 10 ** Math.ceil(Math.log10(span)));
}

function sizesIn({ groups, recipe }: Work, text: string): unknown {
  const [first, second, extra] = text.split("..");
  if (extra !== undefined) optionCell("size", text).refuse(`it is written as 8 or 8..10, not ${quote(text)}`);
  const countsOf = (end: string): number[] =>
    groups.hasColumn(end)
      ? amountsOf(groups.limits("size", end), ",").amounts
      : groups.each(parseNumber("--size", end));
  const least = second === undefined && groups.hasColumn(first) ? groups.each(0) : countsOf(first);
  return recipe.ofGroups(
    "size",
    countsOf(second ?? first).map((most, group) => [least[group], most]),
  );
}

/** A reward chooses among the rows, and vans with no limit share them: otherwise neither would change the plan. */
function addSizes(work: Work): void {
  const { request, recipe, places, notes } = work;
  const { size, choose, reward = [], optional, due, makespan, end, fair, fewest, fee, origin } = request;
  const [count, groups] = [recipe.items.length, work.groups.count];
  const hasOwnDepots = new Set(work.groups.each(origin)).size > 1;
  const isLimited =
    [size, due, makespan, end, fair, fewest, fee, optional].some((given) => given !== undefined) ||
    Object.keys(recipe.rules).length > 0;
  const choosesFreely = reward.length > 0 && !choose;
  if (choosesFreely && !isLimited && !places)
    throw unsettled("nothing limits the rows that are taken", cure("choose"), cure("capacity"));
  const isShared = places && groups > 1 && ![isLimited, hasOwnDepots, choose, choosesFreely].some(Boolean);
  if (isShared) notes.push("with no capacity and no opening hours, the groups share the stops evenly");
  const shares = isShared ? [Math.floor(count / groups), Math.ceil(count / groups)] : undefined;
  Object.assign(recipe.options, {
    size: size === undefined ? shares : sizesIn(work, size),
    choose: choosesFreely ? [0, count] : choose,
  });
}

function addRowTerms(work: Work): void {
  const { request, recipe } = work;
  for (const text of request.balance ?? []) addBalance(work, text);
  for (const name of request.reward ?? [])
    recipe.costs[`reward ${name}`] = termOf("reward", amountsField(work, cellsOf(work, "reward", name), 0)[0]);
  if (request.prefer) addWishes(work, request.prefer);
  if (request.optional !== undefined) addOptional(work, request.optional);
  addLoads(work);
  for (const text of request.skills ?? []) addSkills(work, text);
  for (const option of ["together", "apart"] as const)
    for (const text of request[option] ?? []) addLists(work, option, text);
}

export function translate(roster: Roster, request: PlanRequest, places?: Places): Translation {
  const groups = new GroupTable(request.groups);
  const recipe = new Recipe(roster.names, groups.roster.names);
  const depots = new Set([request.origin ?? [], request.destination ?? []].flat());
  const work: Work = { roster, groups, request, depots, places, recipe, totals: [], notes: [] };
  recipe.items = recipe.items.filter((row) => !depots.has(row));
  recipe.options.groups = request.groups === undefined ? undefined : groups.count;
  if (groups.hasTable) recipe.nameGroups();
  if (places) addTravel(work, places);
  if (request.reload !== undefined) recipe.options.reloads = {};
  if (Number(request.reload ?? 0) !== 0 || OF_CLOCK.some((option) => request[option] !== undefined)) addClock(work);
  addRowTerms(work);
  addSizes(work);
  addFees(work);
  return work;
}
