import { flatDegreesNotice, pointOf } from "../arrange/tour.ts";
import { quote } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import { copyPoints, distanceBetween, metricFor, METRICS, writeVectors } from "../problems/tsp/distances/points.ts";
import type { ModelOptions } from "./options.ts";
import { type Context, type Distance, tabulateRows } from "./term.ts";

/** The items and then the origins, and the legs among them. Each function is asked once, however many terms have it. */
export class Nodes<Item> {
  readonly all: unknown[];
  /** For each group, and last for the unused items: its origin's node, or −1. */
  readonly origins: number[];
  private readonly known = new Map<Distance<Item> | undefined, Float64Array>();

  constructor(
    private readonly items: readonly Item[],
    origins: readonly unknown[],
    private readonly options: Pick<ModelOptions<Item>, "open" | "metric" | "onNotice">,
  ) {
    const distinct = [...new Set(origins)].filter((origin) => origin !== undefined);
    this.all = [...items, ...distinct];
    this.origins = [...origins, undefined].map((origin) =>
      origin === undefined ? -1 : items.length + distinct.indexOf(origin),
    );
  }

  *legs(
    distance: Distance<Item> | undefined,
    { label, refuse }: Pick<Context<Item, never>, "label" | "refuse">,
  ): Stages<Float64Array> {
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
    const legs = new Float64Array(all.length * all.length);
    yield* tabulateRows(all.length, all.length, (from) => {
      // No leg joins two origins, and an open trip has none back to one.
      const end = from >= items.length || options.open ? items.length : all.length;
      for (let to = 0; to < end; to++) {
        const isMirrored = !distance && to < from && from < items.length;
        if (to !== from) legs[from * all.length + to] = isMirrored ? legs[to * all.length + from] : between(from, to);
      }
    });
    this.known.set(distance, legs);
    return legs;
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
    const metric = metricFor(given, this.options.metric);
    const points = copyPoints("items", given, metric);
    const notice = flatDegreesNotice({ points, metric }, this.items, this.options);
    if (notice) this.options.onNotice?.(notice);
    const vectors = writeVectors(points, metric, new Float64Array(3 * points.length));
    return (from, to) => distanceBetween(vectors, METRICS[metric], from, to);
  }
}
