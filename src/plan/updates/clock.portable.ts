import { Input } from "../search/input.portable.ts";

/** When items may start and how long things take. All windows are merged into one for each item. */
export class Clock {
  readonly start: number;
  readonly end: number;
  /** Whether an item may take longer in one group than in another. */
  readonly differsByGroup: boolean;
  private readonly durations: Floats;
  readonly earliest: Floats;
  readonly latest: Floats;
  private readonly hasTravel: boolean;
  private readonly travel: Floats;

  constructor(
    private readonly nodes: i32,
    private readonly items: i32,
    input: Input,
  ) {
    this.start = input.float();
    this.end = input.float();
    const durations = input.int();
    this.differsByGroup = durations > items;
    this.durations = input.floats(durations);
    this.earliest = input.floats(items);
    this.latest = input.floats(items);
    const length = input.int();
    this.hasTravel = length > 0;
    this.travel = input.floats(length);
  }

  duration(item: i32, group: i32): number {
    return this.durations[this.differsByGroup ? group * this.items + item : item];
  }

  /** Whether the times that are cached for an item of one group hold for it in another. */
  keepsPace(group: i32, other: i32): boolean {
    return group === other || !this.differsByGroup;
  }

  /** A node of −1 stands for no origin. */
  leg(from: i32, to: i32): number {
    return this.hasTravel && (from | to) >= 0 ? this.travel[from * this.nodes + to] : 0;
  }
}
