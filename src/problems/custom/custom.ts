import { checkFinite, checkKeys, checkType } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { InputError, quote } from "../../core/errors.ts";
import { freshStream, Stream } from "../../core/random/generator.ts";
import { Words } from "../../core/random/words.ts";
import { fixedWeightCoding } from "../../spaces/fixed-weight.ts";
import { isDirected } from "../../spaces/move-ends.portable.ts";
import { DELTA_MOVES, type MoveName, MOVES } from "../../spaces/moves.ts";
import { checkSpace, spaceFor, type SpaceOption } from "../../spaces/option.ts";
import { PERMUTATIONS, plainCopy } from "../../spaces/permutation.ts";
import { checkConstraints, codingFor } from "../../spaces/rules/constrained-coding.ts";
import { copyPairs, type Pairs, RULE_KEYS } from "../../spaces/rules/constraints.ts";
import { forUsers } from "../../spaces/several.ts";
import { type OwnCoding, startIn, usualMoveOf } from "../../spaces/space.ts";
import { DeferredScores, isThenable } from "../deferred.ts";
import type { ProblemKind } from "../kind.ts";
import { type BlackBox, type Model, NO_DATA, type Noise } from "../model.ts";
import { checkCompiled, type Compiled, compiledModel } from "./compiled.ts";
import { pinNotices } from "./solution-view.ts";

const FITNESS = "the fitness function";
const KEYS = [
  "n",
  "space",
  "minimize",
  "maximize",
  "delta",
  "optimum",
  "pinned",
  "before",
  "noise",
  "start",
  "watch",
  "growth",
  "name",
] as const;

/** Gets its own copy of the order. An infinite value means "infeasible". */
export type Fitness<Item = number> = (order: Item[]) => number | PromiseLike<number>;

/**
 * The value after a move minus the value before it. `at(position)` reads the order before the move.
 * For a jump, the item at i goes to j; a flip has only i; for the other moves i < j. Several orders are read end to end.
 */
export type Delta = (at: (position: number) => number, i: number, j: number) => number;

interface CustomFields<Item = number> {
  n: number;
  /** What the solutions are: by default one order of 0..n−1. */
  space?: SpaceOption | undefined;
  /** Incremental forms, by move. The first one named becomes the default move. */
  delta?: Partial<Record<(typeof DELTA_MOVES)[number], Delta>> | undefined;
  /** The best value, where it is known. Reaching it ends a run. */
  optimum?: number | undefined;
  /** What the search sees of a value. `random` is uniform on (0, 1), from the run's seed. All that is reported is true. */
  noise?: ((value: number, random: () => number, solution: Item[]) => number) | undefined;
  /** Where each run begins, unless it has an `initial`. By default a uniform solution. */
  start?: ((random: () => number) => ArrayLike<Item>) | undefined;
  /** Measures of the best solution, by name, which are recorded with each point of the trace. */
  watch?: Readonly<Record<string, (solution: Item[]) => number>> | undefined;
  /** What the figures of a sweep divide the runtimes by. */
  growth?: ((n: number) => number) | undefined;
  /** `[position, item]`: the item stays there. */
  pinned?: Pairs | undefined;
  /** `[earlier, later]`: the one item comes somewhere before the other. */
  before?: Pairs | undefined;
  name?: string | undefined;
}

/** One of the two. */
export type Goal<Item = number> =
  | { minimize: Fitness<Item> | undefined; maximize?: Fitness<Item> | undefined }
  | { maximize: Fitness<Item> | undefined; minimize?: Fitness<Item> | undefined };

export type CustomInput = CustomFields & Goal;

type Several = { space: { permutations: readonly number[] } };
/** The function gets a list of orders. */
export type SeveralInput = Omit<CustomFields<number[]>, "n" | "space"> & Several & { n?: number } & Goal<number[]>;
export type SeveralProblem = CustomProblem & Several;

export interface CustomProblem extends Readonly<CustomFields> {
  readonly type: "custom";
  readonly name: string;
  /** Set by the module that `lambdaperm compile` writes. */
  readonly compiled?: object;
  readonly minimize?: (order: number[]) => number;
  readonly maximize?: (order: number[]) => number;
}

