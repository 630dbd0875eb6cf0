import type { Algorithm } from "../algorithms/algorithm.ts";
import { RUN_KEYS, type RunOptions, takes } from "../algorithms/options.ts";
import type { Settings } from "../algorithms/settings.ts";
import { checkKeys, checkList } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { warnOnce } from "../core/notices.ts";
import { freshStream, Stream } from "../core/random/generator.ts";
import { Words } from "../core/random/words.ts";
import { RELEASE } from "../core/release.generated.ts";
import { inTurns, nextTurn, type Stages } from "../core/stages.ts";
import { createEngine } from "../engines/index.ts";
import type { Problem } from "../problems/index.ts";
import { isRepaired } from "../problems/model.ts";
import type { Engine } from "../search/engine.ts";
import { assignLabels } from "../search/labels.ts";
import { drawStart } from "../search/solutions.ts";
import { type Task, taskOf } from "../search/task.ts";
import { flattened } from "../spaces/several.ts";
import { algorithmIn, type Parts, resolveWith } from "./resolve.ts";
import type { Result } from "./run/result.ts";
import { TimedRun } from "./run/run.ts";
import { checkSameFunction } from "./run/same-function.ts";
import { engineSetup, Search } from "./run/search.ts";
import { openSnapshot } from "./run/snapshot.ts";
import { checkWatch, type SolveOptions, WATCH_KEYS } from "./run/watch.ts";

/** Puts the first solution into an engine. */
export function* makeStart(engine: Engine, task: Task, words: Words, initial?: ArrayLike<number>): Stages {
  const { order, positions, best } = engine;
  // The local search builds its own start. Until then the order of the input is as good as any, and often better.
  if (initial === undefined && engine.localSearch) for (let k = 0; k < order.length; k++) order[k] = k;
  else if (initial === undefined) yield* drawStart(task, order, words);
  else if (task.model.coding) task.model.coding.encode(initial, order);
  else order.set(initial);
  if (positions.length > 0) yield* assignLabels(order, positions);
  if (best.length > 0) best.set(order);
}

/** From this size on, setting a run up takes long enough to yield between its parts. */
export const LEAST_STAGED = 2 ** 16;

function slowPathOf({ model }: Task, { name, isGenerator }: Algorithm): string | undefined {
  const { gains = {}, compiled } = model.blackBox ?? {};
  if (isGenerator && (compiled ?? Object.keys(gains).length > 0))
    return "a generator yields whole solutions, so each is scored from scratch in JavaScript, with no incremental form";
  if (!isRepaired(model) || !takes(name, "move")) return undefined;
  return `under rules, and for strokes, ${name} measures each tour whole, which is far slower than auto with no move`;
}

function whyNoKernel({ model }: Task, { crossover }: Settings): string | undefined {
  if (model.blackBox?.noise) return "the noise";
  return typeof crossover === "function" ? "a crossover of your own" : undefined;
}

/**
 * `since` is when the work for this run began. Under `auto` and `ils` the time limit covers all of it, but not
 * loading the kernel, or the first run on each thread would get less time than the others.
 */
