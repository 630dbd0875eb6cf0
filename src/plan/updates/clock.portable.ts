import { Input } from "../search/input.portable.ts";

/** When items may start and how long things take. All windows are merged into one for each item. */
export class Clock {
  readonly start: number;
  readonly end: number;
  readonly durations: Floats;
  readonly earliest: Floats;
  readonly latest: Floats;
  private readonly hasTravel: boolean;
  private readonly travel: Floats;

  constructor(
    private readonly nodes: i32,
    items: i32,
    input: Input,
  ) {
    this.start = input.float();
    this.end = input.float();
    this.durations = input.floats(items);
    this.earliest = input.floats(items);
    this.latest = input.floats(items);
    const length = input.int();
    this.hasTravel = length > 0;
    this.travel = input.floats(length);
  }

  /** A node of −1 stands for no origin. */
  leg(from: i32, to: i32): number {
    return this.hasTravel && (from | to) >= 0 ? this.travel[from * this.nodes + to] : 0;
  }
}
