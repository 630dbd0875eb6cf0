import type { Snapshot } from "../algorithms/options.ts";
import type { Notify } from "../core/notices.ts";
import { RELEASE } from "../core/release.generated.ts";
import { RunLoop } from "../solver/run/loop.ts";
import type { RunProgress, RunReport } from "../solver/run/result.ts";
import { brokenInWords, inItems, type Plan } from "./assess.ts";
import { fingerprintOfPlan, takePlanSnapshot } from "./snapshot.ts";
import type { SteppedPlan } from "./stepped.ts";
import type { Tabulated } from "./tabulate.ts";

export interface PlanProgress<Item> extends Plan<Item>, Omit<RunProgress, keyof Plan<Item>> {}

export interface PlanResult<Item, Name extends string = string> extends Omit<Plan<Item>, "costs">, RunReport {
  costs: Record<Name, number>;
}

/** Gives the notices that are due. */
export function concluded<Item>(
  { items, label }: Tabulated<Item>,
  best: Plan<number>,
  report: Omit<RunReport, "release">,
  tell: Notify,
): PlanResult<Item> {
  if (report.stoppedBy === "time" && report.evaluations === 1)
    tell(
      "the time limit ended the run during its preparation, so the result is only a start: raise the limit",
      "cut-off",
    );
  if (!best.feasible) tell(brokenInWords(best, label), "infeasible");
  return { ...inItems(best, items), ...report, release: RELEASE };
}

/** The run of `plan`. Its seconds include the preparation. */
export class PlanRun<Item> extends RunLoop<SteppedPlan, PlanProgress<Item>, PlanResult<Item>> {
  private fingerprint: string | undefined;

  constructor(
    private readonly tabulated: Tabulated<Item>,
    search: SteppedPlan,
    onNotice: Notify,
  ) {
    super(search, onNotice);
  }

  /** The first evaluation is that of the start. */
  private get counts(): Pick<RunReport, "evaluations" | "iterations" | "seconds"> {
    const { tally, elapsed } = this.search;
    return { evaluations: tally.moves + 1, iterations: tally.iterations, seconds: elapsed };
  }

  progress(): PlanProgress<Item> {
    const { best, annealing, elapsed, settings } = this.open();
    const fraction = this.done ? 1 : Math.min(1, Math.max(annealing.cooling.share, elapsed / settings.timeLimit));
    return { ...inItems(best, this.tabulated.items), ...this.counts, fraction };
  }

  result(): PlanResult<Item> {
    const { best, annealing, settings, stoppedBy = "abort" } = this.open();
    const report = { ...this.counts, seed: settings.seed, engine: annealing.engine.name, stoppedBy };
    return concluded(this.tabulated, best, report, (notice, code) => this.tell(notice, code));
  }

  snapshot(): Snapshot {
    this.fingerprint ??= fingerprintOfPlan(this.tabulated.data);
    return takePlanSnapshot(this.open(), this.tabulated.data, this.fingerprint);
  }
}
