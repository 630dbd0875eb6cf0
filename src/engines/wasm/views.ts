/** Objects of a class of numbers whose fields lie in a kernel's memory, as doubles in their order, so that nothing is copied. */
export class Views<Fields extends object> {
  readonly bytes: number;
  private readonly View: new (doubles: Float64Array) => object;
  private readonly defaults: Float64Array;

  constructor(defaults: Fields) {
    const names = Object.keys(defaults);
    this.bytes = 8 * names.length;
    this.defaults = Float64Array.from(Object.values(defaults) as number[]);
    this.View = class {
      constructor(readonly doubles: Float64Array) {}
    };
    Object.setPrototypeOf(this.View.prototype, Object.getPrototypeOf(defaults) as object);
    names.forEach((name, index) =>
      Object.defineProperty(this.View.prototype, name, {
        get(this: { doubles: Float64Array }): number {
          return this.doubles[index];
        },
        set(this: { doubles: Float64Array }, value: number): void {
          this.doubles[index] = value;
        },
      }),
    );
  }

  /** With every field at its default. It is good until the memory grows. */
  at(memory: WebAssembly.Memory, address: number): Fields {
    const doubles = new Float64Array(memory.buffer, address, this.bytes / 8);
    doubles.set(this.defaults);
    return new this.View(doubles) as Fields;
  }
}
