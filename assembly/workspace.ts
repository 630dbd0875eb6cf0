// What src/core/dialect.d.ts declares for TypeScript. An array is its address, so an access is one load.
import { reserveZeroed } from "./memory";
import { Words } from "./random/words";

@unmanaged
@final
class RawArray<Item> {
  [key: i32]: Item;

  @inline @operator("[]") get(index: i32): Item {
    return load<Item>(this.addressOf(index));
  }

  @inline @operator("[]=") set(index: i32, value: Item): void {
    store<Item>(this.addressOf(index), value);
  }

  @inline subarray(start: i32): RawArray<Item> {
    return changetype<RawArray<Item>>(this.addressOf(start));
  }

  fill(value: Item, start: i32, end: i32): void {
    for (let index = start; index < end; index++) this.set(index, value);
  }

  @inline copyWithin(target: i32, start: i32, end: i32): void {
    memory.copy(this.addressOf(target), this.addressOf(start), (end - start) << alignof<Item>());
  }

  @inline private addressOf(index: i32): usize {
    return changetype<usize>(this) + (index << alignof<Item>());
  }
}

export type Ints = RawArray<i32>;
export type Floats = RawArray<f64>;

@final
export class Workspace {
  ints(length: i32): Ints {
    return changetype<Ints>(reserveZeroed(length << 2));
  }

  floats(length: i32): Floats {
    return changetype<Floats>(reserveZeroed(length << 3));
  }

  @inline word(): i32 {
    return Words.next();
  }

  below(bound: i32): i32 {
    return Words.below(bound);
  }

  fraction(): f64 {
    return Words.fraction();
  }

  addScaled(sums: Floats, terms: Floats, weight: f64, length: i32): void {
    const weights = f64x2.splat(weight);
    let to = changetype<usize>(sums);
    let from = changetype<usize>(terms);
    for (const end = to + ((length & ~3) << 3); to < end; to += 32, from += 32) {
      v128.store(to, f64x2.add(v128.load(to), f64x2.mul(weights, v128.load(from))));
      v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(weights, v128.load(from, 16))), 16);
    }
    for (let k = length & ~3; k < length; k++) sums[k] = sums[k] + weight * terms[k];
  }
}
