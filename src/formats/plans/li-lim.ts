import { MOST_ITEMS } from "../../plan/data.ts";
import { before } from "../../plan/terms/before.ts";
import { capacity } from "../../plan/terms/capacity.ts";
import { travel } from "../../plan/terms/travel.ts";
import { windows } from "../../plan/terms/windows.ts";
import { FileError } from "../faults.ts";
import type { Lines } from "../text/lines.ts";
import { NumberStream } from "../text/number-stream.ts";
import { distanceAmong, othersThan, type PlanFile, type RoutingHints } from "./instance.ts";

const FIELDS = 9;

/** Li and Lim's pickups and deliveries: the vans, their capacity and a speed of 1, and then the nodes. Undefined for another file. */
export function readLiLim(lines: Lines, hints: RoutingHints): PlanFile | undefined {
  const [head, depot] = lines.head(2);
  if (!/^\d+\s+\d+\s+[01]$/.test(head?.text ?? "") || !/^0(\s+-?[\d.]+){8}$/.test(depot?.text ?? "")) return undefined;
  const [vans, limit] = head.text.split(/\s+/).map(Number);
  const rows = [...lines.from(depot)].map((line, node) => {
    if (node > MOST_ITEMS) throw new FileError(line.number, `a plan can have at most ${MOST_ITEMS} items`);
    if (line.fieldCount !== FIELDS)
      throw new FileError(line.number, `expected the ${FIELDS} numbers of a node, found ${line.fieldCount} fields`);
    const [[id, x, y, load, opens, closes, duration, pickup, delivery]] = new NumberStream(line).rows(
      1,
      () => FIELDS,
      "the node",
    );
    if (id !== node) throw new FileError(line.number, `expected node ${node}, found ${id}`);
    return { line: line.number, point: [x, y], load, window: [opens, closes], duration, pickup, delivery };
  });
  for (const [node, { line, pickup, delivery }] of rows.entries())
    if (node > 0 && (pickup ? rows[pickup]?.delivery : rows[delivery]?.pickup) !== node)
      throw new FileError(line, `node ${node} has no partner that names it`);
  const points = rows.map(({ point }) => point);
  const distance = distanceAmong(points, "exact", hints.metric);
  const [start, end] = rows[0].window;
  return {
    ...{ format: "Li and Lim", name: hints.name, customers: othersThan(0, rows.length), points },
    guesses: hints.groups
      ? []
      : ["the length is minimised; published solutions use the fewest vans, which --groups can ask for"],
    options: {
      groups: vans,
      origin: 0,
      clock: { travel: distance, duration: (node) => rows[node].duration, start, end },
      costs: { length: travel(distance) },
      rules: {
        capacity: capacity((node) => rows[node].load, limit),
        windows: windows((node) => rows[node].window),
        pickups: before(rows.flatMap(({ delivery }, node): [number, number][] => (delivery ? [[node, delivery]] : []))),
      },
    },
  };
}
