import { atSize } from "../../../algorithms/budget.ts";
import { formatCount, formatValue } from "../../../core/text/notation.ts";
import { createRunOn, runPlan } from "../../../plan/plan.ts";
import type { PlanProgress, PlanResult } from "../../../plan/run.ts";
import { planarPoints } from "../../../problems/tsp/planar.ts";
import { writeWhole } from "../../files/write.ts";
import { Checkpoint, readCheckpoint } from "../checkpoint.ts";
import { interruptibly } from "../interrupt.ts";
import { print } from "../print.ts";
import { checkOutputs } from "../solving/outputs.ts";
import { progressBar, warn } from "../terminal.ts";
import { tryEach } from "../try-each.ts";
import type { Job, PlanFlags } from "./job.ts";
import { loadJob } from "./load-job.ts";
import { checkPlanOutputs, fileOf, jsonOf, tripsOf } from "./outputs.ts";
import { groupCalled, planInWords } from "./print-plan.ts";
import { sideFilesOf } from "./side-files.ts";

export async function runPlanCommand(source: string, flags: PlanFlags): Promise<void> {
  const { out, plot } = flags;
  await checkOutputs(source, flags, sideFilesOf(flags));
  const job = loadJob(source, flags);
  checkPlanOutputs(job, flags);
  const { result, checkpoint } = await interruptibly((signal) => search(job, flags, signal));
  if (!result.feasible) process.exitCode ||= 1;
  await tryEach(
    () => print(flags.json ? jsonOf(job, result) : planInWords(job, result)),
    () => checkpoint?.save(),
    async () => out !== undefined && writeWhole(out, await fileOf(job, result, out)),
    () => plot !== undefined && writePlot(plot, job, result),
  );
}

async function search(
  { tabulated }: Job,
  flags: PlanFlags,
  signal: AbortSignal,
): Promise<{ result: PlanResult<number>; checkpoint?: Checkpoint }> {
  const { checkpoint: path, maxEvaluations, timeLimit, patience, target, seed, engine } = flags;
  const options = atSize(
    { maxEvaluations, timeLimit, patience, target, seed, engine, onNotice: warn },
    tabulated.data.items,
  );
  const bar = progressBar();
  const show = ({ fraction, value, feasible }: PlanProgress<number>): void =>
    bar(fraction, feasible ? `best ${formatValue(value)}` : "a rule is still broken");
  if (path === undefined) return { result: await runPlan(tabulated, { ...options, signal, onProgress: show }) };
  const resume = readCheckpoint(path);
  const run = await createRunOn(tabulated, { ...options, resume });
  if (resume) warn(`resuming from ${path} at ${formatCount(run.progress().evaluations)} evaluations`);
  const checkpoint = new Checkpoint(path, run, flags.checkpointEvery);
  const onProgress = (progress: PlanProgress<number>): void => {
    show(progress);
    checkpoint.saveIfDue();
  };
  return { result: await run.finish({ signal, onProgress }), checkpoint };
}

async function writePlot(plot: string, job: Job, result: PlanResult<number>): Promise<void> {
  const { planFigure } = await import("../../report/figures/plan-figure.ts");
  const points = job.tour && planarPoints(job.tour);
  const title = `${job.name.replace(/.*[\\/]/, "").slice(0, 60)}: ${formatValue(Number(result.value.toPrecision(7)))}${result.feasible ? "" : ", with a rule broken"}`;
  const groupNames = result.groups.map((_, group) => groupCalled(job, group));
  const map = points && { points, trips: tripsOf(job, result) };
  const days = result.times && result.routes;
  writeWhole(plot, planFigure({ title, names: job.roster.names, groupNames, map, days, writeTime: job.writeTime }));
}
