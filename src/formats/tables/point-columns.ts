// Where in a table the points stand.
import { quote } from "../../core/errors.ts";
import { labelOf, wordsOf } from "../columns.ts";
import { atLine, FileError } from "../faults.ts";
import { cure } from "../remarks.ts";
import { BY_HAND, coordinateLayout, namesCoordinates } from "../stops/columns.ts";
import type { PointLayout } from "../stops/coordinates.ts";
import { hasThousands, isNumber } from "../text/numbers.ts";
import { couldBeStop, countsUp, headingRows, headingsAt, type Layout } from "./headings.ts";
import { hasOwnHeadings, ownAxes } from "./own.ts";
import { countNumbers, type Table } from "./table.ts";

const NO_COORDINATE =
  /^(id|from|to|n|value|size|score|no|nr|num|number|index|zip|plz|postcode|postal|code|phone|year|date|time|minutes|duration|demand|count|quantity|weight|evaluate|cost|distance|population|age)$/;
const ADDRESS = /^(address|addr|street|adresse|stra(ss|ß)e|anschrift|direccion|indirizzo|zip|postcode|postal|plz)$/;
const NEEDS_PLACES =
  "names and addresses need coordinates or distances, which lambdaperm does not look up: add columns lat and lon, or give a matrix of distances";

export type TableLayout = PointLayout & Layout;

function layoutUnder(table: Table, row: number, headings: string[]): TableLayout {
  const line = table.lineOf(row);
  const below = table.sample.slice(row + 1);
  const layout = atLine({ number: line }, () => coordinateLayout(headings, below));
  const columns = Object.values(layout.roles);
  if (
    table.delimiter === " " &&
    below.every(({ length }) => length < headings.length) &&
    Math.max(...columns) >= columns.length
  ) {
    throw new FileError(
      line,
      `there are ${headings.length} headings above ${below[0]?.length ?? 0} columns, so some hold blanks`,
      { cures: [cure("columns", undefined, "with positions, as in x=2,y=3")] },
    );
  }
  return { ...layout, firstRow: row + 1 };
}

/** If a row of headings names coordinates, returns the way to their columns, which may yet be a refusal. */
export function namedLayout(table: Table): (() => TableLayout) | undefined {
  const roles = ownAxes(table.cells(0));
  if (roles) return () => ({ headings: table.cells(0), firstRow: 1, roles });
  for (const row of headingRows(table)) {
    // One heading such as LatLng may stand above a pair whose comma was taken for the delimiter.
    const pair = /^(lat|lo?ng?)[ _/]?(lat|lo?ng?)$/i.exec(
      table.cells(row + 1).length === 2 ? table.cells(row).join() : "",
    );
    const headings = pair?.slice(1) ?? headingsAt(table, row);
    // A title that speaks of coordinates is narrower than the rows below it.
    const isTitle = headings.length < 2 && table.cells(row + 1).length > 1;
    if (!isTitle && namesCoordinates(headings)) return () => layoutUnder(table, row, headings);
  }
  return undefined;
}

/** What to add to a refusal, if the table looks like a list of addresses. */
function addressNote({ sample }: Table): string {
  const hasAddresses = sample
    .slice(0, 5)
    .some((cells) =>
      cells.some((cell) => cell.length < 30 && !/\d\d/.test(cell) && wordsOf(cell).some((word) => ADDRESS.test(word))),
    );
  return hasAddresses ? `; ${NEEDS_PLACES}` : "";
}

function whyNoNumbers(table: Table): FileError {
  const line = table.lineOf(0);
  const last = table.sample.at(-1) ?? [];
  const grouped = last.find(hasThousands);
  if (grouped) return new FileError(line, `${quote(grouped)} has a thousands separator: save the numbers without any`);
  const angles = last.flatMap((cell, column) => (/\d[°º]/.test(cell) ? [column] : []));
  if (angles.length > 0)
    return new FileError(0, "it holds degrees, but no heading says which is which", {
      axes: [angles[0], angles[1] ?? angles[0]],
      cures: [cure("columns", "lat=…,lon=…")],
    });
  const pair = last.findIndex((cell) => /\d[.,]\d+[\s,;]+[-+]?\d|^[([]?-?[\d.]+[\s,;]+-?[\d.]+[)\]]?$/.test(cell)) + 1;
  const seen = "expected a problem in a known format, or a table, but no line holds two numbers";
  if (pair > 0)
    return new FileError(0, `${seen}, unless column ${pair} has both coordinates`, {
      axes: [pair - 1, pair - 1],
      cures: [
        cure("columns", `lat=${pair},lon=${pair}`, "where the latitude is first"),
        cure("columns", `lon=${pair},lat=${pair}`),
        cure("columns", `x=${pair},y=${pair}`),
      ],
    });
  const cures =
    last.length === 3 && isNumber(last[2])
      ? [cure("format", "pairs", "if each row is two stops and their distance")]
      : [];
  return new FileError(
    line,
    last.some((cell) => /\p{L}/u.test(cell)) ? `no line holds two numbers, and ${NEEDS_PLACES}` : seen,
    { cures },
  );
}

