// A function that `lambdaperm compile` has built both into a kernel and as JavaScript.
import { ProblemCode } from "../../core/codes.portable.ts";
import { InputError, quote } from "../../core/errors.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { isDirected } from "../../spaces/move-ends.portable.ts";
import { type MoveName, MOVES } from "../../spaces/moves.ts";
import type { ConstrainedCoding } from "../../spaces/rules/constrained-coding.ts";
import type { Pins } from "../../spaces/rules/constraints.ts";
import type { CompiledModel, Model } from "../model.ts";
import { wrongCorner } from "./corners.ts";
import { PinnedOrder, pinNotices } from "./pinned-order.ts";

type OwnFunction = (order: Int32Array, n: number, data: Float64Array, i?: number, j?: number) => number;
type Scoring = CompiledModel["guarded"];

export const COMPILED_VERSION = 1;

/** What src/node/compile/module.ts puts into a problem. Every later release reads it, but only its own runs its kernel. */
export interface Compiled {
  /** Of the format. Release 0.3.0 wrote 1 without saying so. */
  readonly version?: number;
  readonly release: string;
  readonly source: string;
  readonly kernel: string;
  readonly goal: "minimize" | "maximize";
  /** Those with an incremental form, in the order of the source. */
  readonly moves: readonly MoveName[];
  readonly functions: Readonly<Record<string, OwnFunction>>;
  readonly n: number;
  readonly data: Float64Array;
  readonly fitness: unknown;
}

export function checkCompiled(
  compiled: Compiled,
  problem: { n: number } & Partial<Record<Compiled["goal"] | "delta", unknown>>,
): Compiled {
  const { version = 1, source, goal, n, fitness } = Object(compiled) as Compiled;
  if (version !== COMPILED_VERSION)
    throw new InputError(`${source} was compiled to format version ${quote(version)}, which needs a newer lambdaperm`);
  if (problem.n !== n || problem[goal] !== fitness || problem.delta)
    throw new InputError(`the size and the functions of a problem compiled from ${source} cannot be replaced`);
  return compiled;
}

function guard<Items extends Int32Array | Float64Array>(items: Items, what: string): Items {
  return new Proxy(items, {
    get(_, key) {
      const entry: unknown = Reflect.get(items, key);
      if (entry !== undefined || typeof key === "symbol") return entry;
      const cause = Number.isInteger(Number(key))
        ? `out of range, since its length is ${items.length}`
        : "no whole number";
      throw new InputError(`${what}[${key}]: the index is ${cause}`);
    },
  });
}

/** `isGuarded` checks each index. Without it that is done only to explain an answer that is no number. */
function scoringOf(
  compiled: Compiled,
  pins: Pins | undefined,
  isGuarded: boolean,
  tell: (notice: string) => void,
): Scoring {
  const { source, goal, moves, functions, n, data } = compiled;
  const sign = goal === "minimize" ? -1 : 1;
  const callGuarded = (name: string, order: Int32Array, i?: number, j?: number): number => {
    const reads = `${source}: ${name}${i === undefined ? "" : ` at i = ${i}, j = ${j}`} reads`;
    const value = functions[name](guard(order, `${reads} order`), n, guard(data, `${reads} data`), i, j);
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    throw new InputError(`${source}: ${name} returned ${quote(value)}: it must return a number`);
  };
  const scoring = (name: string): ((order: Int32Array, i?: number, j?: number) => number) => {
    const own = functions[name];
    return (order, i, j) => {
      const value = isGuarded ? NaN : own(order, n, data, i, j);
      return sign * (Number.isNaN(value) ? callGuarded(name, order, i, j) : value);
    };
  };
  const whole = scoring(goal);
  const gains = moves.map((move) => {
    const [gain, directed] = [scoring(move), isDirected(MOVES[move].code)];
    return [
      move,
      (order: Int32Array, a: number, b: number) => (directed || a < b ? gain(order, a, b) : gain(order, b, a)),
    ];
  });
  return {
    score(order) {
      const score = whole(pins ? new PinnedOrder(pins, order).solution : order);
      if (score < Infinity) return score;
      tell(`${source}: ${goal} returned ${sign * score}, which counts as infeasible and not as the best value`);
      return -Infinity;
    },
    gains: Object.fromEntries(gains) as Scoring["gains"],
  };
}

function probeCorners({ source, goal, n }: Compiled, plain: Scoring, guarded: Scoring, pins?: Pins): void {
  const order = Int32Array.from({ length: pins?.freeItems.length ?? n }, (_, position) => position);
  // A fixed shuffle, which draws on none of the run's streams.
  for (let k = 1; k < order.length; k++) MOVES.exchange.apply(order, k, (Math.imul(k, 0x9e3779b1) >>> 8) % (k + 1));
  // Once with every index checked.
  guarded.score(order);
  const wrong = wrongCorner(order, plain.score, guarded.gains, pins);
  if (wrong) throw new InputError(`${source}: ${wrong.move} disagrees with ${goal}: ${wrong.fault}`);
}

/** As assembly/compiled/index.ts reads it. */
function withPins(data: Float64Array, { positionOf }: Pins): Float64Array {
  const extended = new Float64Array(data.length + 2 * positionOf.size);
  extended.set(data);
  extended.set(
    [...positionOf].flatMap(([item, position]) => [position, item]),
    data.length,
  );
  return extended;
}

/** `coding` is for pins alone. */
export function compiledModel(compiled: Compiled, coding?: ConstrainedCoding): Model {
  const { release, source, goal, moves, n, data } = compiled;
  // A kernel holds the algorithms of its release, and their interface to the host.
  const kernel = release === RELEASE ? compiled.kernel : undefined;
  const pins = coding?.pins;
  const notices = new Set(pinNotices(pins, moves));
  const tell = (text: string): void => void notices.add(text);
  if (!kernel)
    tell(
      `${source} was compiled by lambdaperm ${release}, so it runs as JavaScript, which is slower: compile it again`,
    );
  const [plain, guarded] = [false, true].map((isGuarded) => scoringOf(compiled, pins, isGuarded, tell));
  try {
    probeCorners(compiled, plain, guarded, pins);
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError(`${source}: in JavaScript ${error.message}; use only what both languages have, such as Math`);
  }
  const noteDrift = (): void =>
    tell(
      `${source}: Wasm and JavaScript differ in the last digits, as in Math.sin, so the engines may give different runs`,
    );
  const model: Model = {
    score: plain.score,
    code: ProblemCode.Custom,
    size: coding?.size ?? n,
    coding,
    scale: 1,
    slack: 0,
    defaultMove: moves[0] ?? "jump",
    data: pins ? withPins(data, pins) : data,
    blackBox: {
      pins,
      gains: plain.gains,
      scoreSoon: plain.score,
      forRun: () => model,
      compiled: { source, kernel, sign: goal === "minimize" ? -1 : 1, guarded, noteDrift },
      notices,
    },
  };
  return model;
}
