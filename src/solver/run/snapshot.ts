import { isModulePath } from "../../algorithms/algorithm-text.ts";
import type { RunOptions, Snapshot } from "../../algorithms/options.ts";
import {
  CODE_ROLE_NAMES,
  CODE_ROLES,
  type CodeRole,
  type Identity,
  identityOf,
  type Settings,
} from "../../algorithms/settings.ts";
import { InputError, quote } from "../../core/errors.ts";
import { codeIdentityOf } from "../../core/own-code.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { fromBase64, toBase64 } from "../../core/text/base64.ts";
import { fingerprintBy } from "../../problems/kind.ts";
import type { Task } from "../../search/task.ts";
import { type Parts, resolveWith } from "../resolve.ts";
import { sealed, unsealed } from "./envelope.ts";
import type { FunctionMarks } from "./same-function.ts";
import type { Search, SearchState } from "./search.ts";

const FORMAT = "lambdaperm-snapshot";

type Fixed = Identity & {
  restarts: boolean;
  trace: boolean;
  /** The fingerprints of the user's functions that come from modules. */
  code?: string;
};
type Arrays = "order" | "best" | "passedOver" | "positions";

interface Content extends Omit<SearchState, Arrays>, Record<Arrays, string> {
  problem: { name: string; n: number; fingerprint: string };
  fixed: Fixed;
  limits: Pick<RunOptions, "maxEvaluations" | "timeLimit" | "patience" | "target">;
  seconds: number;
  concurrency: number;
  warmStarts: string[];
  marks?: FunctionMarks;
}

type Added = "concurrency" | "warmStarts" | "passedOver";
type Stored = Omit<Content, Added> & Partial<Pick<Content, Added>>;

/** Fills in what releases before 0.4.0 did not store. */
function migrate(stored: Stored): Content {
  return { concurrency: 1, warmStarts: [], passedOver: "", ...stored };
}

/** What a run keeps beside its search. */
export interface Carried {
  seconds: number;
  /** Solutions that the result must not be worse than, where the search alone would not see to that. */
  warmStarts: readonly Int32Array[];
  /** Taken for the first snapshot, and kept for the others. */
  marks?: FunctionMarks | undefined;
}

const predatesRelease5 = ({ release }: Snapshot): boolean => /^0\.[1-4]\./.test(release);

function codeIn(options: Partial<Record<CodeRole, unknown>>): string {
  return CODE_ROLE_NAMES.flatMap((role) => codeIdentityOf(options[role])?.fingerprint ?? []).join();
}

function fixedOf(settings: Settings): Fixed {
  const { restarts, trace } = settings;
  const code = codeIn(settings);
  return { ...identityOf(settings), restarts, trace, ...(code && { code }) };
}

/** No function is stored, so it has to be given again. */
function checkOwnCode(snapshot: Snapshot, fixed: Fixed, options: RunOptions): void {
  const roles = CODE_ROLE_NAMES.filter((role) => fixed[role] === "custom" || isModulePath(fixed[role]));
  for (const role of roles) {
    if (typeof options[role] !== "function")
      throw new InputError(`the snapshot's run had ${CODE_ROLES[role]} of your own: pass it again as ${role}`);
  }
  // Older releases stored a digest that can no longer be made, so there the file's name must do.
  if (!fixed.code || codeIn(options) === fixed.code || predatesRelease5(snapshot)) return;
  const names = roles.map((role) => quote(fixed[role])).join(" and ");
  throw new InputError(`the snapshot's run had ${names}, with another text than this ${roles.join(" or ")} has`);
}

function unpack(text: string): Int32Array {
  return new Int32Array(fromBase64(text).buffer);
}

