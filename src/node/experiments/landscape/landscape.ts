import { checkInteger, checkKeys, checkNumber } from "../../../core/checks.ts";
import { digest } from "../../../core/digest.ts";
import { LIMITS } from "../../../core/limits.ts";
import { ham } from "../../../problems/benchmarks/ham.ts";
import { resolveSettings } from "../../../solver/solve.ts";
import {
  checkExperiment,
  EXPERIMENT_KEYS,
  type ExperimentOptions,
  type PlannedCell,
  runExperiment,
} from "../experiment.ts";
import type { JobOptions } from "../job.ts";
import { loadSource } from "../source.ts";
import { type LandscapeCell, readLandscape, writeLandscapeCsv } from "./cells.ts";
import { LANDSCAPE_FORMAT, LATTICE_STEP } from "./record.ts";

/** Each record holds two numbers for every distance. */
const MOST_SIZE = 16_384;

export interface LandscapeOptions extends ExperimentOptions, Pick<JobOptions, "variant" | "engine" | "fastForward"> {
  /** The size of Ham. */
  size: number;
  /** Where the lattice of λ ends; 3√n by default. */
  maxLambda?: number | undefined;
}

export interface LandscapeResult {
  seed: number;
  /** False after an abort. */
  complete: boolean;
  cells: LandscapeCell[];
}

/** The paper's Figure 2: the cost of an improvement on Ham for each fixed λ and distance. Writes landscape.csv. */
export async function landscape(options: LandscapeOptions): Promise<LandscapeResult> {
  checkKeys("landscape option", options, ["size", "maxLambda", "variant", "engine", "fastForward", ...EXPERIMENT_KEYS]);
  const seed = checkExperiment(options);
  const size = checkInteger("size", options.size, 2, MOST_SIZE);
  const maxLambda = checkNumber("maxLambda", options.maxLambda ?? 3 * Math.sqrt(size), 1, LIMITS.lambda);
  const { source, task, entry } = await loadSource(ham(size));
  const { engine } = options;
  const { variant, fastForward } = resolveSettings(task, {
    variant: options.variant,
    fastForward: options.fastForward,
    engine,
  });
  const cells: PlannedCell[] = [];
  for (let lambda = 1; lambda <= maxLambda; lambda *= LATTICE_STEP) {
    const seedBase = digest([seed, entry.fingerprint, "landscape", lambda, fastForward]);
    cells.push({
      key: String(lambda),
      job: {
        kind: "landscape",
        source,
        name: entry.name,
        fingerprint: entry.fingerprint,
        options: { lambda, variant, fastForward, engine },
        seedBase,
      },
      family: "landscape",
      weight: 10 + lambda ** 1.5,
    });
  }
  const manifest = { kind: "landscape" as const, settings: { seed, size, variant, fastForward }, problems: [entry] };
  const complete = await runExperiment(options, manifest, LANDSCAPE_FORMAT, cells);
  const data = readLandscape([options.out], () => undefined);
  writeLandscapeCsv(options.out, data);
  return { seed, complete, cells: data.cells };
}
