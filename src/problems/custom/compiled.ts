// A function that `lambdaperm compile` has built both into a kernel and as JavaScript.
import { ProblemCode } from "../../core/codes.portable.ts";
import { InputError, quote } from "../../core/errors.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { checkFormatVersion } from "../../core/stored-formats.ts";
import { isDirected } from "../../spaces/move-ends.portable.ts";
import { type MoveName, MOVES } from "../../spaces/moves.ts";
import { spaceFor, type SpaceOption } from "../../spaces/option.ts";
import { type OwnCoding, type Placement, type Space, startIn, usualMoveOf } from "../../spaces/space.ts";
import type { BlackBox, CompiledModel, Model, Noise } from "../model.ts";
import { wrongCorner } from "./corners.ts";
import { pinNotices, SolutionView } from "./solution-view.ts";

type OwnFunction = (order: Int32Array, n: number, data: Float64Array, i?: number, j?: number) => number;
type Scoring = CompiledModel["guarded"];

export const COMPILED_VERSION = 1;

/** What src/node/compile/module.ts puts into a problem. Every later release reads it, but only its own runs its kernel. */
export interface Compiled {
  /** Of the format. */
  readonly version: number;
  readonly release: string;
  readonly source: string;
  readonly kernel: string;
  readonly goal: "minimize" | "maximize";
  /** Those with an incremental form, in the order of the source. */
  readonly moves: readonly MoveName[];
  readonly functions: Readonly<Record<string, OwnFunction>>;
  /** The same again, for calls that check each index. */
  readonly checked: Compiled["functions"];
  readonly n: number;
  readonly data: Float64Array;
  readonly fitness: unknown;
}

/** Release 0.3.0 wrote no version, and each function once. */
function migrate(stored: Partial<Compiled>): Compiled {
  const { version = 1, source, functions, checked = functions } = stored;
  checkFormatVersion(`the module compiled from ${source}`, version, COMPILED_VERSION);
  return { ...stored, version, checked } as Compiled;
}

export function checkCompiled(
  stored: Compiled,
  problem: { n: number; space?: SpaceOption | undefined } & Partial<Record<Compiled["goal"] | "delta", unknown>>,
): Compiled {
  const compiled = migrate(Object(stored) as Partial<Compiled>);
  const { source, goal, n, fitness } = compiled;
  if (problem.n !== n || problem[goal] !== fitness || problem.delta)
    throw new InputError(`the size and the functions of a problem compiled from ${source} cannot be replaced`);
  const { noun, moves } = spaceFor(problem);
  const unsuited = compiled.moves.find((move) => !moves.includes(move));
  if (unsuited)
    throw new InputError(`${source}: ${unsuited} does not suit ${noun}, whose moves are ${moves.join(", ")}`);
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
  placement: Placement | undefined,
  isGuarded: boolean,
  tell: (notice: string) => void,
): Scoring {
  const { source, goal, moves, functions, checked, n, data } = compiled;
  const sign = goal === "minimize" ? -1 : 1;
  const callGuarded = (name: string, order: Int32Array, i?: number, j?: number): number => {
    const reads = `${source}: ${name}${i === undefined ? "" : ` at i = ${i}, j = ${j}`} reads`;
    const value = checked[name](guard(order, `${reads} order`), n, guard(data, `${reads} data`), i, j);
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
      const score = whole(placement ? new SolutionView(placement, order).solution : order);
      if (score < Infinity) return score;
      tell(`${source}: ${goal} returned ${sign * score}, which counts as infeasible and not as the best value`);
      return -Infinity;
    },
    gains: Object.fromEntries(gains) as Scoring["gains"],
  };
}

function probeCorners({ source, goal }: Compiled, model: Model, blackBox: BlackBox, guarded: Scoring): void {
  const order = startIn(blackBox.space, model.size, 0);
  // Once with every index checked.
  guarded.score(order);
  const wrong = wrongCorner(order, model.score, { ...blackBox, gains: guarded.gains });
  if (wrong) throw new InputError(`${source}: ${wrong.move} disagrees with ${goal}: ${wrong.fault}`);
}

/** As assembly/compiled/index.ts reads it. */
function withPins(data: Float64Array, pinned: Placement["pinned"] = []): Float64Array {
  if (pinned.length === 0) return data;
  const extended = new Float64Array(data.length + 2 * pinned.length);
  extended.set(data);
  extended.set(pinned.flat(), data.length);
  return extended;
}

/** A coding must have a placement. */
export function compiledModel(compiled: Compiled, space: Space, coding?: OwnCoding, noise?: Noise): Model {
  const { release, source, goal, moves, n, data } = compiled;
  // A kernel holds the algorithms of its release, and their interface to the host.
  const kernel = release === RELEASE ? compiled.kernel : undefined;
  const placement = coding?.placement;
  const notices = new Set(pinNotices(placement, moves));
  const tell = (text: string): void => void notices.add(text);
  if (!kernel)
    tell(
      `${source} was compiled by lambdaperm ${release}, so it runs as JavaScript, which is slower: compile it again`,
    );
  const [plain, guarded] = [false, true].map((isGuarded) => scoringOf(compiled, placement, isGuarded, tell));

  const noteDrift = (): void =>
    tell(
      `${source}: Wasm and JavaScript differ in the last digits, as in Math.sin, so the engines may give different runs`,
    );
  const blackBox: BlackBox = {
    space,
    placement,
    noise,
    gains: plain.gains,
    scoreSoon: plain.score,
    forRun: () => model,
    compiled: { source, kernel, sign: goal === "minimize" ? -1 : 1, guarded, noteDrift },
    notices,
  };
  const model: Model = {
    score: plain.score,
    code: ProblemCode.Custom,
    size: coding?.size ?? n,
    coding,
    scale: 1,
    slack: 0,
    defaultMove: moves[0] ?? usualMoveOf(space),
    data: withPins(data, placement?.pinned),
    blackBox,
  };
  try {
    probeCorners(compiled, model, blackBox, guarded);
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError(`${source}: in JavaScript ${error.message}; use only what both languages have, such as Math`);
  }
  return model;
}
