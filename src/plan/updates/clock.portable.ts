import { greater, lesser } from "../numbers.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Vehicle } from "../search/vehicle.portable.ts";
import { Windows } from "./windows.portable.ts";

/** When items may start and how long things take. It answers for one group at a time, which `use` picks. */
export class Clock {
  /** The earliest of all shifts. */
  readonly start: number;
  /** Of all rules together. */
  readonly windows: Windows;
  readonly earliest: Floats;
  readonly latest: Floats;
  /** Windows that are costs. */
  readonly wishes: Windows[] = [];
  /** By item: before when its trip cannot leave, and after when finishing changes a cost. */
  readonly ready: Floats;
  readonly dues: Floats;
  /** By item, as the plan stands: the soonest that it is done, and the latest arrival that keeps those after it in time. */
  readonly finishes: Floats;
  readonly latestArrivals: Floats;
  vehicle: Vehicle;

  private readonly hasTravel: boolean;
  /** From one profile's times to the next, and from one group's durations to the next; 0 where they are shared. */
  private readonly travelStride: i32;
  private readonly durationStride: i32;
  private readonly durations: Floats;
  /** By group: equal for those in which every leg and item takes equally long. */
  private readonly paceKinds: Ints;
  private travelRow: i32 = 0;
  private durationRow: i32 = 0;
  private pace: number = 1;

  constructor(
    readonly items: i32,
    private readonly nodes: i32,
    readonly vehicles: Vehicle[],
    readonly travel: Floats,
    input: Input,
  ) {
    this.start = input.float();
    const tables = input.int();
    this.hasTravel = tables > 0;
    this.travelStride = tables > 1 ? nodes * nodes : 0;
    const durations = input.int();
    this.durationStride = durations > items ? items : 0;
    this.durations = input.floats(durations);
    this.paceKinds = input.ints(vehicles.length);
    this.ready = input.floats(items);
    this.dues = input.floats(items);
    const windows = new Windows(items, input);
    this.windows = windows;
    this.earliest = windows.earliest;
    this.latest = windows.latest;
    this.finishes = input.memory.floats(items);
    this.latestArrivals = input.memory.floats(items);
    this.vehicle = vehicles[0];
    for (let left = input.int(); left > 0; left--) this.wishes.push(new Windows(items, input));
  }

  use(group: i32): Vehicle {
    const vehicle = this.vehicles[group];
    this.vehicle = vehicle;
    this.travelRow = vehicle.profile * this.travelStride;
    this.durationRow = group * this.durationStride;
    this.pace = vehicle.pace;
    return vehicle;
  }

  duration(item: i32): number {
    return this.durations[this.durationRow + item];
  }

  /** A node of −1 stands for no place. */
  leg(from: i32, to: i32): number {
    return this.hasTravel && (from | to) >= 0 ? this.pace * this.travel[this.travelRow + from * this.nodes + to] : 0;
  }

  legOrReload(from: i32, to: i32, reloads: i32): number {
    if (reloads === 0) return this.leg(from, to);
    const vehicle = this.vehicle;
    return this.leg(from, vehicle.reloadPlace) + vehicle.reloadTime + this.leg(vehicle.reloadPlace, to);
  }

  /** Whether the times that are cached for an item of one group hold for it in another. */
  keepsPace(group: i32, other: i32): boolean {
    return this.paceKinds[group] === this.paceKinds[other];
  }

  /** By how much an insertion is later than `finishes` and `latestArrivals` allow. O(1). */
  latenessOf(insertion: Insertion): number {
    const vehicle = this.use(insertion.group);
    const item = insertion.items[0];
    const previous = insertion.previous();
    const next = insertion.next();
    const arrival =
      previous < 0
        ? vehicle.start + this.leg(vehicle.origin, item)
        : this.finishes[previous] + this.legOrReload(previous, item, insertion.reloadsBefore);
    const start = greater(arrival, this.earliest[item]);
    const finish = lesser(start, this.latest[item]) + this.duration(item);
    const onward =
      next < 0
        ? finish + this.leg(item, vehicle.destination) - vehicle.end
        : finish + this.legOrReload(item, next, insertion.reloadsAfter) - this.latestArrivals[next];
    return greater(0, start - this.latest[item]) + greater(0, onward);
  }
}