/** pandas heads the columns of an array with 0 and 1, which would pass for a point. */
function hasNumberedHeadings(table: Table, row: number): boolean {
  const cells = table.cells(row);
  if (!/^(,0,1(,2)?|0,1(,2)?)$/.test(cells.join()) || row + 1 === table.length) return false;
  const below = table.sample.slice(row + 1);
  if (cells[0] === "" || below.every((others) => others.every((cell) => /[.,e]/i.test(cell)))) return true;
  if (cells.length === 3) return false;
  throw new FileError(table.lineOf(row), "0 and 1 could be headings or a point", {
    cures: [cure("columns", "x=0,y=1", "for headings"), cure("columns", "x=1,y=2", "for a point")],
  });
}

/** Without known headings: two coordinates, beside a name or a running number. */
export function guessedLayout(table: Table): TableLayout {
  const { sample } = table;
  if (hasOwnHeadings(table.cells(0)))
    throw new FileError(
      table.lineOf(0),
      "it is an order without coordinates, which can be evaluated or improved beside its problem",
      { cures: [cure("columns", undefined, "if it has some")] },
    );
  let firstRow = sample.findIndex((cells) => countNumbers(cells) >= 2);
  if (firstRow < 0) throw whyNoNumbers(table);
  const numberedHeadings = hasNumberedHeadings(table, firstRow);
  if (numberedHeadings) firstRow++;
  const cells = sample[firstRow];
  const numeric = cells.flatMap((cell, column) => (isNumber(cell) ? [column] : []));
  const runsOn = (column: number): boolean =>
    ["0", "1"].includes(cells[column]) && countsUp(sample.slice(firstRow).map((own) => own[column]));
  const indexed = numberedHeadings ? sample[firstRow - 1][0] === "" : numeric.length === 3 && runsOn(0);
  const coordinates = numeric.filter((column) => column > 0 || !indexed);
  if (coordinates.length !== 2 && !numberedHeadings) {
    throw new FileError(
      table.lineOf(firstRow),
      `expected two coordinates, found ${numeric.length} numbers${addressNote(table)}`,
      { cures: [...BY_HAND, cure("format", undefined, "to say what the table is")] },
    );
  }
  const isCount = (row: number): boolean =>
    sample[row].length === 1 && Number(sample[row][0]) === table.length - firstRow;
  const above = Array.from({ length: numberedHeadings ? 0 : firstRow }, (_, row) => row).filter((row) => !isCount(row));
  const headed = numberedHeadings
    ? firstRow - 1
    : (above.findLast(
        (row) =>
          countNumbers(sample[row]) === 0 &&
          (headingsAt(table, row).length === cells.length ||
            (table.delimiter !== " " && headingsAt(table, row).length > cells.length)) &&
          coordinates.every((column) => headingsAt(table, row)[column]),
      ) ?? -1);
  const headings = headed < 0 ? [] : headingsAt(table, headed);
  // Below the headings, or with a number among its coordinates, a row is a damaged point and no title.
  const damaged = above.find(
    (row) =>
      (headed >= 0 && row > headed) ||
      (headed < 0 && couldBeStop(table, row, firstRow, coordinates)) ||
      sample[row].every(isNumber) ||
      (sample[row].length <= cells.length &&
        coordinates.some(
          (column, k) => isNumber(sample[row][column]) && (k === 0 || sample[row].length === cells.length),
        )),
  );
  if (damaged !== undefined && /^\d+$/.test(sample[damaged].join())) {
    throw new FileError(
      table.lineOf(damaged),
      `${sample[damaged][0]} is no point, and as a count it does not match the ${table.length - damaged - 1} rows after it`,
    );
  }
  const unfit = coordinates.find(
    (column) =>
      headed >= 0 &&
      (wordsOf(headings[column]).some((word) => NO_COORDINATE.test(word)) || (runsOn(column) && table.length > 4)),
  );
  if (unfit !== undefined && !numberedHeadings) {
    throw new FileError(
      table.lineOf(headed),
      `no heading names a coordinate, and ${quote(headings[unfit])} does not look like one${addressNote(table)}`,
      { cures: BY_HAND },
    );
  }
  const roles = Object.fromEntries(coordinates.map((column, k) => ["xyz"[k], column]));
  const guess = `${coordinates.map((column) => labelOf({ headings }, column)).join(" and ")} are the coordinates${numberedHeadings ? ", headed by their numbers" : ""}`;
  return { headings, firstRow: damaged ?? firstRow, roles, guess, isBare: true };
}
