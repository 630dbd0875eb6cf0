import { checkInteger, checkKeys, checkType } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { isDirected, ProblemCode } from "../portable/codes.ts";
import { type Model, NO_DATA, type ProblemKind } from "./model.ts";
import { type MoveName, MOVES, PERMUTATION_MOVES } from "./moves.ts";

/** Gets its own copy of the order. An infinite value means "infeasible". */
export type Fitness = (order: number[]) => number;

/**
 * The value after a move minus the value before it. `at(position)` reads the order before the move.
 * For a jump, the item at i goes to j; for the other moves i < j.
 */
export type Delta = (at: (position: number) => number, i: number, j: number) => number;

export interface CustomInput {
  n: number;
  minimize?: Fitness;
  maximize?: Fitness;
  /** Incremental forms, by move. The first one named becomes the default move. */
  delta?: Partial<Record<Exclude<MoveName, "flip">, Delta>>;
  name?: string;
}

export interface CustomProblem extends Readonly<CustomInput> {
  readonly type: "custom";
  readonly name: string;
}

/** Minimise or maximise a function of your own over the permutations of 0..n−1. */
export function custom(input: CustomInput): CustomProblem {
  checkKeys("custom option", input, ["n", "minimize", "maximize", "delta", "name"]);
  const { minimize, maximize, delta, name } = input;
  const n = checkInteger("the size n", input.n, 1, LIMITS.size);
  checkType("minimize", minimize, "function");
  checkType("maximize", maximize, "function");
  checkType("name", name, "string");
  if (!minimize === !maximize) throw new InputError("custom needs one function: either minimize or maximize");
  if (delta !== undefined) {
    checkKeys("delta move", delta, PERMUTATION_MOVES);
    for (const [move, form] of Object.entries(delta)) checkType(`delta.${move}`, form, "function");
  }
  return { type: "custom", name: name ?? "custom", n, minimize, maximize, delta: delta && { ...delta } };
}

function checkReturned(name: string, value: unknown): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  if (value instanceof Promise) {
    // The error below speaks for it; left alone, its rejection would end the process.
    value.catch(() => undefined);
    throw new InputError(`${name} returned a promise: it must be synchronous and return a number`);
  }
  throw new InputError(`${name} returned ${quote(value)}: it must return a number (Infinity for "infeasible")`);
}

function valueOf({ minimize, maximize }: CustomProblem, solution: ArrayLike<number>): number {
  const copy = new Array<number>(solution.length);
  for (let k = 0; k < copy.length; k++) copy[k] = solution[k];
  return checkReturned("the fitness function", (minimize ?? maximize)?.(copy));
}

function gainFrom(delta: Delta, move: MoveName, sign: number): (order: Int32Array, a: number, b: number) => number {
  const directed = isDirected(MOVES[move].code);
  const name = `delta.${move}`;
  return (order, a, b) => {
    const at = (position: number): number => order[position];
    return sign * checkReturned(name, directed || a < b ? delta(at, a, b) : delta(at, b, a));
  };
}

function model(problem: CustomProblem): Model {
  const sign = problem.minimize ? -1 : 1;
  const deltas = Object.entries(problem.delta ?? {}).filter(([, delta]) => delta) as [MoveName, Delta][];
  let notice: string | undefined;
  return {
    code: ProblemCode.Custom,
    size: problem.n,
    scale: 1,
    slack: 0,
    defaultMove: deltas[0]?.[0] ?? "jump",
    data: NO_DATA,
    score(order) {
      const value = valueOf(problem, order);
      if (sign * value === Infinity) {
        notice = `the fitness function returned ${value}, which counts as infeasible and not as the best value: return a finite number for an optimum, and ${-value} for infeasible`;
      }
      return Number.isFinite(value) ? sign * value : -Infinity;
    },
    foreign: true,
    takeNotice() {
      const taken = notice;
      notice = undefined;
      return taken;
    },
    gains: Object.fromEntries(deltas.map(([move, delta]) => [move, gainFrom(delta, move, sign)])),
  };
}

export const customKind: ProblemKind<CustomProblem> = {
  recheck: ({ n, minimize, maximize, delta, name }) => custom({ n, minimize, maximize, delta, name }),
  minimizes: (problem) => problem.minimize !== undefined,
  defaultBudget: 1e6,
  value: valueOf,
  identity: (problem) => [problem.n, problem.minimize !== undefined],
  model,
};
