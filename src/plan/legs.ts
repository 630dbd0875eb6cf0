import { hasLocation, pointOf } from "../arrange/tour.ts";
import { quote } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import { distanceBetween, METRICS, writeVectors } from "../problems/tsp/distances/points.ts";
import { measurablePoints } from "../problems/tsp/distances/suspect-points.ts";
import type { Fleet } from "./fleet.ts";
import type { ModelOptions } from "./options.ts";
import {
  checkFunction,
  columnsOf,
  type Context,
  type Distance,
  type Legs,
  type Placing,
  tabulateRows,
} from "./term.ts";

/** Of all the tables of one function together. */
const MOST_LEGS = 2 ** 25;

/** The items and then the other places, and the legs among them. Each function is asked once, however many terms have it. */
export class Nodes<Item> {
  readonly all: unknown[];
  private readonly known = new Map<Distance<Item> | undefined, Legs>();

  constructor(
    private readonly items: readonly Item[],
    private readonly fleet: Fleet,
    private readonly options: Pick<ModelOptions<Item, never>, "metric"> & { profile?: unknown },
  ) {
    this.all = [...items, ...fleet.places];
  }

  *legs<Group>(distance: Distance<Item> | undefined, context: Context<Item, Group>): Stages<Legs> {
    const known = this.known.get(distance);
    if (known) return known;
    const { all, items, fleet } = this;
    const { label, refuse, only } = context;
    if (distance !== undefined)
      checkFunction(context, distance, "from", "to", ...(this.options.profile ? ["profile"] : []));
    const name = (node: number): string => (node < items.length ? label(node) : "the origin");
    const ask = (from: number, to: number, profile: unknown): number => {
      const answer: unknown = distance?.(all[from] as Item, all[to] as Item, profile as never);
      if (answer === null || (typeof answer === "number" && answer > -Infinity)) return answer ?? Infinity;
      return refuse(`it got ${quote(answer)} from ${name(from)} to ${name(to)}, where a number or null is due`);
    };
    const between = distance ? ask : this.byCoordinates(name, refuse);
    const profiles = distance ? fleet.profiles : [undefined];
    const size = all.length;
    if (profiles.length * size * size > MOST_LEGS)
      refuse(`${profiles.length} profiles among ${size} places are more than ${MOST_LEGS} legs`);
    const lengths = new Float64Array(profiles.length * size * size);
    let forbidden: Float64Array | undefined;
    let [hasNegative, isSymmetric] = [false, true];
    for (const [index, profile] of profiles.entries()) {
      const table = index * size * size;
      const vehicles = fleet.vehicles.filter((vehicle) => !distance || vehicle.profile === index);
      const [leaves, reaches] = (["origin", "destination"] as const).map(
        (end) => new Set(vehicles.flatMap((vehicle) => [vehicle[end], vehicle.reloadPlace])),
      );
      yield* tabulateRows(size, size, (from) => {
        const isItem = from < items.length;
        const [start, end] = columnsOf(
          isItem ? size : items.length,
          only && isItem ? this.nextNode(only, from) : undefined,
        );
        for (let to = start; to < end && (isItem || leaves.has(from)); to++) {
          if (to === from || (to >= items.length && !reaches.has(to))) continue;
          const at = table + from * size + to;
          const isBack = to < from && isItem;
          const length = isBack && !distance && !only ? lengths[to * size + from] : between(from, to, profile);
          hasNegative ||= length < 0;
          if (length < Infinity) lengths[at] = length;
          else {
            forbidden ??= new Float64Array(lengths.length);
            forbidden[at] = 1;
          }
          isSymmetric &&= !isBack || !distance || lengths[at] === lengths[table + to * size + from];
        }
      });
    }
    const legs = { lengths, forbidden, hasNegative, isSymmetric };
    this.known.set(distance, legs);
    return legs;
  }

  /** −1 for none. */
  private nextNode({ groups, groupOf, positionOf }: Placing, item: number): number {
    const [members, vehicle] = [groups[groupOf[item]], this.fleet.vehicles[groupOf[item]]];
    if (!members) return -1;
    return members[positionOf[item] + 1] ?? (vehicle.loops ? members[0] : vehicle.destination);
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