/** Minimise or maximise a function of your own over the permutations of 0..n−1, or another space. It may return a promise. */
export function custom(input: SeveralInput): SeveralProblem;
export function custom(input: CustomInput): CustomProblem;
export function custom(input: CustomInput | SeveralInput): CustomProblem {
  checkKeys("custom option", input, KEYS);
  const { minimize, maximize, delta, optimum, noise, start, watch, growth, name } = input as CustomInput;
  const { n, space } = checkSpace(input.space, input.n);
  const { noun, moves } = spaceFor({ space, n });
  for (const key of ["minimize", "maximize", "noise", "start", "growth"] as const)
    checkType(key, input[key], "function");
  checkType("name", name, "string");
  if (!minimize === !maximize) throw new InputError("custom needs one function: either minimize or maximize");
  if (delta !== undefined) {
    checkKeys("delta move", delta, DELTA_MOVES);
    for (const [move, form] of Object.entries(delta)) {
      checkType(`delta.${move}`, form, "function");
      if (form !== undefined && !moves.includes(move as MoveName))
        throw new InputError(`delta.${move} does not suit ${noun}, whose moves are ${moves.join(", ")}`);
    }
  }
  const [pinned, before] = (["pinned", "before"] as const).map((key) => copyPairs(key, input[key] ?? [], n));
  if (space && pinned.length + before.length > 0)
    throw new InputError(`pinned and before are rules for one order, not for ${noun}`);
  const problem = {
    ...({
      type: "custom",
      name: name ?? "custom",
      n,
      minimize,
      maximize,
      delta: delta && { ...delta },
    } as CustomProblem),
    ...(space && { space }),
    ...(noise && { noise }),
    ...(start && { start }),
    ...(watch !== undefined && { watch: checkWatched(watch) }),
    ...(growth && { growth }),
    ...(optimum !== undefined && { optimum: checkFinite("optimum", optimum) }),
    ...(pinned.length > 0 && { pinned }),
    ...(before.length > 0 && { before }),
  };
  // This also refuses rules that contradict each other.
  if (codingFor(problem) && delta && problem.before)
    throw new InputError("delta cannot be used with before, under which a move may shift other items");
  return problem;
}

function checkWatched(watch: NonNullable<CustomFields["watch"]>): CustomFields["watch"] {
  checkKeys("watched measure", watch, Object.keys(Object(watch) as object));
  for (const [name, measure] of Object.entries(watch)) {
    // They head the columns of an export.
    if (!/^(?!evaluations$|raw_y$)[a-z]\w*$/i.test(name))
      throw new InputError(`a watched measure needs a name of its own, such as cycles, not ${quote(name)}`);
    checkType(`watch.${name}`, measure ?? null, "function");
  }
  return { ...watch };
}

function refusePromise(name: string, promise: PromiseLike<unknown>): never {
  // The error below speaks for it; left alone, its rejection would end the process.
  promise.then(undefined, () => undefined);
  throw new InputError(
    `${name} returned a promise where a number is due: only solve can wait for a fitness function, and only if its first answer is a promise`,
  );
}

function checkReturned(name: string, value: unknown): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  if (isThenable(value)) refusePromise(name, value);
  throw new InputError(`${name} returned ${quote(value)}: it must return a number (Infinity for "infeasible")`);
}

function gainFrom(delta: Delta, move: MoveName, sign: number): (order: Int32Array, a: number, b: number) => number {
  const directed = isDirected(MOVES[move].code);
  const name = `delta.${move}`;
  let current: Int32Array = new Int32Array(0);
  const at = (position: number): number => current[position];
  return (order, a, b) => {
    if (current !== order) current = order;
    // Sorted by a mask: a branch here would be mispredicted every other time.
    const swap = directed ? 0 : (a ^ b) & ((b - a) >> 31);
    return sign * checkReturned(name, delta(at, a ^ swap, b ^ swap));
  };
}

function codingOf(problem: CustomProblem): OwnCoding | undefined {
  const { ones } = spaceFor(problem);
  return ones === undefined ? codingFor(problem) : fixedWeightCoding(problem.n, ones);
}

/** The solution that the user's functions get for an order of the search. */
function decoderOf(problem: CustomProblem, coding = codingOf(problem)): (order: Int32Array) => number[] {
  const space = spaceFor(problem);
  return (order) => (coding ? coding.decode(order) : forUsers(space, plainCopy(order)));
}

/** An infeasible solution stays so. */
function noiseOf(problem: CustomProblem, sign: number): Noise | undefined {
  const { noise } = problem;
  if (!noise) return undefined;
  const decode = decoderOf(problem);
  // A copy costs O(n), which a function that names no solution is spared.
  const isBlind = noise.length === 1 || noise.length === 2;
  return (score, random, order) =>
    score > -Infinity
      ? sign * checkFinite("what noise returned", noise(sign * score + 0, random, isBlind ? [] : decode(order())))
      : score;
}

