import { fillTolerances, Tolerances } from "../../algorithms/anneal/metropolis.portable.ts";
import { Tape } from "../../problems/local-search/tape.portable.ts";
import { Input } from "./input.portable.ts";

/** xoshiro128++ (Blackman and Vigna). Unlike the paper's algorithms, this search can bear a slight bias in `below`. */
export class Random {
  private readonly state: Ints;
  private readonly tolerances: Floats;

  constructor(input: Input) {
    this.state = input.ints(4);
    this.tolerances = input.memory.floats(Tolerances.Count);
    fillTolerances(this.tolerances);
  }

  transfer(tape: Tape): void {
    tape.ints(this.state, 4);
  }

  word(): i32 {
    const state = this.state;
    const first = state[0];
    const second = state[1];
    const third = state[2] ^ first;
    const fourth = state[3] ^ second;
    const sum = (first + state[3]) | 0;
    state[0] = first ^ fourth;
    state[1] = second ^ third;
    state[2] = third ^ (second << 9);
    state[3] = (fourth << 11) | (fourth >>> 21);
    return (((sum << 7) | (sum >>> 25)) + first) | 0;
  }

  /** For a bound up to 2^13. */
  below(bound: i32): i32 {
    return ((this.word() >>> 14) * bound) >>> 18;
  }

  fraction(): number {
    return ((this.word() >>> 8) as number) / 16777216;
  }

  exponential(): number {
    return this.tolerances[this.word() >>> (32 - Tolerances.Bits)];
  }
}
