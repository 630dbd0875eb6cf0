import { RELEASE } from "../core/release.generated.ts";
import { inTimedTurns, type Stages } from "../core/stages.ts";
import { fromBase64, toBase64 } from "../core/text/base64.ts";
import type { EngineChoice } from "../engines/index.ts";
import { type Budget, Cooling, type CoolingState } from "./cooling.ts";
import type { Groups, PlanData } from "./data.ts";
import { createPlanEngine, type PlanEngine } from "./engines.ts";
import { completed } from "./initial.ts";
import { kernelInput, type Parts } from "./kernel-input.ts";
import { firstPlan } from "./start.ts";

/** An annealer, and what steers it. */
export interface Annealing {
  readonly engine: PlanEngine;
  readonly cooling: Cooling;
  save(): SavedAnnealing;
}

/** Only the release that wrote it can read more than `release`. */
export interface SavedAnnealing {
  release: string;
  /** Some terms take their scale from the start. */
  start: Groups;
  /** In base64. */
  tape: string;
  cooling: CoolingState;
}

export const OTHER_RELEASE =
  "the snapshot is from another release, so the search goes on from its best plan, as from a warm start";

export function readable(saved: SavedAnnealing | undefined): SavedAnnealing | undefined {
  return saved?.release === RELEASE ? saved : undefined;
}

interface AnnealingOptions extends Pick<EngineChoice, "engine" | "onNotice"> {
  seed: number;
  initial: Groups | undefined;
  budget: Budget;
  saved: SavedAnnealing | undefined;
}

function* prepare(data: PlanData, { seed, initial, saved }: AnnealingOptions): Stages<{ start: Groups; parts: Parts }> {
  const start = saved?.start ?? (yield* initial ? completed(data, initial) : firstPlan(data, seed));
  return { start, parts: yield* kernelInput(data, start, seed) };
}

/** From a saved state, from the given groups, or from a start of its own. It gives up, with undefined, once it should stop. */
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
  const prepared = await inTimedTurns(prepare(data, options), shouldStop);
  if (!prepared) return undefined;
  const { start, parts } = prepared;
  const { budget, saved } = options;
  const engine = await createPlanEngine(data, parts, options);
  if (saved) {
    engine.tape.values.set(new Float64Array(fromBase64(saved.tape).buffer));
    engine.transfer(true);
  }
  const cooling = new Cooling(engine, data, budget, saved?.cooling);
  const tape = (): string => toBase64(engine.tape.values.subarray(0, engine.transfer(false)));
  return { engine, cooling, save: () => ({ release: RELEASE, start, tape: tape(), cooling: cooling.state }) };
}
