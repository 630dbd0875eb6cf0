import { meets } from "../core/ties.ts";
import type { Stepped } from "../solver/run/loop.ts";
import type { StopReason } from "../solver/run/result.ts";
import type { Annealing } from "./annealing.ts";
import { assessList, type Plan } from "./assess.ts";
import { type PlanData } from "./data.ts";

export interface PlanSettings {
  readonly seed: number;
  /** Undefined unless the user gave it. */
  readonly maxEvaluations?: number | undefined;
  readonly timeLimit: number;
  readonly patience: number;
  readonly target?: number | undefined;
}

/** The search of a plan, as the run loop steps it. An iteration is a stage. */
export class SteppedPlan implements Stepped {
  readonly tally = { iterations: 0, moves: 0 };
  stoppedBy: StopReason | undefined;
  private known: { improvedAt: number; plan: Plan<number> } | undefined;

  constructor(
    private readonly data: PlanData,
    readonly annealing: Annealing,
    readonly settings: PlanSettings,
    public elapsed: number,
  ) {
    this.takeStock();
  }

  get best(): Plan<number> {
    const { best, improvedAt } = this.annealing.engine;
    if (this.known?.improvedAt !== improvedAt) this.known = { improvedAt, plan: assessList(this.data, best) };
    return this.known.plan;
  }

  private get patienceLeft(): number {
    const { engine, cooling } = this.annealing;
    return engine.improvedAt + this.settings.patience - cooling.evaluations;
  }

  advance(_untilIterations: number, untilMoves: number): void {
    const most = Math.min(untilMoves - this.tally.moves, this.patienceLeft);
    this.annealing.cooling.advance(most, this.elapsed);
    this.takeStock();
  }

  /** Goals are looked at only between stages, so that a run does not depend on where a slice ends. */
  private takeStock(): void {
    const { cooling } = this.annealing;
    this.tally.iterations = cooling.state.stages;
    this.tally.moves = cooling.evaluations;
    this.stoppedBy = (cooling.isBetweenStages ? this.goalReached() : undefined) ?? this.limitReached();
  }

  private goalReached(): StopReason | undefined {
    const { bestBreach, bestCost } = this.annealing.engine;
    const { target } = this.settings;
    const { leastValue } = this.annealing;
    const goal = Math.max(target ?? -Infinity, leastValue);
    // The search's own cost spares most assessments from scratch.
    if (bestBreach > 0 || !(bestCost <= goal + 1e-6 * (1 + Math.abs(goal)))) return undefined;
    if (this.best.feasible && this.best.value <= leastValue) return "optimum";
    if (target === undefined || !this.best.feasible) return undefined;
    return meets(this.best.value, target, true, { n: this.data.items }) ? "target" : undefined;
  }

  private limitReached(): StopReason | undefined {
    if (this.annealing.cooling.isSpent || this.data.items === 0) return "evaluations";
    return this.patienceLeft <= 0 ? "patience" : undefined;
  }
}
