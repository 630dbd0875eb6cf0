import { ShopData } from "../../src/problems/flow-shop/layout.portable";
import { floatAt, itemAt, reserve } from "../memory";
import { applyList, undoList } from "../moves";
import { highestTouched, lowestTouched } from "../moves/list";
import { setup } from "../state";
import { greaterLanes, lastLaneEverywhere, paddedBytes, reversedLanes, runningMaximum } from "./lanes";

/**
 * Permutation flow shop. For each cut of the parent it keeps when every machine finishes the jobs before it (heads)
 * and how long those after it take (tails), as Taillard did, so only the segment that a list touches is scheduled.
 * Tails are the heads of the mirrored shop. Rows are padded with machines that take no time.
 */
@final
export class FlowShop<Lane> {
  private readonly stride: usize;
  /** Two rows for each job: its time on all machines before each one, and on those up to and including it. */
  private readonly forward: usize;
  private readonly mirrored: usize;
  private readonly heads: usize;
  private readonly tails: usize;
  private readonly scratch: usize;

  constructor(data: usize) {
    const jobs = setup.size;
    const machines = <i32>floatAt(data, ShopData.Machines);
    const stride = paddedBytes<Lane>(machines);
    this.stride = stride;
    this.forward = reserve(2 * jobs * stride);
    this.mirrored = reserve(2 * jobs * stride);
    this.heads = reserve((jobs + 1) * stride);
    this.tails = reserve((jobs + 1) * stride);
    this.scratch = reserve(stride);
    memory.fill(this.heads, 0, stride);
    memory.fill(this.tails + jobs * stride, 0, stride);
    for (let job = 0; job < jobs; job++) {
      const times = data + ((ShopData.Rows + job * machines) << 3);
      this.accumulate(this.forward + 2 * job * stride, times, machines, false);
      this.accumulate(this.mirrored + 2 * job * stride, times, machines, true);
    }
  }

  evaluateInFull(): f64 {
    this.refresh(0, setup.size - 1);
    return -this.makespan(this.heads, this.tails);
  }

  evaluate(list: usize, length: i32): f64 {
    if (length === 0) return -this.makespan(this.heads, this.tails);
    const low = lowestTouched(list, length);
    const high = highestTouched(list, length);
    applyList(list, length);
    let finishes = this.heads + low * this.stride;
    for (let position = low; position <= high; position++) {
      this.schedule(this.forward, itemAt(position), finishes, this.scratch);
      finishes = this.scratch;
    }
    undoList(list, length);
    return -this.makespan(finishes, this.tails + (high + 1) * this.stride);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
    this.refresh(lowestTouched(list, length), highestTouched(list, length));
  }

  private refresh(low: i32, high: i32): void {
    const stride = this.stride;
    for (let position = low; position < setup.size; position++) {
      const row = this.heads + position * stride;
      this.schedule(this.forward, itemAt(position), row, row + stride);
    }
    for (let position = high; position >= 0; position--) {
      const row = this.tails + position * stride;
      this.schedule(this.mirrored, itemAt(position), row + stride, row);
    }
  }

  /**
   * finish[k] = max(free[k], finish[k−1]) + time[k] unrolls to through[k] + the greatest free[t] − before[t] for
   * t ≤ k: a running maximum, which vectorises.
   */
  @inline private schedule(shop: usize, job: i32, free: usize, finishes: usize): void {
    const stride = this.stride;
    const before = shop + 2 * job * stride;
    const through = before + stride;
    let start = i32x4.splat(0);
    for (let k: usize = 0; k < stride; k += 16) {
      const starts = runningMaximum<Lane>(v128.sub<Lane>(v128.load(free + k), v128.load(before + k)));
      start = greaterLanes<Lane>(starts, start);
      v128.store(finishes + k, v128.add<Lane>(start, v128.load(through + k)));
      start = lastLaneEverywhere<Lane>(start);
    }
  }

  private makespan(heads: usize, tails: usize): f64 {
    let longest = i32x4.splat(0);
    for (let k: usize = 0; k < this.stride; k += 16) {
      const tail = reversedLanes<Lane>(v128.load(tails + this.stride - 16 - k));
      longest = greaterLanes<Lane>(longest, v128.add<Lane>(v128.load(heads + k), tail));
    }
    return <f64>v128.extract_lane<Lane>(lastLaneEverywhere<Lane>(runningMaximum<Lane>(longest)), 0);
  }

  private accumulate(rows: usize, times: usize, machines: i32, mirrored: bool): void {
    const width = <i32>(this.stride / sizeof<Lane>());
    let sum = <Lane>0;
    for (let k = 0; k < width; k++) {
      const machine = mirrored ? width - 1 - k : k;
      store<Lane>(rows + k * sizeof<Lane>(), sum);
      if (machine < machines) sum += <Lane>floatAt(times, machine);
      store<Lane>(rows + this.stride + k * sizeof<Lane>(), sum);
    }
  }
}
