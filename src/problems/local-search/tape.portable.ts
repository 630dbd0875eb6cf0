/** The state of a search as a row of numbers. One method lists the fields, for both saving and restoring. */
export class Tape {
  length: i32 = 0;
  reading: boolean = false;

  constructor(readonly values: Floats) {}

  rewind(reading: boolean): void {
    this.length = 0;
    this.reading = reading;
  }

  /** Returns what the field should now hold. */
  float(value: number): number {
    if (!this.reading) this.values[this.length] = value;
    return this.values[this.length++];
  }

  int(value: i32): i32 {
    return this.float(value) as i32;
  }

  floats(array: Floats, count: i32): void {
    for (let k = 0; k < count; k++) array[k] = this.float(array[k]);
  }

  ints(array: Ints, count: i32): void {
    for (let k = 0; k < count; k++) array[k] = this.int(array[k]);
  }
}
