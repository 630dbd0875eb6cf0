import { MoveCode } from "../../src/portable/codes";
import { floatAt, intAt, itemAt, ORDER, reserve, setInt } from "../memory";
import { applyList, undoList } from "../moves";
import { firstOf, highestTouched, lowestTouched, secondOf } from "../moves/list";
import { setup, tally } from "../state";
import { paddedBytes, sumOfLanes } from "./lanes";

/**
 * Quadratic assignment. It keeps the distances permuted as the parent has them, so that pricing reads along rows.
 * An asymmetric instance keeps the transposes as well, since columns then count separately.
 */
@final
export class Qap<Lane> {
  private readonly stride: usize = paddedBytes<Lane>(setup.size);
  private readonly symmetric: bool;
  private readonly flow: usize;
  private readonly distance: usize;
  private readonly placed: usize;
  /** From a matrix to its transpose; 0 if they are the same. */
  private readonly transposed: usize;
  /** The parent, kept beside the order while a list is applied to that. */
  private readonly parent: usize = reserve(setup.size << 2);
  private readonly changed: usize = reserve(setup.size << 2);

  /** Data: whether i32 lanes will do, symmetry, the flow matrix, the distance matrix. */
  constructor(data: usize) {
    const size = setup.size;
    const bytes = paddedBytes<Lane>(size) * size;
    const symmetric = floatAt(data, 1) !== 0;
    const total = (symmetric ? 3 : 6) * bytes;
    const block = reserve(total);
    memory.fill(block, 0, total);
    this.symmetric = symmetric;
    this.flow = block;
    this.distance = block + bytes;
    this.placed = block + 2 * bytes;
    this.transposed = symmetric ? 0 : 3 * bytes;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        this.put(this.flow, i, j, <Lane>floatAt(data, 2 + i * size + j));
        this.put(this.distance, i, j, <Lane>floatAt(data, 2 + (size + i) * size + j));
      }
    }
  }

  adopt(): f64 {
    const size = setup.size;
    memory.copy(this.parent, ORDER, size << 2);
    let cost: f64 = 0;
    for (let i = 0; i < size; i++) {
      this.place(i);
      for (let j = 0; j < size; j++) cost += <f64>this.at(this.flow, i, j) * <f64>this.at(this.placed, i, j);
    }
    return -cost;
  }

  price(list: usize, length: i32): f64 {
    if (length === 1 && setup.move === MoveCode.Exchange) {
      return tally.score - this.exchangeCost(firstOf(list, 0), secondOf(list, 0));
    }
    applyList(list, length);
    const cost = this.costOfChanges(this.findChanges(list, length));
    undoList(list, length);
    return tally.score - cost;
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
    const count = this.findChanges(list, length);
    for (let k = 0; k < count; k++) {
      const position = intAt(this.changed, k);
      setInt(this.parent, position, itemAt(position));
      this.place(position);
    }
  }

  /** O(n). The sums run over whole rows; the last term puts right the four entries where the two rows cross. */
  @inline private exchangeCost(r: i32, s: i32): f64 {
    const rows = this.rowExchangeCost(this.flow, this.placed, r, s);
    const columns = this.symmetric
      ? rows
      : this.rowExchangeCost(this.flow + this.transposed, this.placed + this.transposed, r, s);
    return rows + columns + this.crossing(this.flow, r, s) * this.crossing(this.placed, r, s);
  }

  @inline private crossing(matrix: usize, r: i32, s: i32): f64 {
    return <f64>(this.at(matrix, r, r) + this.at(matrix, s, s) - this.at(matrix, r, s) - this.at(matrix, s, r));
  }

  private rowExchangeCost(flow: usize, placed: usize, r: i32, s: i32): f64 {
    const stride = this.stride;
    const flowR = flow + r * stride;
    const flowS = flow + s * stride;
    const placedR = placed + r * stride;
    const placedS = placed + s * stride;
    let sum = i32x4.splat(0);
    for (let k: usize = 0; k < stride; k += 16) {
      const flows = v128.sub<Lane>(v128.load(flowR + k), v128.load(flowS + k));
      const distances = v128.sub<Lane>(v128.load(placedS + k), v128.load(placedR + k));
      sum = v128.add<Lane>(sum, v128.mul<Lane>(flows, distances));
    }
    return <f64>sumOfLanes<Lane>(sum);
  }

  private findChanges(list: usize, length: i32): i32 {
    const last = highestTouched(list, length);
    let count = 0;
    for (let position = lowestTouched(list, length); position <= last; position++) {
      setInt(this.changed, count, position);
      count += i32(itemAt(position) !== intAt(this.parent, position));
    }
    return count;
  }

  /** O(count · n): the changed rows and columns, less their crossings, which both sums hold. */
  private costOfChanges(count: i32): f64 {
    let cost: f64 = 0;
    for (let k = 0; k < count; k++) {
      const i = intAt(this.changed, k);
      const row = this.rowChangeCost(0, i);
      let crossings = <Lane>0;
      for (let t = 0; t < count; t++) {
        const j = intAt(this.changed, t);
        crossings +=
          this.at(this.flow, i, j) * (this.at(this.distance, itemAt(i), itemAt(j)) - this.at(this.placed, i, j));
      }
      cost += row + (this.symmetric ? row : this.rowChangeCost(this.transposed, i)) - <f64>crossings;
    }
    return cost;
  }

  private rowChangeCost(side: usize, i: i32): f64 {
    const flow = this.flow + side + i * this.stride;
    const placed = this.placed + side + i * this.stride;
    const distance = this.distance + side + itemAt(i) * this.stride;
    let sum = <Lane>0;
    for (let j = 0, size = setup.size; j < size; j++) {
      const offset = j * sizeof<Lane>();
      sum +=
        load<Lane>(flow + offset) * (load<Lane>(distance + itemAt(j) * sizeof<Lane>()) - load<Lane>(placed + offset));
    }
    return <f64>sum;
  }

  /** Brings a row and a column of the permuted distances up to date. */
  private place(i: i32): void {
    const item = itemAt(i);
    for (let j = 0, size = setup.size; j < size; j++) {
      this.put(this.placed, i, j, this.at(this.distance, item, itemAt(j)));
      if (!this.symmetric) this.put(this.placed, j, i, this.at(this.distance, itemAt(j), item));
    }
  }

  @inline private at(matrix: usize, i: i32, j: i32): Lane {
    return load<Lane>(matrix + i * this.stride + j * sizeof<Lane>());
  }

  @inline private put(matrix: usize, i: i32, j: i32, value: Lane): void {
    store<Lane>(matrix + i * this.stride + j * sizeof<Lane>(), value);
    store<Lane>(matrix + this.transposed + j * this.stride + i * sizeof<Lane>(), value);
  }
}
