import { formatValue } from "../../../core/text/notation.ts";
import { runPlan } from "../../../plan/plan.ts";
import type { PlanProgress } from "../../../plan/run.ts";
import { planarPoints } from "../../../problems/tsp/planar.ts";
import { checkWritable } from "../../files/destination.ts";
import { writeWhole } from "../../files/write.ts";
import { checkFigureName } from "../flags.ts";
import { interruptibly, print, progressBar, warn } from "../terminal.ts";
import type { PlanFlags } from "./job.ts";
import { loadJob } from "./load-job.ts";
import { checkPlanOutputs, fileOf, jsonOf, tripOf } from "./outputs.ts";
import { planInWords } from "./print-plan.ts";

export async function runPlanCommand(source: string, flags: PlanFlags): Promise<void> {
  const { out, plot, maxEvaluations, timeLimit, patience, target, seed, engine } = flags;
  if (plot !== undefined) checkFigureName(plot);
  [out, plot].forEach(
    (path, k) => path !== undefined && checkWritable(path, k === 1 && out !== undefined ? [source, out] : [source]),
  );
  const job = loadJob(source, flags);
  checkPlanOutputs(job, flags);
  const show = progressBar();
  const onProgress = ({ fraction, value, feasible }: PlanProgress<number>): void =>
    show(fraction, feasible ? `best ${formatValue(value)}` : "a rule is still broken");
  const limits = { maxEvaluations, timeLimit, patience, target, seed, engine };
  const result = await interruptibly((signal) => runPlan(job.posed, { ...limits, signal, onProgress, onNotice: warn }));
  if (!result.feasible) process.exitCode ||= 1;
  // The plan is printed first, so a failed write does not lose it.
  await print(flags.json ? jsonOf(job, result) : planInWords(job, result));
  if (out !== undefined) writeWhole(out, fileOf(job, result, out));
  if (plot === undefined) return;
  const { ganttFigure, roundsFigure } = await import("../../report/figures/plan-figure.ts");
  const points = job.tour && planarPoints(job.tour);
  const title = `${job.name.replace(/.*[\\/]/, "").slice(0, 60)}: ${formatValue(Number(result.value.toPrecision(7)))}${result.feasible ? "" : ", with a rule broken"}`;
  const trips = result.groups.map((members) => (members.length > 0 ? tripOf(job, members) : []));
  writeWhole(
    plot,
    points
      ? roundsFigure(title, points, trips, job.roster.names)
      : ganttFigure(title, result, job.roster.names, (time) => job.timeline.write(time)),
  );
}
