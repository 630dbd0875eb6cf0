// What the groups carry: capacities, goods that are collected, and goods that are picked up for another row.
import { quote } from "../../core/errors.ts";
import { sumOf } from "../../plan/data.ts";
import { unsettled } from "../faults.ts";
import { cure } from "../remarks.ts";
import { limitsOf } from "./amounts.ts";
import { rowFinder, rowMeant } from "./labels.ts";
import { rowAt, termOf } from "./recipe.ts";
import { type Cell, isBlank, optionCell } from "./roster.ts";
import { amountsField, cellsOf, valueByRow, type Work } from "./work.ts";

/** By row: the row at which its goods are picked up. */
function pickupsIn(work: Work): Map<number, number> {
  const { roster, request, depots } = work;
  if (request.pickup === undefined) return new Map();
  const cells = cellsOf(work, "pickup", request.pickup);
  const find = rowFinder(roster, cells[0]?.heading);
  const pairs = cells
    .filter(({ text }) => !isBlank(text))
    .map((cell) => [cell, rowMeant({ cell, text: cell.text, rows: find(cell.text) }, roster)] as const);
  const pickups = new Map(pairs.filter(([, pickup]) => !depots.has(pickup)).map(([{ row }, pickup]) => [row, pickup]));
  for (const [cell, pickup] of pairs) {
    if (pickups.has(pickup))
      cell.refuse(`${roster.label(pickup)} names a pickup of its own: let only deliveries name theirs`);
    if (depots.has(pickup) && depots.size > 1)
      cell.refuse("it names one of several depots: use --skills to tie it to their groups");
  }
  return pickups;
}

/** What each row adds on the way. Either end of a pair may state its amount, with either sign. */
function carried(
  cells: readonly Cell[],
  amounts: readonly number[],
  pickups: Map<number, number>,
): Map<number, number> {
  const stated = new Map(cells.map(({ row }, k) => [row, Math.abs(amounts[k])]));
  const added = new Map<number, number>();
  for (const cell of cells) {
    const deliveries = [...pickups.keys()].filter((row) => pickups.get(row) === cell.row);
    const [own, total] = [stated.get(cell.row) ?? 0, sumOf(deliveries, (row) => stated.get(row) ?? 0)];
    if (deliveries.length === 0) continue;
    const isAlone = total === 0 && deliveries.length === 1;
    if (own > 0 && !isAlone && Math.abs(own - total) > 1e-9 * own)
      cell.refuse(`${quote(cell.text)} is picked up, and its deliveries take ${total}: correct one of them`);
    added.set(cell.row, own || total);
    for (const row of deliveries) added.set(row, isAlone ? -own : -(stated.get(row) ?? 0));
  }
  return added;
}

/** The first argument of `capacity`, and its unit. */
function loadOf(work: Work, cells: readonly Cell[], pickups: Map<number, number>): [load: unknown, unit: string] {
  const { request, recipe, roster } = work;
  const [field, unit] = amountsField(work, cells, 0);
  const amounts = recipe.items.map(valueByRow<number>(recipe, field));
  const collected =
    request.collect === undefined ? undefined : amountsField(work, cellsOf(work, "collect", request.collect), 0);
  if (collected?.[1] && unit && collected[1] !== unit)
    optionCell("collect", "").refuse(`it is in ${collected[1]}, and the loads are in ${unit}: write both alike`);
  if (pickups.size === 0 && collected) return [{ delivered: field, collected: collected[0] }, unit];
  const isDelivered = request.origin !== undefined && (recipe.options.clock ?? request.reload) !== undefined;
  if (pickups.size === 0)
    return [isDelivered && amounts.every((amount) => amount >= 0) ? { delivered: field } : field, unit];
  const added = carried(cells, amounts, pickups);
  const negative = cells.find(({ row }, k) => amounts[k] < 0 && !added.has(row));
  negative?.refuse(`it is negative, and ${roster.label(negative.row)} names no pickup: correct it`);
  const taken = recipe.items.map(
    (row) => (added.get(row) ?? 0) + (collected ? valueByRow<number>(recipe, collected[0])(row) : 0),
  );
  const brought = recipe.items.map((row, k) => (added.has(row) ? 0 : amounts[k]));
  // The column's total would count a pair's goods twice.
  work.totals.splice(collected ? -2 : -1, 1);
  return [{ delivered: recipe.field("delivered", brought), collected: recipe.field("collected", taken) }, unit];
}

export function addLoads(work: Work): void {
  const { request, recipe, groups } = work;
  const { capacity = [], collect } = request;
  if (collect !== undefined && capacity.length !== 1)
    throw unsettled("what is collected counts against one capacity", cure("capacity"));
  const pickups = pickupsIn(work);
  if (request.pickup !== undefined)
    recipe.rules.pickup = termOf(
      "before",
      Array.from(pickups, ([delivery, pickup]) => [rowAt(pickup), rowAt(delivery)]),
    );
  const limited = new Set<string | undefined>();
  for (const text of capacity) {
    const { refuse } = optionCell("capacity", text);
    const [, name = text, limit = text] = /^(.+)=(.*)$/.exec(text) ?? [];
    if (limit === text && !groups.hasColumn(text)) refuse(`it is written like kg=800, not ${quote(text)}`);
    const cells = cellsOf(work, "capacity", name);
    if (limited.has(cells[0]?.heading)) refuse(`${quote(name)} has two limits: keep one`);
    limited.add(cells[0]?.heading);
    const [load, unit] = loadOf(work, cells, pickups);
    const limits = limitsOf(groups.limits("capacity", limit), groups.roster.delimiter, unit);
    if (limits.some(Number.isFinite))
      recipe.rules[`capacity ${name}`] = termOf("capacity", load, recipe.ofGroups(`most ${name}`, limits));
    else work.notes.push(`${quote(name)} has no limit, and is only added up`);
  }
}