/** What tells one noise from another: its answers to fixed questions. */
function marksOfNoise(problem: CustomProblem): number[] {
  const words = new Words(freshStream(0, Stream.Solver));
  const noise = noiseOf(problem, 1)!;
  const order = startIn(spaceFor(problem), codingOf(problem)?.size ?? problem.n, 0);
  const answerTo = (value: number): number =>
    noise(
      value,
      () => words.fraction(),
      () => order,
    );
  return Array.from({ length: 1024 }, (_, k) => Number(answerTo(k % 64).toPrecision(10)));
}

function model(problem: CustomProblem): Model {
  const sign = problem.minimize ? -1 : 1;
  const deltas = Object.entries(problem.delta ?? {}).filter(([, delta]) => delta) as [MoveName, Delta][];
  const space = spaceFor(problem);
  const coding = codingOf(problem);
  if (problem.compiled && !problem.before)
    return compiledModel(problem.compiled as Compiled, space, coding, noiseOf(problem, sign));
  const fitness = problem.minimize ?? problem.maximize;
  const notices = new Set(
    pinNotices(
      coding?.placement,
      deltas.map(([move]) => move),
    ),
  );
  if (problem.compiled) notices.add("under before a compiled function runs as JavaScript, with no incremental forms");
  const toScore = (answer: unknown): number => {
    const value = checkReturned(FITNESS, answer);
    if (sign * value === Infinity) {
      notices.add(
        `the fitness function returned ${value}, which counts as infeasible and not as the best value: return a finite number for an optimum, and ${-value} for infeasible`,
      );
    }
    return Number.isFinite(value) ? sign * value : -Infinity;
  };
  const decode = decoderOf(problem, coding);
  const ask = (order: Int32Array): unknown => fitness?.(decode(order));
  const scoreSoon = (order: Int32Array): number | PromiseLike<number> => {
    const answer = ask(order);
    return isThenable(answer) ? Promise.resolve(answer).then(toScore) : toScore(answer);
  };
  const shared: Model & { blackBox: BlackBox } = {
    code: ProblemCode.Custom,
    size: coding?.size ?? problem.n,
    scale: 1,
    slack: 0,
    defaultMove: deltas[0]?.[0] ?? usualMoveOf(space),
    data: NO_DATA,
    coding,
    score: (order) => toScore(ask(order)),
    blackBox: {
      scoreCopy: coding ? undefined : (copy) => toScore(fitness?.(forUsers(space, copy))),
      scoreSoon,
      forRun(concurrency) {
        const deferral = new DeferredScores(scoreSoon, concurrency, (answer) => refusePromise(FITNESS, answer));
        return { ...shared, blackBox: { ...shared.blackBox, deferral }, score: (order) => deferral.score(order) };
      },

      space,
      placement: coding?.placement,
      noise: noiseOf(problem, sign),
      notices,
      gains: Object.fromEntries(deltas.map(([move, delta]) => [move, gainFrom(delta, move, sign)])),
    },
  };
  return shared;
}

export const customKind: ProblemKind<CustomProblem> = {
  space: PERMUTATIONS,
  withSpaceOf: ({ space, n }) =>
    space === undefined ? customKind : { ...customKind, space: spaceFor(checkSpace(space, n)) },
  recheck(given) {
    const { compiled } = given;
    const problem = custom(Object.fromEntries(KEYS.map((key) => [key, given[key]])) as unknown as CustomInput);
    return compiled ? { ...problem, compiled: checkCompiled(compiled as Compiled, problem) } : problem;
  },

  minimizes: (problem) => problem.minimize !== undefined,
  rules: { keys: RULE_KEYS, check: checkConstraints },
  optimum({ n, optimum }) {
    // Well above what the paper's algorithms need on Ham, a few n² log n at most.
    const climbBudget = Math.min(Math.max(1e7, 100 * n * n), Number.MAX_SAFE_INTEGER);
    return optimum === undefined ? undefined : { value: optimum, isClimbedBy: () => false, climbBudget };
  },
  value: (problem, solution) =>
    checkReturned(FITNESS, (problem.minimize ?? problem.maximize)?.(forUsers(spaceFor(problem), plainCopy(solution)))),
  identity(problem) {
    const { n, minimize, optimum, pinned, before, space, noise } = problem;
    return [
      n,
      minimize !== undefined,
      ...(pinned || before ? [pinned, before] : []),
      ...(optimum === undefined ? [] : [optimum]),
      ...(space ? [JSON.stringify(space)] : []),
      ...(noise ? [marksOfNoise(problem)] : []),
    ];
  },
  model,
  watched(problem, solution) {
    if (!problem.watch) return undefined;
    const measured = Object.entries(problem.watch).map(([name, measure]) => [
      name,
      checkFinite(`what watch.${name} returned`, measure(forUsers(spaceFor(problem), solution()))),
    ]);
    return Object.fromEntries(measured);
  },
};
