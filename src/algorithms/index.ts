import type { Algorithm } from "./algorithm.ts";
import { algorithmLabel } from "./algorithm-text.ts";
import { anneal } from "./anneal/anneal.ts";
import { ea, rls } from "./ea/ea.ts";
import { exact } from "./exact/exact.ts";
import { ga } from "./ga/ga.ts";
import { GENERATORS } from "./generators/index.ts";
import { ils } from "./ils/ils.ts";
import type { AlgorithmName } from "./option.ts";
import { takes } from "./options.ts";
import type { Identity } from "./settings.ts";

export const ALGORITHMS: Readonly<Partial<Record<AlgorithmName, Algorithm>>> = {
  rls,
  ea,
  ga,
  anneal,
  ils,
  exact,
  ...GENERATORS,
};

/** The algorithm of a result in words, with only the settings that apply to it. */
export function methodOf(run: Omit<Identity, "move" | "variant"> & Record<"move" | "variant", string | null>): string {
  const name = algorithmLabel(run) + (run.requested ? " (picked by auto)" : "");
  const variant = takes(run.algorithm, "variant") ? `, ${run.variant}` : "";
  return takes(run.algorithm, "move") ? `${name}${variant}, ${run.move} moves` : name;
}
