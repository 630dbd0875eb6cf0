import { inTimedTurns, type Stages } from "../core/stages.ts";
import type { EngineChoice } from "../engines/index.ts";
import { type Budget, Cooling } from "./cooling.ts";
import type { Groups, PlanData } from "./data.ts";
import { createPlanEngine, type PlanEngine } from "./engines.ts";
import { completed } from "./initial.ts";
import { kernelInput, type Parts } from "./kernel-input.ts";
import { firstPlan } from "./start.ts";

/** An annealer, and what steers it. */
export interface Annealing {
  readonly engine: PlanEngine;
  readonly cooling: Cooling;
}

interface AnnealingOptions extends Pick<EngineChoice, "engine" | "onNotice"> {
  seed: number;
  initial: Groups | undefined;
  budget: Budget;
}

function* prepare(data: PlanData, { seed, initial }: AnnealingOptions): Stages<Parts> {
  const start = yield* initial ? completed(data, initial) : firstPlan(data, seed);
  return yield* kernelInput(data, start, seed);
}

/** From the given groups, or from a start of its own. It gives up, with undefined, once it should stop. */
export function startAnnealing(data: PlanData, options: AnnealingOptions): Promise<Annealing>;
export function startAnnealing(
  data: PlanData,
  options: AnnealingOptions,
  shouldStop: () => unknown,
): Promise<Annealing | undefined>;
export async function startAnnealing(
  data: PlanData,
  options: AnnealingOptions,
  shouldStop = (): unknown => false,
): Promise<Annealing | undefined> {
  const parts = await inTimedTurns(prepare(data, options), shouldStop);
  if (!parts) return undefined;
  const engine = await createPlanEngine(data, parts, options);
  return { engine, cooling: new Cooling(engine, data, options.budget) };
}
