import { checkInteger } from "../../core/checks.ts";
import { quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { markOwn } from "../../problems/own-rows.ts";
import { tourRules } from "../../problems/tsp/checks.ts";
import { type Metric, METRICS } from "../../problems/tsp/distances/points.ts";
import { tsp, type TspProblem } from "../../problems/tsp/tsp.ts";
import { atLine, FileError } from "../faults.ts";
import type { Hints } from "../reading.ts";
import { fieldsOf, type Lines } from "../text/lines.ts";
import { NumberStream } from "../text/number-stream.ts";
import { isNumber } from "../text/numbers.ts";
import { type Entry, type Outline, outlineOf, wordOf } from "./tsplib-outline.ts";

type Need = (key: string) => Entry;

export function unsupported(key: string, entry: Entry, choices: string): FileError {
  return new FileError(entry.line.number, `${key} ${quote(wordOf(entry))} is not supported, only ${choices}`);
}

export function readDimension(entry: Entry, most: number): number {
  const stream = new NumberStream(entry.body);
  const n = stream.next("the DIMENSION");
  stream.finish("the DIMENSION");
  return atLine(entry.line, () => checkInteger("DIMENSION", n, 1, most));
}

/** Words after the coordinates are a name. */
function readNodes({ body }: Entry, n: number, dimensions: number): { points: number[][]; names?: string[] } {
  const names: string[] = [];
  const stream = new NumberStream(body);
  const next = (): number => stream.next("a coordinate");
  const points = new Array<number[]>(n);
  let count = 0;
  for (const line of body) {
    const id = stream.next("a node's id");
    const found = line.fieldCount - 1;
    const words = found > dimensions ? fieldsOf(line).slice(dimensions + 1) : [];
    if (found < dimensions || isNumber(words[0]))
      throw new FileError(line.number, `expected ${dimensions} coordinates after the id, found ${found}`);
    if (count++ === n) throw new FileError(line.number, `there are more nodes than the DIMENSION of ${n}`);
    if (!(Number.isInteger(id) && id >= 1 && id <= n)) atLine(line, () => checkInteger("a node's id", id, 1, n));
    if (points[id - 1]) throw new FileError(line.number, `node ${id} occurs twice`);
    points[id - 1] = dimensions === 3 ? [next(), next(), next()] : [next(), next()];
    if (words.length === 0) continue;
    names[id - 1] = words.join(" ").replace(/^"(.*)"$/, "$1");
    stream.skipTo(line.end);
  }
  if (count < n) throw new FileError(stream.number, `the section ends after ${count} of ${n} nodes`);
  stream.finish("the last node");
  return {
    points: markOwn(points),
    names: names.length > 0 ? points.map((_, node) => names[node] ?? String(node + 1)) : undefined,
  };
}

function readMatrix(need: Need, n: number): number[][] {
  const format = need("EDGE_WEIGHT_FORMAT");
  const [known, side, diagonal, by] = /^(?:FULL_MATRIX|(UPPER|LOWER)(_DIAG)?_(ROW|COL))$/.exec(wordOf(format)) ?? [];
  if (!known) throw unsupported("EDGE_WEIGHT_FORMAT", format, "FULL_MATRIX and UPPER|LOWER[_DIAG]_ROW|COL");
  const section = need("EDGE_WEIGHT_SECTION");
  const stream = new NumberStream(section.body);
  // A triangle by columns is the other triangle by rows.
  const upper = (side === "UPPER") === (by === "ROW");
  const extra = diagonal ? 1 : 0;
  const rows = stream.rows(n, (i) => (side ? (upper ? n - 1 - i : i) + extra : n), "the edge weights");
  stream.finish(`the edge weights of ${n} nodes`);
  if (!side) {
    for (const [i, row] of rows.entries()) row[i] = 0;
    return rows;
  }
  const weight = (low: number, high: number): number => (upper ? rows[low][high - low - 1 + extra] : rows[high][low]);
  return markOwn(rows.map((_, i) => rows.map((_, j) => (i === j ? 0 : weight(Math.min(i, j), Math.max(i, j))))));
}

/** A sequential ordering problem: a path from the first node to the last, where −1 puts its column before its row. */
function readSop(need: Need, name: string | undefined): TspProblem {
  for (const [key, due] of [
    ["EDGE_WEIGHT_TYPE", "EXPLICIT"],
    ["EDGE_WEIGHT_FORMAT", "FULL_MATRIX"],
  ])
    if (wordOf(need(key)) !== due) throw unsupported(key, need(key), `${due} for SOP`);
  const n = readDimension(need("DIMENSION"), LIMITS.matrixOrder);
  const section = need("EDGE_WEIGHT_SECTION");
  let count = 0;
  for (const line of section.body) count += line.fieldCount;
  const stream = new NumberStream(section.body);
  // TSPLIB's own files say the dimension again, and some copies of them do not.
  if (count === n * n + 1 && stream.next("the dimension") !== n)
    throw new FileError(stream.number, `the edge weights of ${n} nodes have one number too many`);
  const rows = stream.rows(n, () => n, "the edge weights");
  stream.finish(`the edge weights of ${n} nodes`);
  const before = rows.flatMap((row, later) =>
    row.flatMap((weight, earlier) => (weight === -1 && earlier !== later ? [[earlier, later]] : [])),
  );
  const matrix = rows.map((row) => row.map((weight) => (weight === -1 ? 0 : weight)));
  const ends = n > 1 ? { first: 0, last: n - 1 } : {};
  // Only so that a contradiction is told in the file's numbers, from 1.
  atLine(section.line, () =>
    tourRules({ n, open: true, ...ends, names: rows.map((_, k) => `node ${k + 1}`) }, { before }),
  );
  return tsp({ name, matrix, open: true, ...ends, before });
}

export function readTsplib(lines: Lines, hints: Hints): TspProblem {
  const { entries, fault } = outlineOf(
    lines,
    (key, entry) => key === "DIMENSION" && readDimension(entry, LIMITS.points),
  );
  const type = entries.get("TYPE");
  if (type && wordOf(type) === "TOUR") throw new FileError(type.line.number, "this is a tour, not a problem");
  if (type && !["TSP", "ATSP", "SOP"].includes(wordOf(type)))
    throw unsupported("TYPE", type, "TSP, ATSP and SOP, and in the command CVRP and VRPTW");
  if (fault) throw fault;
  return tourIn(entries, lines, hints);
}

export function needIn(entries: Outline["entries"], lines: Lines): Need {
  return (key) => {
    const entry = entries.get(key);
    if (entry) return entry;
    throw new FileError(lines.lastNumber, `the file ends without ${key}`);
  };
}

/** The nodes of a file, with the distances among them. */
export function tourIn(entries: Outline["entries"], lines: Lines, hints: Hints): TspProblem {
  const [need, type] = [needIn(entries, lines), entries.get("TYPE")];
  const name = entries.get("NAME")?.line.text || hints.name;
  const n = readDimension(need("DIMENSION"), LIMITS.points);
  const weightType = need("EDGE_WEIGHT_TYPE");
  const stated = wordOf(weightType);
  const metric = /^EXACT_[23]D$/.test(stated) ? "euclidean" : stated;
  if (type && wordOf(type) === "SOP") return readSop(need, name);
  if (metric === "EXPLICIT") {
    const matrix = readMatrix(need, readDimension(need("DIMENSION"), LIMITS.matrixOrder));
    const drawn = entries.get("DISPLAY_DATA_SECTION") ?? entries.get("NODE_COORD_SECTION");
    const spatial = drawn?.body.head(1)[0]?.fieldCount === 4;
    return tsp({ name, matrix, display: drawn && readNodes(drawn, n, spatial ? 3 : 2).points });
  }
  const metrics = Object.keys(METRICS).filter((key) => key === key.toUpperCase());
  if (![...metrics, "euclidean"].includes(metric))
    throw unsupported("EDGE_WEIGHT_TYPE", weightType, `EXPLICIT, EXACT_2D, ${metrics.join(", ")}`);
  const weights = entries.get("EDGE_WEIGHT_SECTION");
  if (weights) throw new FileError(weights.line.number, `edge weights need EDGE_WEIGHT_TYPE EXPLICIT, not ${metric}`);
  return tsp({
    name,
    ...readNodes(need("NODE_COORD_SECTION"), n, stated.endsWith("3D") ? 3 : 2),
    metric: hints.metric ?? (metric as Metric),
  });
}
