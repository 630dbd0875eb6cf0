import type { Algorithm } from "./algorithm.ts";
import { algorithmLabel } from "./algorithm-text.ts";
import { anneal } from "./anneal/anneal.ts";
import { ea, ga, rls } from "./climbing/climbers.ts";
import { exact } from "./exact/exact.ts";
import { ils } from "./ils/ils.ts";
import type { AlgorithmName } from "./options.ts";
import type { Identity } from "./settings.ts";

export const ALGORITHMS: Readonly<Record<AlgorithmName, Algorithm>> = { rls, ea, ga, anneal, ils, exact };

/** The algorithm of a result in words, with only the settings that apply to it. */
export function methodOf(run: Identity): string {
  const name = algorithmLabel(run) + (run.requested ? " (picked by auto)" : "");
  return ALGORITHMS[run.algorithm].takes.includes("move") ? `${name}, ${run.variant}, ${run.move} moves` : name;
}
