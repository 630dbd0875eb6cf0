export const BASELINE_PARAMS = { "steady-state": ["mu", "crossover"], "one-plus-lambda": ["offspring"] } as const;

export type BaselineName = keyof typeof BASELINE_PARAMS;
