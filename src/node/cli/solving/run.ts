import { NO_SNAPSHOT } from "../../../algorithms/generators/driver.ts";
import { InputError, messageOf } from "../../../core/errors.ts";
import { formatCount, formatValue } from "../../../core/text/notation.ts";
import type { Progress } from "../../../solver/run/result.ts";
import { prepareTask, startRun } from "../../../solver/solve.ts";
import { loadProblem } from "../load-problem.ts";
import { timeLeftFor } from "../long-run-hint.ts";
import { interruptibly, progressBar, warn } from "../terminal.ts";
import { adviseOn } from "./advice.ts";
import { runOptions, type SolveFlags } from "./options.ts";
import { checkOutFormat, checkOutputs, writeOutputs } from "./outputs.ts";
import { printJson, printResult } from "./print-result.ts";

export async function runSolve(source: string, flags: SolveFlags): Promise<void> {
  const { checkpoint: path, checkpointEvery = 10 } = flags;
  await checkOutputs(source, flags);
  const loaded = await loadProblem(source, flags);
  const { problem, reading, origin } = loaded;
  await checkOutFormat(loaded, flags);
  const checkpoints = path === undefined ? undefined : await import("./checkpoint.ts");
  const resume = path === undefined ? undefined : checkpoints?.readCheckpoint(path);
  const onNotice = (notice: string): void => {
    if (!reading?.warnings.includes(notice)) warn(notice);
  };
  const task = { ...prepareTask(problem), origin };
  const run = await startRun(task, { ...(await runOptions(problem, flags)), resume, onNotice });
  if (path !== undefined && run.search.algorithm.isGenerator) throw new InputError(NO_SNAPSHOT);
  if (resume) warn(`resuming from ${path} at ${formatCount(run.search.tally.evaluations)} evaluations`);
  adviseOn(problem, run.search.settings, flags);

  const showProgress = progressBar();
  const save = (): unknown => path !== undefined && checkpoints?.writeCheckpoint(path, run);
  let saved = performance.now();
  const timeLeft = await timeLeftFor(problem, run.search.settings);
  const onProgress = (progress: Progress): void => {
    const { fraction, value, evaluations, seconds } = progress;
    const left = timeLeft?.(progress);
    const detail = `best ${formatValue(value)}, ${formatCount(evaluations)} evaluations`;
    showProgress(left ? seconds / (seconds + left) : fraction, detail, left);
    if (run.done || performance.now() - saved < checkpointEvery * 1000) return;
    try {
      save();
    } catch (error) {
      warn(`${messageOf(error)}; the run goes on`);
    }
    saved = performance.now();
  };
  const result = await interruptibly((signal) => run.finish({ signal, onProgress }));

  if (!Number.isFinite(result.value)) {
    // For the others, the run has named the forbidden leg or the broken rule.
    if (problem.type === "custom") warn("no feasible solution was found");
    process.exitCode ||= 1;
  }
  // Each output is tried whatever became of the others, so one failed write loses nothing.
  const outputs = [
    () =>
      flags.json ? printJson({ ...result, trace: undefined, read: reading }) : printResult(problem, result, reading),
    save,
    () => writeOutputs(loaded, result, flags),
  ];
  const failures: unknown[] = [];
  for (const output of outputs)
    await Promise.resolve()
      .then(output)
      .catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}
