import { NO_SNAPSHOT } from "../../../algorithms/generators/driver.ts";
import { InputError } from "../../../core/errors.ts";
import { formatCount, formatValue } from "../../../core/text/notation.ts";
import type { Progress } from "../../../solver/run/result.ts";
import { prepareTask, startRun } from "../../../solver/solve.ts";
import { interruptibly } from "../interrupt.ts";
import { loadProblem } from "../load-problem.ts";
import { timeLeftFor } from "../long-run-hint.ts";
import { progressBar, warn } from "../terminal.ts";
import { tryEach } from "../try-each.ts";
import { adviseOn } from "./advice.ts";
import { runOptions, type SolveFlags } from "./options.ts";
import { checkOutFormat, checkOutputs, writeOutputs } from "./outputs.ts";
import { printJson, printResult } from "./print-result.ts";

export async function runSolve(source: string, flags: SolveFlags): Promise<void> {
  const { checkpoint: path, checkpointEvery } = flags;
  await checkOutputs(source, flags);
  const loaded = await loadProblem(source, flags);
  const { problem, reading, origin } = loaded;
  await checkOutFormat(loaded, flags);
  const checkpoints = path === undefined ? undefined : await import("../checkpoint.ts");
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
  const checkpoint =
    checkpoints && path !== undefined ? new checkpoints.Checkpoint(path, run, checkpointEvery) : undefined;
  const timeLeft = await timeLeftFor(problem, run.search.settings);
  const onProgress = (progress: Progress): void => {
    const { fraction, value, evaluations, seconds } = progress;
    const left = timeLeft?.(progress);
    const detail = `best ${formatValue(value)}, ${formatCount(evaluations)} evaluations`;
    showProgress(left ? seconds / (seconds + left) : fraction, detail, left);
    checkpoint?.saveIfDue();
  };
  const result = await interruptibly((signal) => run.finish({ signal, onProgress }));

  if (!Number.isFinite(result.value)) {
    // For the others, the run has named the forbidden leg or the broken rule.
    if (problem.type === "custom") warn("no feasible solution was found");
    process.exitCode ||= 1;
  }
  await tryEach(
    () =>
      flags.json ? printJson({ ...result, trace: undefined, read: reading }) : printResult(problem, result, reading),
    () => checkpoint?.save(),
    () => writeOutputs(loaded, result, flags),
  );
}
