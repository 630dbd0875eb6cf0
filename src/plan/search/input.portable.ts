/** Reads the numbers that the host has written for a search, in their order. */
export class Input {
  private at: i32 = 0;

  constructor(
    private readonly data: Floats,
    readonly memory: Workspace,
  ) {}

  float(): number {
    return this.data[this.at++];
  }

  int(): i32 {
    return this.float() as i32;
  }

  /** They stay where they lie. */
  floats(length: i32): Floats {
    this.at += length;
    return this.data.subarray(this.at - length);
  }

  ints(length: i32): Ints {
    const ints = this.memory.ints(length);
    for (let k = 0; k < length; k++) ints[k] = this.int();
    return ints;
  }
}
