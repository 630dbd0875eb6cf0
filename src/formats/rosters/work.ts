// A translation under way.
import { quote } from "../../core/errors.ts";
import type { TspProblem } from "../../problems/tsp/tsp.ts";
import type { Note } from "../reading.ts";
import { amountsOf } from "./amounts.ts";
import { GroupTable } from "./groups.ts";
import { type Node, Recipe } from "./recipe.ts";
import type { PlanRequest } from "./request.ts";
import { type Cell, isBlank, type Roster } from "./roster.ts";
import type { Timeline } from "./timeline.ts";
import { sumText, type Total } from "./totals.ts";

/** Where the rows lie, if they are stops. */
export type Places = Pick<TspProblem, "points" | "metric" | "matrix">;

export interface Translation {
  readonly recipe: Recipe;
  readonly totals: Total[];
  readonly notes: Note[];
  /** Where there is a clock. */
  timeline?: Timeline;
  /** Where there are wishes: the column in which a row names a group, "not wished", or "" for a row with no wish. */
  wishOf?: (row: number, group: number) => string;
}

export interface Work extends Translation {
  readonly roster: Roster;
  readonly groups: GroupTable;
  readonly request: PlanRequest;
  /** The rows at which rounds start or end. */
  readonly depots: ReadonlySet<number>;
  readonly places: Places | undefined;
}

/** The cells of the items. A depot is none, so its cell must say nothing. */
export function cellsOf({ roster, depots, recipe }: Work, option: string, name: string): Cell[] {
  const cells = roster.column(option, name);
  for (const own of option === "balance" ? [] : cells.filter(({ row }) => depots.has(row)))
    if (!isBlank(own.text) && !/^(no\b|0([.,]0*)?(?![\d.,:]))/i.test(own.text))
      own.refuse(`rounds start or end there, so ${quote(own.text)} would not count: clear it`);
  return recipe.items.map((row) => cells[row]);
}

export const valueByRow =
  <Value>({ rows }: Recipe, field: Node) =>
  (row: number): Value =>
    rows[row][(field as { key: string }).key] as Value;

export function amountsField(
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
