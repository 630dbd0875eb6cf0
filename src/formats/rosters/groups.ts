import { checkInteger } from "../../core/checks.ts";
import { quote } from "../../core/errors.ts";
import { MOST_GROUPS } from "../../plan/data.ts";
import { sameHeading } from "../columns.ts";
import { FileError } from "../faults.ts";
import type { PlanRequest } from "./request.ts";
import { type Cell, isBlank, optionCell, Roster } from "./roster.ts";

/** The groups of a plan: a count, or a table with a row for each. */
export class GroupTable {
  readonly roster: Roster;
  readonly hasTable: boolean;

  constructor(given: PlanRequest["groups"] = 1) {
    this.hasTable = typeof given !== "number";
    const count = typeof given === "number" ? checkInteger("the number of groups", given, 1, MOST_GROUPS) : 0;
    const numbers = Array.from({ length: count }, (_, group) => String(group + 1));
    this.roster =
      typeof given === "number"
        ? new Roster(
            [],
            numbers.map(() => []),
            numbers,
          )
        : given;
  }

  get count(): number {
    return this.roster.rows.length;
  }

  hasColumn(name: string): boolean {
    return this.roster.headings.some((heading) => sameHeading(heading, name.trim()));
  }

  /** For each group its cell in the column of that name, or else the text itself. */
  cells(option: string, text = ""): Cell[] {
    const given = optionCell(option, text);
    if (text === "" || !this.hasColumn(text)) return Array<Cell>(this.count).fill(given);
    const column = this.roster.positionOf(option, text);
    return this.roster.column(option, text).map((cell) => ({
      ...cell,
      refuse: (reason, ...cures) => {
        const { row, heading } = cell;
        const place = `in the table of groups, ${quote(heading)} of ${this.roster.label(row)}`;
        throw new FileError(0, `${place}: ${reason}`, {
          option,
          cures,
          cell: { row, column, reason, isOfGroup: true },
        });
      },
    }));
  }

  /** The same for a limit. A blank in its column could be none, 0, or forgotten. */
  limits(option: string, text: string): Cell[] {
    const cells = this.cells(option, text);
    cells
      .find((cell) => cell.row >= 0 && isBlank(cell.text))
      ?.refuse("it could have no limit, or no room: fill in a number");
    return cells;
  }

  /** A number or a row that holds for all groups, as one for each. */
  each<Value>(given: Value | readonly Value[]): Value[] {
    return Array.isArray(given) ? [...(given as Value[])] : Array<Value>(this.count).fill(given as Value);
  }
}
