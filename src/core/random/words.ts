import { biasedWords } from "./bias.portable.ts";
import { generate, type StreamState } from "./generator.ts";
import { highHalf, highHalfBySmall } from "./high-half.ts";

const BLOCK = 256;
/** An array of up to 64 bytes is far quicker to make, and is all that a tiny run needs. */
const FIRST_BLOCK = 16;

/** A stream of random 32-bit words, and the uniform draws made from them. */
export class Words {
  private readonly generator: Int32Array;
  private buffer: Int32Array;
  private cursor = 0;

  constructor(state: StreamState) {
    this.generator = new Int32Array(state.generator);
    this.buffer = new Int32Array(state.unused);
  }

  /** As a signed integer. */
  next(): number {
    if (this.cursor === this.buffer.length) this.refill();
    return this.buffer[this.cursor++];
  }

  /** Uniform on 0..bound−1, without bias (Lemire's multiply and reject). */
  below(bound: number): number {
    for (;;) {
      const word = this.next();
      const low = Math.imul(word, bound) >>> 0;
      if (low < bound && low < biasedWords(bound)) continue;
      return bound <= 0x10000 ? highHalfBySmall(word, bound, low) : highHalf(word, bound, low);
    }
  }

  /** Uniform on the open interval (0, 1), with 52 bits. */
  fraction(): number {
    const high = this.next() >>> 6;
    const low = this.next() >>> 6;
    return (high * 2 ** 26 + low + 0.5) / 2 ** 52;
  }

  save(): StreamState {
    return { generator: Array.from(this.generator), unused: Array.from(this.buffer.subarray(this.cursor)) };
  }

  private refill(): void {
    if (this.buffer.length !== BLOCK) this.buffer = new Int32Array(this.buffer.length === 0 ? FIRST_BLOCK : BLOCK);
    generate(this.generator, this.buffer);
    this.cursor = 0;
  }
}
