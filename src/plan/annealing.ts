import { RELEASE } from "../core/release.generated.ts";
import { inTimedTurns, type Stages } from "../core/stages.ts";
import { fromBase64, toBase64 } from "../core/text/base64.ts";
import type { EngineChoice } from "../engines/index.ts";
import { assess, leastValue } from "./assess.ts";
import type { Parts } from "./clock-input.ts";
import { type Budget, Cooling, type CoolingState } from "./cooling.ts";
import type { Groups, PlanData, Reloads } from "./data.ts";
import { createPlanEngine, type PlanEngine } from "./engines.ts";
import { exactPlan } from "./flow.ts";
import { kernelInput } from "./kernel-input.ts";
import { bareStart, dealtPlan, startsBare } from "./start.ts";

/** An annealer, and what steers it. */
export interface Annealing {
  readonly engine: PlanEngine;
  readonly cooling: Cooling;
  /** No plan costs less. */
  readonly leastValue: number;
  save(): SavedAnnealing;
}

/** Only the release that wrote it can read more than `release`. */
export interface SavedAnnealing {
  release: string;
  leastValue: number;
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
  reloads?: Reloads | undefined;
  budget: Budget;
  saved: SavedAnnealing | undefined;
}

function* prepare(
  data: PlanData,
  { seed, initial, reloads, saved }: AnnealingOptions,
): Stages<{ floor: number; parts: Parts }> {
  const exact = saved ? undefined : yield* exactPlan(data);
  const start = exact ?? initial ?? (startsBare(data) ? bareStart(data) : yield* dealtPlan(data, seed));
  const floor = saved?.leastValue ?? (exact ? assess(data, exact).value : leastValue(data));
  return { floor, parts: yield* kernelInput(data, start, seed, reloads) };
}

function* completeStart(engine: PlanEngine): Stages<true> {
  while (!engine.completeStart()) yield;
  return true;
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
  const { floor, parts } = prepared;
  const { budget, saved, initial } = options;
  const engine = await createPlanEngine(data, parts, options);
  if (saved) {
    engine.tape.values.set(new Float64Array(fromBase64(saved.tape).buffer));
    engine.transfer(true);
  } else {
    engine.begin(initial === undefined && startsBare(data));
    if (!(await inTimedTurns(completeStart(engine), shouldStop))) return undefined;
  }
  const cooling = new Cooling(engine, data, budget, saved?.cooling);
  const tape = (): string => toBase64(engine.tape.values.subarray(0, engine.transfer(false)));
  return {
    engine,
    cooling,
    leastValue: floor,
    save: () => ({ release: RELEASE, leastValue: floor, tape: tape(), cooling: cooling.state }),
  };
}
