import { checkInteger, checkNumber } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { MOST_GROUPS, MOST_ITEMS, sumOf } from "../../plan/data.ts";
import { capacity } from "../../plan/terms/capacity.ts";
import { travel } from "../../plan/terms/travel.ts";
import { distanceBetween, METRICS, writeVectors } from "../../problems/tsp/distances/points.ts";
import { needIn, readDimension, tourIn } from "../benchmarks/tsplib.ts";
import { type Entry, looksLikeTsplib, outlineOf } from "../benchmarks/tsplib-outline.ts";
import { atLine, FileError } from "../faults.ts";
import type { Hints } from "../reading.ts";
import { HEAD, type Lines } from "../text/lines.ts";
import { NumberStream } from "../text/number-stream.ts";
import { othersThan, type PlanFile } from "./instance.ts";

const KEYWORDS = ["CAPACITY", "DEMAND_SECTION", "DEPOT_SECTION"];

function readDemands({ body }: Entry, n: number): number[] {
  const stream = new NumberStream(body);
  const demands = new Array<number>(n);
  for (let count = 0; count < n; count++) {
    const id = stream.next("a node's id");
    atLine(stream, () => checkInteger("a node's id", id, 1, n));
    if (id - 1 in demands) throw new FileError(stream.number, `node ${id} has two demands`);
    demands[id - 1] = stream.next("a demand");
  }
  stream.finish(`the demands of ${n} nodes`);
  return demands;
}

function readDepot({ body }: Entry, n: number): number {
  const stream = new NumberStream(body);
  const depot = stream.next("the depot");
  const more = [...body].reduce((count, line) => count + line.fieldCount, -1);
  if (more > 1 || (more === 1 && stream.next("-1") !== -1))
    throw new FileError(stream.number, "several depots are not supported");
  return atLine(stream, () => checkInteger("the depot", depot, 1, n)) - 1;
}

/** TSPLIB with loads, and any number of vans. Undefined for a file of another type. */
export function readCvrplib(lines: Lines, hints: Hints): PlanFile | undefined {
  const type = lines
    .head(HEAD)
    .map(({ text }) => /^TYPE\s*:?\s*(\w*VRP\w*)/i.exec(text)?.[1])
    .find(Boolean);
  if (!type || !looksLikeTsplib(lines)) return undefined;
  if (!/^A?CVRP$/i.test(type)) throw new InputError(`TYPE ${quote(type)} is not supported, only CVRP`);
  const variant = lines.head(HEAD).find(({ text }) => /^(DISTANCE|SERVICE_TIME|VEHICLES\w*)\s*:/i.test(text));
  if (variant) throw new FileError(variant.number, `${variant.text.split(/[\s:]/)[0]} is not supported`);
  const { entries, fault } = outlineOf(
    lines,
    (key, entry) => key === "DIMENSION" && readDimension(entry, MOST_ITEMS + 1),
    KEYWORDS,
  );
  if (fault) throw fault;
  const need = needIn(entries, lines);
  const { name, n, matrix, points = [], display, metric = "euclidean" } = tourIn(entries, lines, hints);
  const demands = readDemands(need("DEMAND_SECTION"), n);
  const depot = readDepot(need("DEPOT_SECTION"), n);
  const limit = atLine(need("CAPACITY").line, () =>
    checkNumber("CAPACITY", new NumberStream(need("CAPACITY").body).next("the CAPACITY"), Number.MIN_VALUE),
  );
  const vectors = writeVectors(points, metric, new Float64Array(3 * points.length));
  const distance = (from: number, to: number): number =>
    matrix ? matrix[from][to] : distanceBetween(vectors, METRICS[metric], from, to);
  // Where a plan has more vans than this, two of them are at most half full.
  const groups = Math.max(1, Math.min(n - 1, MOST_GROUPS, 2 * Math.ceil(sumOf(demands, Number) / limit) + 2));
  return {
    format: "CVRPLIB",
    name,
    customers: othersThan(depot, n),
    points: matrix ? display : points,
    options: {
      groups,
      origin: depot,
      costs: { length: travel(distance) },
      rules: { capacity: capacity((node) => demands[node], limit) },
    },
  };
}
