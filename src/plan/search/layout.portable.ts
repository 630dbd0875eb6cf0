import { Input } from "./input.portable.ts";
import { readVehicle, Vehicle } from "./vehicle.portable.ts";

/** Which item stands where. The unused items are one more group, the pool, which comes last. */
export class Layout {
  readonly items: i32;
  /** The number of real groups, and so the index of the pool. */
  readonly pool: i32;
  /** The items and then the other places, among which legs are tabulated. */
  readonly nodes: i32;
  readonly isOrdered: boolean;
  readonly hasReloads: boolean;

  readonly vehicles: Vehicle[] = [];
  /** By group: the sizes allowed, and how many items stay where they are at its beginning. */
  readonly least: Ints;
  readonly most: Ints;
  readonly locked: Ints;
  readonly sizes: Ints;
  /** Those of group g begin at g times the number of items. */
  readonly members: Ints;
  readonly groupOf: Ints;
  readonly positionOf: Ints;
  /** By item: 1 if its group reloads just before it. That counts for nothing on a first item. */
  readonly reloadsBefore: Ints;
  /** What the current move has cost, in items looked at: about 3 ns each. Kinds of move and budgets go by it, so no clock does. */
  work: i32 = 0;

  constructor(input: Input) {
    const items = input.int();
    const pool = input.int();
    this.items = items;
    this.pool = pool;
    this.nodes = input.int();
    this.isOrdered = input.int() === 1;
    this.hasReloads = input.int() === 1;

    this.least = input.ints(pool + 1);
    this.most = input.ints(pool + 1);
    this.locked = input.ints(pool + 1);
    this.sizes = input.memory.ints(pool + 1);
    this.members = input.memory.ints((pool + 1) * items);
    this.groupOf = input.memory.ints(items);
    this.positionOf = input.memory.ints(items);
    this.reloadsBefore = input.memory.ints(items);
    for (let group = 0; group <= pool; group++) this.vehicles.push(readVehicle(input));
  }

  at(group: i32, position: i32): i32 {
    return this.members[group * this.items + position];
  }

  fits(group: i32, size: i32): boolean {
    return size >= this.least[group] && size <= this.most[group];
  }

  put(item: i32, group: i32, position: i32): void {
    this.members[group * this.items + position] = item;
    this.groupOf[item] = group;
    this.positionOf[item] = position;
  }

  /** Moves an item to the end of another group. The last of its old group takes its place. */
  carry(item: i32, to: i32): void {
    const from = this.groupOf[item];
    this.sizes[from] = this.sizes[from] - 1;
    this.put(this.at(from, this.sizes[from]), from, this.positionOf[item]);
    this.put(item, to, this.sizes[to]);
    this.sizes[to] = this.sizes[to] + 1;
  }

  /** From a list of all items, in which a higher number ends each group but the pool. An item after a reload is negated bitwise. */
  load(list: Ints): void {
    this.sizes.fill(0, 0, this.pool + 1);
    for (let k = 0, group = 0; k < this.items + this.pool; k++) {
      if (list[k] >= this.items) {
        group++;
      } else {
        this.put(this.decode(list[k]), group, this.sizes[group]);
        this.sizes[group] = this.sizes[group] + 1;
      }
    }
  }

  encode(item: i32): i32 {
    return item ^ -this.reloadsBefore[item];
  }

  /** Notes the reload, and returns the item. */
  decode(entry: i32): i32 {
    const item = entry ^ (entry >> 31);
    this.reloadsBefore[item] = entry >>> 31;
    return item;
  }

  store(list: Ints): void {
    for (let group = 0, k = 0; group <= this.pool; group++) {
      for (let position = 0; position < this.sizes[group]; position++)
        list[k++] = this.encode(this.at(group, position));
      if (group < this.pool) list[k++] = this.items + group;
    }
  }
}
