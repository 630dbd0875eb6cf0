import { MoveCode } from "../../src/core/codes.portable";
import { QapData } from "../../src/problems/qap/layout.portable";
import { floatAt, intAt, itemAt, reserve, setInt } from "../memory";
import { applyList, undoList } from "../moves";
import { firstOf, highestTouched, lowestTouched, secondOf } from "../moves/list";
import { setup, tally } from "../state";
import { paddedBytes, sumOfLanes } from "./lanes";

/**
 * Quadratic assignment. It keeps the distances permuted as the parent has them, so that evaluation reads along rows.
 * An asymmetric instance keeps the transposes as well, since columns then count separately.
 */
@final
export class Qap<Lane> {
  /** With the pinned facilities. */
  private readonly order: i32;
  private readonly stride: usize;
  private readonly symmetric: bool;
  private readonly flow: usize;
  private readonly distance: usize;
  private readonly placed: usize;
  /** From a matrix to its transpose; 0 if they are the same. */
  private readonly transposed: usize;
  /** Where each item stands in the parent. */
  private readonly homes: usize = reserve(setup.size << 2);
  /** For each position that a list changes: that position, and the one whose item it gets, as offsets in a row. */
  private readonly changes: usize = reserve(setup.size << 3);

  constructor(data: usize) {
    const size = <i32>floatAt(data, QapData.Order);
    const bytes = paddedBytes<Lane>(size) * size;
    const symmetric = floatAt(data, QapData.Symmetric) !== 0;
    const total = (symmetric ? 3 : 6) * bytes;
    const block = reserve(total);
    memory.fill(block, 0, total);
    this.order = size;
    this.stride = paddedBytes<Lane>(size);
    this.symmetric = symmetric;
    this.flow = block;
    this.distance = block + bytes;
    this.placed = block + 2 * bytes;
    this.transposed = symmetric ? 0 : 3 * bytes;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        this.put(this.flow, i, j, <Lane>floatAt(data, QapData.Rows + i * size + j));
        this.put(this.distance, i, j, <Lane>floatAt(data, QapData.Rows + (size + i) * size + j));
      }
    }
  }

  evaluateInFull(): f64 {
    const size = this.order;
    let cost: f64 = 0;
    for (let i = 0; i < size; i++) {
      this.place(i);
      for (let j = 0; j < size; j++) cost += <f64>this.at(this.flow, i, j) * <f64>this.at(this.placed, i, j);
    }
    return -cost;
  }

  evaluate(list: usize, length: i32): f64 {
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
      this.place(intAt(this.changes, 2 * k) / sizeof<Lane>());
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
      const origin = intAt(this.homes, itemAt(position));
      setInt(this.changes, 2 * count, position * sizeof<Lane>());
      setInt(this.changes, 2 * count + 1, origin * sizeof<Lane>());
      count += i32(origin !== position);
    }
    return count;
  }

  /** O(count · n), in vectors: each changed row and column as if it moved alone, then put right where they cross. */
  private costOfChanges(count: i32): f64 {
    const width = this.stride / sizeof<Lane>();
    let cost: f64 = 0;
    for (let k = 0; k < count; k++) {
      const row = intAt(this.changes, 2 * k) * width;
      const origin = intAt(this.changes, 2 * k + 1) * width;
      const moved = this.rowMoveCost(0, row, origin);
      if (this.symmetric) {
        cost += 2 * (moved + this.crossings(row, origin, 0, k)) + this.crossings(row, origin, k, k + 1);
      } else {
        cost += moved + this.rowMoveCost(this.transposed, row, origin) + this.crossings(row, origin, 0, count);
      }
    }
    return cost;
  }

  @inline private rowMoveCost(side: usize, row: usize, origin: usize): f64 {
    const flow = this.flow + side + row;
    const before = this.placed + side + row;
    const after = this.placed + side + origin;
    let sum = i32x4.splat(0);
    for (let k: usize = 0, stride = this.stride; k < stride; k += 16) {
      const change = v128.sub<Lane>(v128.load(after + k), v128.load(before + k));
      sum = v128.add<Lane>(sum, v128.mul<Lane>(v128.load(flow + k), change));
    }
    return <f64>sumOfLanes<Lane>(sum);
  }

  /** Where a changed row crosses the changed columns `from` up to `to`. */
  private crossings(row: usize, origin: usize, from: i32, to: i32): f64 {
    const flow = this.flow + row;
    const before = this.placed + row;
    const after = this.placed + origin;
    let sum = <Lane>0;
    for (let at = this.changes + (from << 3), end = this.changes + (to << 3); at < end; at += 8) {
      const column = load<usize>(at);
      const source = load<usize>(at, 4);
      const change =
        load<Lane>(after + source) -
        load<Lane>(after + column) -
        load<Lane>(before + source) +
        load<Lane>(before + column);
      sum += load<Lane>(flow + column) * change;
    }
    return <f64>sum;
  }

  /** Brings a row and a column of the permuted distances up to date. */
  private place(i: i32): void {
    const movable = setup.size;
    const item = i < movable ? itemAt(i) : i;
    if (i < movable) setInt(this.homes, item, i);
    for (let j = 0, size = this.order; j < size; j++) {
      const other = j < movable ? itemAt(j) : j;
      this.put(this.placed, i, j, this.at(this.distance, item, other));
      if (!this.symmetric) this.put(this.placed, j, i, this.at(this.distance, other, item));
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
