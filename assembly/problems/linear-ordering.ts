import { MoveCode } from "../../src/core/codes.portable";
import { floatAt, itemAt, reserve, setFloat } from "../memory";
import { applyList } from "../moves";
import { setup } from "../state";
import { evaluateStepwise, gainBySegment } from "./stepwise";

/** Linear ordering. A move only changes the pairs whose order it turns round. */
@final
export class LinearOrdering {
  /** What is gained when the item of a row moves from behind the item of a column to before it. */
  private readonly advantages: usize = reserve((setup.size * setup.size) << 3);

  /** Data: the matrix. */
  constructor(private readonly matrix: usize) {
    const size = setup.size;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        setFloat(this.advantages, i * size + j, floatAt(matrix, i * size + j) - floatAt(matrix, j * size + i));
      }
    }
  }

  evaluateInFull(): f64 {
    return this.scoreOfSegment(0, setup.size - 1);
  }

  evaluate(list: usize, length: i32): f64 {
    return evaluateStepwise<LinearOrdering>(this, list, length);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }

  gainOf(move: MoveCode, first: i32, second: i32): f64 {
    const low = min(first, second);
    const high = max(first, second);
    if (move === MoveCode.Jump) {
      const passed = this.sumOverSegment(this.advantages, itemAt(first), low, high);
      return first < second ? -passed : passed;
    }
    if (move !== MoveCode.Exchange) return gainBySegment<LinearOrdering>(this, move, first, second);
    const forwards = this.sumOverSegment(this.advantages, itemAt(high), low, high);
    return forwards - this.sumOverSegment(this.advantages, itemAt(low), low, high - 1);
  }

  scoreOfSegment(low: i32, high: i32): f64 {
    let sum: f64 = 0;
    for (let at = low; at < high; at++) sum += this.sumOverSegment(this.matrix, itemAt(at), at + 1, high);
    return sum;
  }

  /** Two sums side by side hide the latency of the additions. */
  private sumOverSegment(matrix: usize, item: i32, low: i32, high: i32): f64 {
    const row = matrix + ((item * setup.size) << 3);
    let even: f64 = 0;
    let odd: f64 = 0;
    for (; low < high; low += 2) {
      even += floatAt(row, itemAt(low));
      odd += floatAt(row, itemAt(low + 1));
    }
    return even + odd + (low === high ? floatAt(row, itemAt(low)) : 0);
  }
}