export function takeSnapshot(search: Search, { seconds, warmStarts, marks }: Carried): Snapshot {
  const { problem } = search.task;
  const { maxEvaluations, timeLimit, patience, target, concurrency } = search.settings;
  const state = search.save();
  const content: Content = {
    problem: { name: problem.name, n: problem.n, fingerprint: fingerprintBy(search.task) },
    fixed: fixedOf(search.settings),
    limits: { maxEvaluations, timeLimit, ...(patience < Infinity && { patience }), target },
    seconds,
    concurrency,
    warmStarts: warmStarts.map(toBase64),
    marks,
    ...state,
    order: toBase64(state.order),
    best: toBase64(state.best),
    passedOver: toBase64(state.passedOver),
    positions: toBase64(state.positions),
  };
  return sealed(FORMAT, content);
}

/** Earlier releases scored some plans, and tours with forbidden legs, in other units. */
function rescore({ tally, order, best, strategy }: SearchState, { model }: Task): void {
  const keptApart = tally.score < tally.bestScore;
  tally.score = model.score(order);
  tally.bestScore = Math.max(tally.score, keptApart ? model.score(best) : -Infinity);
  tally.lossOffered = 0;
  // Annealing then finds its temperature afresh.
  if (strategy.cooling) strategy.cooling.temperature = 0;
}

/** An old snapshot of a problem that has been redefined is known by its name and size, and is scored afresh. */
function isOfProblem(snapshot: Snapshot, { problem }: Content, task: Task): boolean {
  if (problem.fingerprint === fingerprintBy(task)) return true;
  const isNamesake = problem.name === task.problem.name && problem.n === task.problem.n;
  return isNamesake && predatesRelease5(snapshot) && task.kind.wasRedefined?.(task.problem) === true;
}

/** Checks a snapshot against the problem and the options. Limits may change; what decides the run may not. */
export function openSnapshot(
  parts: Parts,
  snapshot: Snapshot,
  task: Task,
  options: RunOptions,
): { settings: Settings; saved: SearchState } & Carried {
  const content = migrate(unsealed(FORMAT, snapshot) as Stored);
  const { problem, fixed, limits } = content;
  if (!isOfProblem(snapshot, content, task)) {
    throw new InputError(`the snapshot is of another problem: ${quote(problem.name)} with n = ${problem.n}`);
  }
  checkOwnCode(snapshot, fixed, options);
  const given: RunOptions = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  // Any limit takes the place of all, as released.
  const newLimits = ["maxEvaluations", "timeLimit", "patience"].some((key) => key in given);
  const { requested, code, ...asRun } = fixed;
  const inherited = {
    ...asRun,
    concurrency: content.concurrency,
    algorithm: requested ?? fixed.algorithm,
    ...(newLimits ? { target: limits.target } : limits),
  } as RunOptions;
  if (![undefined, requested, fixed.algorithm].some((name) => name === given.algorithm)) {
    throw new InputError(
      `the snapshot's run has algorithm ${quote(fixed.algorithm)}, so it cannot go on with ${quote(given.algorithm)}`,
    );
  }
  const settings = resolveWith(
    parts,
    task,
    { ...inherited, ...given, algorithm: inherited.algorithm },
    fixed.algorithm,
  );
  const now = fixedOf(settings);
  const show = (value: unknown): string => {
    if (value === undefined) return "at its default";
    return value instanceof Object ? JSON.stringify(value) : quote(value);
  };
  for (const key of Object.keys({ ...now, ...fixed }) as (keyof Fixed)[]) {
    const [before, value] = [fixed[key], now[key]];
    // A trace can be taken up or dropped, but only whole runs give a whole one.
    if (JSON.stringify(value) === JSON.stringify(before) || key === "trace" || key === "code") continue;
    throw new InputError(
      `the snapshot's run has ${key} ${show(before)}, so it cannot go on with ${value === undefined ? "the default" : show(value)}`,
    );
  }
  const saved = {
    ...content,
    order: unpack(content.order),
    best: unpack(content.best),
    passedOver: unpack(content.passedOver),
    positions: unpack(content.positions),
    isNoisy: content.marks?.isNoisy,
  };
  if (snapshot.release !== RELEASE && task.model.penalties?.leastFeasible !== undefined) rescore(saved, task);
  const { seconds, marks } = content;
  return { settings, saved, seconds, marks, warmStarts: content.warmStarts.map(unpack) };
}
