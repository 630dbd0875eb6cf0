import { checkInteger, checkNumber } from "../../core/checks.ts";
import { LIMITS } from "../../core/limits.ts";
import { flowShop } from "../../problems/flow-shop/flow-shop.ts";
import { labelOf } from "../columns.ts";
import { atLine, FileError, unsettled } from "../faults.ts";
import { type Fit, type Found, type Hints, Strength } from "../reading.ts";
import { cure, remark } from "../remarks.ts";
import { isNumber } from "../text/numbers.ts";
import { countsUp, headingsAt } from "./headings.ts";
import { hasOwnHeadings, OWN_COLUMNS } from "./own.ts";
import { countNumbers, type Table } from "./table.ts";

const MACHINE = /^(m|mach|machine|maschine|stage|station|op|operation)[ _-]?(\d+|[a-z])\b/i;
const JOB = /^(j|job|task|order|auftrag)[ _-]?(\d+|[a-z])$/i;
const JOBS = /^(jobs?|tasks?|auftr[aä]ge?)([ _]?(id|no\.?|name|number))?$/i;
const MACHINES = /^(machines?|maschinen?|stages?)$/i;

/** How many columns stand before the times. */
function labelColumns(rows: string[][], headings: string[], { columns }: Hints): number {
  const first = hasOwnHeadings(headings) ? OWN_COLUMNS : 0;
  if ("name" in columns) return first + Number(columns.name !== "none");
  const heading = headings[first] ?? "?";
  const isLabelled =
    !rows.every((cells) => isNumber(cells[first])) ||
    JOBS.test(heading) ||
    MACHINES.test(heading) ||
    /^(id)?$/i.test(heading);
  return first + Number(isLabelled);
}

function readShop(table: Table, firstRow: number, headings: string[], byMachine: boolean, hints: Hints): Found {
  const rows = table.sample.slice(firstRow);
  const width = headings.length || rows[0].length;
  const labels = labelColumns(rows, headings, hints);
  const all = Array.from({ length: width }, (_, column) => column).slice(labels);
  const named = all.filter((column) => (byMachine ? JOB : MACHINE).test(headings[column] ?? ""));
  const columns = named.length > 1 ? named : all.filter((column) => rows.some((cells) => isNumber(cells[column])));
  const count = table.length - firstRow;
  atLine({ number: table.lineOf(firstRow) }, () =>
    checkInteger("jobs × machines", count * columns.length, 1, LIMITS.flowShopTimes),
  );
  const reader = table.newReader();
  const cells = Array.from({ length: count }, (_, k) => {
    const line = { number: table.lineOf(firstRow + k) };
    table.refuseIfWider(firstRow + k, width);
    if (/^(totals?|sum)$/i.test(table.text(firstRow + k, 0)))
      throw new FileError(line.number, "this row looks like a total: remove it");
    return columns.map((column) => {
      const time = table.number(reader, firstRow + k, column, "a processing time");
      return time < 0 ? atLine(line, () => checkNumber("a processing time", time, 0)) : time;
    });
  });
  const label = (column: number): string => labelOf({ headings }, column);
  const ignored = all.filter((column) => !columns.includes(column));
  const counting = labels === 0 && rows.length > 3 && countsUp(rows.map(([first]) => first));
  return {
    problem: flowShop({
      name: hints.name,
      times: byMachine ? columns.map((_, job) => cells.map((row) => row[job])) : cells,
    }),
    guesses: [
      named.length < 2 &&
        `each row is a ${byMachine ? "machine" : "job"}, and each of the ${columns.length} columns of numbers a ${byMachine ? "job" : "machine"}`,
    ],
    warnings: [
      reader.finish(),
      ignored.length > 0 && `these columns are not taken for times: ${ignored.slice(0, 9).map(label).join(", ")}`,
      named.length > 1 &&
        named.some(
          (column, k) => k > 0 && label(column).localeCompare(label(named[k - 1]), "en", { numeric: true }) < 0,
        ) &&
        !byMachine &&
        "the jobs pass the machines in the order of the columns, which is not that of their names",
      counting &&
        remark(
          "the first column counts up, yet is taken for times",
          cure("columns", "name=1", "if it numbers the jobs"),
        ),
    ],
    items: byMachine
      ? undefined
      : {
          headings: Array.from({ length: width }, (_, column) => label(column)),
          cellsOf: (job) => table.cells(firstRow + job),
        },
  };
}

/** The first row of times, which is below any headings that are numbers. */
function firstRowOf(table: Table): number {
  const row = table.firstRowWhere(
    (cells) => countNumbers(cells) >= Math.min(2, cells.length - 1) && cells.some(isNumber),
  );
  const top = table.cells(row);
  const hasCorner =
    top[0] === "" || JOBS.test(top[0]) || MACHINES.test(top[0]) || (countsUp(top, 0) && table.length > 1);
  return top.length > 2 && countsUp(top.slice(1)) && hasCorner ? row + 1 : row;
}

/** What the headings and the first cells of the rows speak of. */
function wordsIn(headings: string[], firsts: string[]): { byMachine: boolean; hasMachines: boolean; hasJobs: boolean } {
  const several = (cells: string[], pattern: RegExp): boolean => cells.filter((cell) => pattern.test(cell)).length > 1;
  const machineRows = MACHINES.test(headings[0]) || several(firsts, MACHINE);
  const machineColumns = several(headings, MACHINE);
  const jobColumns = several(headings, JOB);
  if (MACHINES.test(headings[0]) || jobColumns || (machineRows && !machineColumns))
    return { byMachine: true, hasMachines: machineRows, hasJobs: jobColumns };
  return { byMachine: false, hasMachines: machineColumns, hasJobs: JOBS.test(headings[0]) || several(firsts, JOB) };
}

/** A flow shop as jobs by machines. Only words, or the user, can tell it from any other table of numbers. */
export function shopFit(table: Table, hints: Hints): Fit | undefined {
  const firstRow = firstRowOf(table);
  if (firstRow === table.length) return undefined;
  const above = firstRow > 0 ? headingsAt(table, firstRow - 1) : [];
  const headings = above.length >= table.cells(firstRow).length ? above : [];
  const { byMachine, hasMachines, hasJobs } = wordsIn(
    headings,
    table.sample.slice(firstRow).map(([first]) => first),
  );
  if (!hasMachines && !hasJobs && hints.format !== "flow-shop") return undefined;
  // Stops may be called M1 or J1 too, so only the headings of machines, or words on both sides, are enough.
  const isClear = hasMachines && (hasJobs || !byMachine);
  const byCorner = JOBS.test(headings[0]) || MACHINES.test(headings[0]) ? Strength.Structure : Strength.Remote;
  return {
    format: "flow-shop",
    strength: isClear ? Strength.SomeWords : byCorner,
    as: "a flow shop (it names jobs and machines)",
    read() {
      if (isClear || hints.format) return readShop(table, firstRow, headings, byMachine, hints);
      throw unsettled(
        "it could be the times of a flow shop, or the places of its jobs",
        cure("format", "flow-shop"),
        cure("format", "points"),
      );
    },
  };
}
