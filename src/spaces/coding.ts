/** The way between a user's solutions and the orders that a search works on. */
export interface Coding {
  encode(solution: ArrayLike<number>, order: Int32Array): void;
  /** Turns a copy of the order into the solution, in place if it can. */
  decode(order: number[]): number[];
}
