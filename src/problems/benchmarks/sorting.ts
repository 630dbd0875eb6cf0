import { checkChoice, checkInteger } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { LIMITS } from "../../core/limits.ts";
import { exchange } from "../../spaces/moves.ts";
import { PERMUTATIONS } from "../../spaces/permutation.ts";
import type { ProblemKind } from "../kind.ts";

/** In the order of MeasureCode. */
export const MEASURES = ["inv", "run", "las", "exc", "prefix"] as const;

export type Measure = (typeof MEASURES)[number];

export interface SortingProblem {
  readonly type: "sorting";
  readonly name: string;
  readonly measure: Measure;
  readonly n: number;
}

/** Sort n items, knowing only a measure of how sorted they are (Scharnow, Tinnefeld and Wegener, 2004). */
export function sorting(n: number, measure: Measure): SortingProblem {
  return {
    type: "sorting",
    name: measure,
    measure: checkChoice("measure", measure, MEASURES),
    n: checkInteger("the size n", n, 1, LIMITS.size),
  };
}

const VALUES: Record<Measure, (order: Int32Array) => number> = {
  /** The pairs in order, counted in a Fenwick tree. */
  inv(order) {
    const seen = new Int32Array(order.length + 1);
    let pairs = 0;
    for (const item of order) {
      for (let at = item; at > 0; at &= at - 1) pairs += seen[at];
      for (let at = item + 1; at < seen.length; at += at & -at) seen[at]++;
    }
    return pairs;
  },
  run: (order) => order.reduce((runs, item, at) => runs + Number(item < order[at - 1]), 1),
  las(order) {
    const leastEnds: number[] = [];
    for (const item of order) {
      let low = 0;
      for (let high = leastEnds.length; low < high;) {
        const middle = (low + high) >> 1;
        if (leastEnds[middle] < item) low = middle + 1;
        else high = middle;
      }
      leastEnds[low] = item;
    }
    return leastEnds.length;
  },
  exc(order) {
    const rest = order.slice();
    let exchanges = 0;
    for (let at = 0; at < rest.length; at++) {
      for (; rest[at] !== at; exchanges++) exchange(rest, at, rest[at]);
    }
    return exchanges;
  },
  prefix(order) {
    const firstMisplaced = order.findIndex((item, at) => item !== at);
    return firstMisplaced < 0 ? order.length : firstMisplaced;
  },
};

const minimizes = ({ measure }: SortingProblem): boolean => measure === "run" || measure === "exc";

export const sortingKind: ProblemKind<SortingProblem> = {
  space: PERMUTATIONS,
  recheck: ({ n, measure }) => sorting(n, measure),
  minimizes,
  optimum: ({ n, measure }) => ({
    value: { inv: (n * (n - 1)) / 2, run: 1, las: n, exc: 0, prefix: n }[measure],
    isClimbedBy: (move) =>
      measure === "inv" ||
      measure === "prefix" ||
      (measure !== "run" && [measure === "las" ? "jump" : "exchange", "mixed"].includes(move)),
    rlsLeads: (move) => measure !== "exc" || move !== "exchange",
  }),
  value: ({ measure }, solution) => VALUES[measure](Int32Array.from(solution)),
  identity: ({ n, measure }) => [n, measure],
  model: (problem) => ({
    code: ProblemCode.Sorting,
    size: problem.n,
    scale: 1,
    slack: 0,
    defaultMove: "mixed",
    data: Float64Array.of(MEASURES.indexOf(problem.measure)),
    score: (order) => (minimizes(problem) ? -1 : 1) * VALUES[problem.measure](order) + 0,
  }),
};