export async function startRunWith(
  parts: Parts,
  shared: Task,
  options: RunOptions,
  since = performance.now(),
): Promise<TimedRun> {
  checkKeys("option", options, RUN_KEYS);
  const { resume, engine: name, wasmModule, onNotice = warnOnce } = options;
  const resumed = resume === undefined ? undefined : openSnapshot(parts, resume, shared, options);
  const settings = resumed?.settings ?? resolveWith(parts, shared, options);
  const algorithm = algorithmIn(parts, shared, settings.algorithm);
  const task = { ...shared, model: shared.model.blackBox?.forRun(settings.concurrency) ?? shared.model };
  // Copied now, since the caller may change it while the engine is made.
  const initial = options.initial && new Int32Array(flattened(options.initial));
  if (resumed) await checkSameFunction(shared, resumed.marks, onNotice);
  if (resume && resume.release !== RELEASE) {
    onNotice(
      `the snapshot is from release ${resume.release}, so the rest of the run may differ from that release's`,
      "snapshot",
    );
  }
  for (const warning of [task.kind.messages?.warning(task.problem), task.model.penalties?.warning])
    if (warning) onNotice(warning, "data");
  for (const warning of [algorithm.warning?.(task, settings), slowPathOf(task, algorithm)])
    if (warning) onNotice(warning, "settings");
  const isLarge = task.problem.n + task.model.data.length >= LEAST_STAGED;
  let loading = 0;
  const searchOn = async (engineName: RunOptions["engine"]): Promise<Search> => {
    if (isLarge) await nextTurn();
    const engine = await createEngine(parts.engines, engineSetup(task, algorithm, settings, resumed?.saved), {
      engine: engineName,
      wasmModule,
      onNotice,
      onLoaded(milliseconds) {
        loading += milliseconds;
      },
    });
    if (isLarge) await nextTurn();
    const words = new Words(freshStream(settings.seed, Stream.Solver));
    if (!resumed) await inTurns(makeStart(engine, task, words, initial));
    if (isLarge) await nextTurn();
    const start = {
      order: resumed?.saved.order ?? (initial && engine.order),
      evaluations: resumed?.saved.tally.evaluations || 1,
      strategy: resumed?.saved.strategy,
    };
    const ready = algorithm.load
      ? await algorithm.load(task, { ...settings, engine: engine.name, onNotice }, start)
      : algorithm;
    return new Search(task, ready, settings, engine, words, resumed?.saved);
  };
  const cause = whyNoKernel(task, settings);
  if (cause && (name === "wasm" || task.model.blackBox?.compiled))
    onNotice(`${cause} is JavaScript, so the run is on the TypeScript engine`, "engine");
  let search = await searchOn(cause ? "ts" : name);
  if (search.isWaiting) {
    if (task.model.blackBox?.noise)
      throw new InputError("noise needs a function that answers at once: an asynchronous one must add its own");
    // The function has answered with a promise. Only the TypeScript engine can take an iteration back and wait.
    search.engine.release();
    search = await searchOn("ts");
  }
  if (!resumed && (settings.picked || algorithm.timesPreparation))
    search.elapsed = (performance.now() - since - loading) / 1000;
  const warmStarts = resumed?.warmStarts ?? [];
  // Rounding may let the search prefer something worse, and a resumed search never sees a new warm start.
  const mayBeLost = resumed || task.model.slack > 0 || Object.keys(task.model.blackBox?.gains ?? {}).length > 0;
  const isKept = warmStarts.some((start) => start.every((item, k) => item === initial?.[k]));
  const added = initial && mayBeLost && !isKept ? [initial] : [];
  return new TimedRun(search, onNotice, {
    seconds: resumed?.seconds ?? 0,
    marks: resumed?.marks,
    warmStarts: [...warmStarts, ...added],
  });
}

export async function createRunWith(parts: Parts, given: Problem, options: RunOptions): Promise<TimedRun> {
  const since = performance.now();
  const kind = parts.kindOf(given);
  // Copied before any pause, in which the caller might change them.
  const problem = kind.recheck(given);
  if (problem.n < LEAST_STAGED) return startRunWith(parts, taskOf(problem, kind), options, since);
  const copied = {
    ...options,
    initial: options.initial && Array.from(checkList("initial", options.initial) as number[]),
  };
  await nextTurn();
  return startRunWith(parts, taskOf(problem, kind), copied, since);
}

export async function solveWith(parts: Parts, problem: Problem, options: SolveOptions): Promise<Result> {
  checkKeys("option", options, [...RUN_KEYS, ...WATCH_KEYS]);
  const { onProgress, progressInterval, signal, ...runOptions } = options;
  const watch = { onProgress, progressInterval, signal };
  checkWatch(watch);
  const run = await createRunWith(parts, problem, runOptions);
  try {
    return await run.finish(watch);
  } finally {
    run.dispose();
  }
}
