import { unsettled } from "../faults.ts";
import { type Fit, type Found, type Hints, Strength } from "../reading.ts";
import { cure } from "../remarks.ts";
import { fieldsOf, Lines } from "../text/lines.ts";
import { headerOf } from "../text/number-stream.ts";
import { firstMachineOf, hasFlowShopWords, readFlowShop } from "./flow-shop.ts";
import { hasFewZeros, lopsidedness, readLolib, readQaplib } from "./square-matrices.ts";
import { readTsplib } from "./tsplib.ts";
import { looksLikeTsplib } from "./tsplib-outline.ts";

/** Roads differ between their two ways by far less than this, and the published orderings by far more. */
const MOST_LOPSIDED_ROADS = 0.2;

export const LIBRARY_READERS = {
  tsplib: (lines: Lines, hints: Hints): Found => ({ problem: readTsplib(lines, hints) }),
  qaplib: readQaplib,
  lolib: readLolib,
  "flow-shop": readFlowShop,
};

/** The library whose keywords a file has, if any. */
export function libraryByKeywords(lines: Lines): "tsplib" | "flow-shop" | undefined {
  if (looksLikeTsplib(lines)) return "tsplib";
  return hasFlowShopWords(lines) ? "flow-shop" : undefined;
}

/** A size and one matrix are also how people write distances, and how a QAPLIB file looks when it is cut. */
function orderingFit(lines: Lines, hints: Hints, isSquare: boolean): Fit {
  const fit = { format: "lolib", as: "a linear ordering (a size, then one matrix)" } as const;
  const read = (): Found => readLolib(lines, hints);
  if (hints.format) return { ...fit, strength: Strength.Certain, read };
  if (hints.extension === "dat") {
    const refuse = (): never => {
      read();
      throw unsettled(
        "it reads both as a qaplib file cut after its first matrix and as lolib",
        cure("format", "lolib", "if it is whole"),
        cure("format", "matrix", "for distances"),
      );
    };
    return { ...fit, strength: Strength.Certain, read: refuse };
  }
  try {
    const { hasMarkedDiagonal, ...found } = readLolib(lines, hints);
    const matrix = (found.problem.type === "linear-ordering" && found.problem.matrix) || [];
    const lopsided = lopsidedness(matrix);
    const allPositive = matrix.every((row, i) => row.every((entry, j) => entry > 0 || i === j));
    if (isSquare && hasMarkedDiagonal && matrix.length > 3)
      return { ...fit, strength: Strength.Likely, read: () => found };
    const mayBeRoads =
      isSquare &&
      (lopsided < MOST_LOPSIDED_ROADS || (allPositive && hints.extension !== "") || /^[ct]sv$/.test(hints.extension));
    let againstRoads = lopsided === 0 ? Strength.Likely : Strength.Structure;
    if (matrix.length <= 3) againstRoads = Strength.Shape;
    const doubt =
      isSquare &&
      hasFewZeros(matrix) &&
      matrix.every((row) => row.every((entry) => entry >= -1)) &&
      unsettled(
        "a size and one matrix could be distances or a linear ordering",
        cure("format", "matrix"),
        cure("format", "lolib"),
      );
    return {
      ...fit,
      strength: mayBeRoads ? againstRoads : Strength.SomeWords,
      read: () => ({ ...found, doubts: [doubt] }),
    };
  } catch {
    return { ...fit, strength: Strength.Likely, read };
  }
}

/** Commas between the numbers, or narrow rows below a count. */
function seemsTable(rows: readonly Lines[], sizes: readonly number[]): boolean {
  const hasCommas = rows.some((line) => /,.*,|,$/.test(fieldsOf(line)[0] ?? ""));
  return (
    hasCommas || (sizes.length === 1 && sizes[0] > 3 && rows.length > 2 && rows.every((line) => line.fieldCount <= 3))
  );
}

/** The formats that open with their sizes. They fit if the file holds as many numbers as those promise. */
export function sizedFits(lines: Lines, hints: Hints): Fit[] {
  const header = headerOf(lines);
  const sizes = header ? fieldsOf(header).map(Number) : [];
  const [n, machines] = sizes;
  if (!header || !(Number.isInteger(n) && n >= 1) || sizes.length > 5) return [];
  const body = lines.after(header);
  const rows = body.head(50).filter((line) => !line.isWordy);
  // Rows as wide as the first line make that a row of a table, as likely as not.
  const tabular = sizes.length > 1 && rows.filter((line) => line.fieldCount === sizes.length).length > rows.length / 2;
  const first = sizes.length > 1 ? firstMachineOf(body, machines) : undefined;
  const count = body.fieldCount;
  const byShape = tabular ? Strength.Shape : Strength.Structure;
  const whenExact = (isPaired: boolean): Strength => (isPaired ? Strength.SomeWords : byShape);
  const whenDamaged = tabular || seemsTable(rows, sizes) ? Strength.Remote : Strength.Likely;
  const fits: [Fit, number][] = [];
  const add = (format: "qaplib" | "flow-shop" | "lolib", as: string, due: number, spare = 0): void => {
    const exact = count >= due && count <= due + spare;
    const isPaired = format === "flow-shop" && first !== undefined && n * machines > 4;
    const strength = exact ? whenExact(isPaired) : whenDamaged;
    const fit = { format, strength, as, read: () => LIBRARY_READERS[format](lines, hints) };
    // Files lose numbers more often than they gain them, so a few too many is the most that is allowed for.
    fits.push([
      format === "lolib" && exact
        ? orderingFit(
            lines,
            hints,
            rows.every((line) => line.fieldCount === n),
          )
        : fit,
      count > due + Math.max(n, 16) ? Infinity : Math.abs(due - count),
    ]);
  };
  if ([2, 4, 5].includes(sizes.length) && machines >= 1) {
    add("flow-shop", `a flow shop (${n} jobs on ${machines} machines)`, n * machines * (first === undefined ? 1 : 2));
  }
  if (sizes.length <= 3 && !(first !== undefined && machines > 2))
    add("qaplib", "a quadratic assignment (a size, then two matrices)", 2 * n * n, Number(n > 2));
  if (sizes.length === 1) add("lolib", "a linear ordering", n * n, Math.min(n * n - 1, trailerFields(body)));
  return fits.sort((a, b) => a[1] - b[1] || 0).map(([fit]) => fit);
}

/** Old LOLIB files repeat their title at the end. */
function trailerFields(body: Lines): number {
  let count = 0;
  const tail = new Lines(body.bytes, Math.max(body.start, body.end - 400), body.end);
  for (const line of tail) count += /\p{L}{2}/u.test(line.text) ? line.fieldCount : 0;
  return count;
}
