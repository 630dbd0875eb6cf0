import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { columnsFor, labelOf, labelsOf, WORDS } from "../columns.ts";
import { FileError, unsettled } from "../faults.ts";
import { type Fit, type Found, type Hints, Strength } from "../reading.ts";
import { cure } from "../remarks.ts";
import { tourOfLegs } from "../stops/distances.ts";
import { joinSpellings } from "../stops/spellings.ts";
import { isNumber } from "../text/numbers.ts";
import { headingRows, headingsAt, type Layout, layoutByHand } from "./headings.ts";
import { FILLER, isValue, NO_ROAD } from "./matrix-layout.ts";
import type { Table } from "./table.ts";

/** A program that takes ids for numbers may write 1 as 1.0, in one column and not in the other. */
function stopIn(table: Table, row: number, column: number): string {
  const cell = table.text(row, column);
  return /^\d+(\.0+|(\.\d+)?e\+?\d+)$/i.test(cell) ? String(Number(cell)) : cell.normalize();
}

/** In the order in which they come; numbers by their size. */
function stopsOf(table: Table, { firstRow, roles: { from = 0, to = 1 } }: Layout): string[] {
  const stops = new Set<string>();
  for (let row = firstRow; row < table.length; row++) {
    stops.add(stopIn(table, row, from)).add(stopIn(table, row, to));
    if (stops.has("") || stops.has("-"))
      throw new FileError(table.lineOf(row), "expected the two stops of a pair, found an empty cell");
    if (stops.size > LIMITS.matrixOrder)
      throw new FileError(table.lineOf(row), `pairs can name at most ${LIMITS.matrixOrder} stops`);
  }
  if (table.length - firstRow > LIMITS.matrixOrder ** 2 || stops.size === 0)
    throw new InputError(`expected 1 to ${LIMITS.matrixOrder ** 2} pairs`);
  return [...stops].every(isNumber) ? [...stops].sort((a, b) => Number(a) - Number(b)) : [...stops];
}

function weightColumn(table: Table, layout: Layout): number {
  const { roles, firstRow, headings } = layout;
  const rows = table.sample.slice(firstRow);
  const others = [...(headings.length > 0 ? headings : (rows[0] ?? [])).keys()].filter(
    (column) =>
      column !== roles.from &&
      column !== roles.to &&
      rows.some((cells) => isValue(cells[column]) && !NO_ROAD.test(cells[column])) &&
      !/^(id)?$/i.test(headings[column] ?? "?"),
  );
  if (others.length === 1) return others[0];
  const seen =
    others.length === 0
      ? "no column holds distances"
      : `${others.map((column) => quote(labelOf(layout, column))).join(" and ")} could each be the distance`;
  throw unsettled(`it has a row for each pair, but ${seen}`, cure("columns", "weight=…"));
}

function readPairs(table: Table, layout: Layout, hints: Hints): Found {
  const { from = 0, to = 1, weight = weightColumn(table, { ...layout, roles: { from, to } }) } = layout.roles;
  const names = stopsOf(table, layout);
  const numbers = new Map(names.map((name, stop) => [name, stop]));
  const matrix = names.map(() => new Array<number>(names.length).fill(NaN));
  const reader = table.newReader();
  for (let row = layout.firstRow; row < table.length; row++) {
    const [i, j] = [from, to].map((column) => numbers.get(stopIn(table, row, column)) ?? 0);
    const width = layout.headings.length || table.sample[layout.firstRow].length;
    table.refuseIfWider(row, width, layout.headings.length > 0 ? layout.firstRow - 1 : undefined);
    const cell = table.text(row, weight);
    if (i === j && FILLER.test(cell)) continue;
    if (cell === "")
      throw new FileError(table.lineOf(row), "the pair has no distance: write NA where there is no road");
    let distance = NO_ROAD.test(cell) ? Infinity : table.scan(reader, row, weight);
    if (Number.isNaN(distance)) distance = reader.readDistance(cell, table.lineOf(row));
    if (i === j) continue;
    if (matrix[i][j] !== distance && !Number.isNaN(matrix[i][j])) {
      throw new FileError(
        table.lineOf(row),
        `the pair ${quote(names[i])}, ${quote(names[j])} occurs twice, with different distances`,
      );
    }
    matrix[i][j] = distance;
  }
  const { warning, ...legs } = joinSpellings(matrix, names);
  const found = tourOfLegs(legs.matrix, legs.names, hints);
  return {
    ...found,
    unit: reader.distanceUnit,
    columns: labelsOf({ ...layout, roles: { from, to, weight } }),
    guesses: [...(found.guesses ?? []), !("from" in layout.roles) && "each row is two stops and their distance"],
    warnings: [reader.finish(), warning, ...(found.warnings ?? [])],
  };
}

function namedLayout(table: Table): Layout | undefined {
  for (const row of headingRows(table, 1)) {
    const headings = headingsAt(table, row);
    const [from, to] = [WORDS.from, WORDS.to].map((word) => columnsFor(headings, word).columns[0]);
    if (from !== undefined && to !== undefined && from !== to && headings.length > 2)
      return { headings, firstRow: row + 1, roles: { from, to } };
  }
  return undefined;
}

function byHand(table: Table, { columns }: Hints): Layout {
  const layout = layoutByHand(table, columns, "weight" in columns ? ["weight"] : []);
  if (layout.headings.length > 0 || "weight" in columns) return layout;
  const firstRow = table.firstRowWhere((cells) => cells.some(isNumber));
  return { ...layout, firstRow, headings: table.cells(firstRow - 1) };
}

export function pairFit(table: Table, hints: Hints): Fit | undefined {
  const { columns } = hints;
  const fit = (strength: Strength, why: string, layoutOf: () => Layout): Fit => ({
    format: "pairs",
    strength,
    as: `a row for each pair (${why})`,
    read() {
      const layout = layoutOf();
      if ("weight" in columns) layout.roles.weight ??= layoutByHand(table, { weight: columns.weight }, []).roles.weight;
      return readPairs(table, layout, hints);
    },
  });
  if ("from" in columns !== "to" in columns)
    throw unsettled("pairs need both from and to", cure("columns", "from=…,to=…"));
  if ("from" in columns) return fit(Strength.Certain, "its columns were named", () => byHand(table, hints));
  const named = namedLayout(table);
  if (named)
    return fit("weight" in columns ? Strength.Certain : Strength.SomeWords, "its headings name two stops", () => named);
  const firstRow = table.firstRowWhere((cells) => cells.length > 2 && isValue(cells[2]));
  const bare = (): Layout => ({
    headings: table.cells(firstRow - 1).length === 3 ? table.cells(firstRow - 1) : [],
    firstRow,
    roles: {},
  });
  return hints.format === "pairs" ? fit(Strength.Remote, "its format was named", bare) : undefined;
}
