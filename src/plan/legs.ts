import { hasLocation, pointOf } from "../arrange/tour.ts";
import { quote } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import { distanceBetween, METRICS, writeVectors } from "../problems/tsp/distances/points.ts";
import { measurablePoints } from "../problems/tsp/distances/suspect-points.ts";
import type { ModelOptions } from "./options.ts";
import { columnsOf, type Context, type Distance, type Legs, type Placing, tabulateRows } from "./term.ts";

/** The items and then the origins, and the legs among them. Each function is asked once, however many terms have it. */
export class Nodes<Item> {
  readonly all: unknown[];
  /** For each group, and last for the unused items: its origin's node, or −1. */
  readonly origins: number[];
  private readonly known = new Map<Distance<Item> | undefined, Legs>();

  constructor(
    private readonly items: readonly Item[],
    origins: readonly unknown[],
    private readonly options: Pick<ModelOptions<Item>, "open" | "metric">,
  ) {
    const distinct = [...new Set(origins)].filter((origin) => origin !== undefined);
    this.all = [...items, ...distinct];
    this.origins = [...origins, undefined].map((origin) =>
      origin === undefined ? -1 : items.length + distinct.indexOf(origin),
    );
  }

  *legs(
    distance: Distance<Item> | undefined,
    { label, refuse, only }: Pick<Context<Item, never>, "label" | "refuse" | "only">,
  ): Stages<Legs> {
    const known = this.known.get(distance);
    if (known) return known;
    const { all, items, options } = this;
    const name = (node: number): string => (node < items.length ? label(node) : "the origin");
    const ask = (from: number, to: number): number => {
      const answer: unknown = distance?.(all[from] as Item, all[to] as Item);
      if (answer === null || (typeof answer === "number" && answer > -Infinity)) return answer ?? Infinity;
      return refuse(`it got ${quote(answer)} from ${name(from)} to ${name(to)}, where a number or null is due`);
    };
    const between = distance ? ask : this.byCoordinates(name, refuse);
    const size = all.length;
    const lengths = new Float64Array(size * size);
    let forbidden: Float64Array | undefined;
    let hasNegative = false;
    const put = (at: number, length: number): void => {
      hasNegative ||= length < 0;
      if (length < Infinity) lengths[at] = length;
      else {
        forbidden ??= new Float64Array(size * size);
        forbidden[at] = 1;
      }
    };
    yield* tabulateRows(size, size, (from) => {
      const isItem = from < items.length;
      const [start, end] = columnsOf(size, only && isItem ? this.nextNode(only, from) : undefined);
      // No leg joins two origins, and an open trip has none back to one.
      const stop = Math.min(end, isItem && !options.open ? size : items.length);
      for (let to = start; to < stop; to++) {
        const isMirrored = !distance && !only && to < from && isItem;
        if (to !== from) put(from * size + to, isMirrored ? lengths[to * size + from] : between(from, to));
      }
    });
    const legs = { lengths, forbidden, hasNegative };
    this.known.set(distance, legs);
    return legs;
  }

  /** −1 for an unused item. */
  private nextNode({ groups, groupOf, positionOf }: Placing, item: number): number {
    const [members, origin] = [groups[groupOf[item]], this.origins[groupOf[item]]];
    if (!members) return -1;
    return members[positionOf[item] + 1] ?? (origin < 0 ? members[0] : origin);
  }

  private byCoordinates(
    name: (node: number) => string,
    refuse: (cause: string) => never,
  ): (from: number, to: number) => number {
    const given = this.all.map(pointOf);
    const missing = given.indexOf(undefined);
    if (missing >= 0)
      refuse(`${name(missing)} has no coordinates, such as { lat, lng } or { x, y }: give travel a function`);
    if (given.length === 0) return () => 0;
    const { points, metric } = measurablePoints("items", given, this.options.metric, hasLocation(this.all[0]));
    const vectors = writeVectors(points, metric, new Float64Array(3 * points.length));
    return (from, to) => distanceBetween(vectors, METRICS[metric], from, to);
  }
}
