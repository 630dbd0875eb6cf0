/** Stands for the last cycles, which close two items at a time. It is fitted to the exact means of RLS. */
const LAST_CYCLES = 0.53;
const SINGLE_DISTANCES = 12;
const WIDEST_RATIO = 1.6;
const LEAST_STAGES = 32;

/** The evaluations spent between two distances from the optimum, by the speed-up at the distance between them. */
export interface Stage {
  from: number;
  to: number;
  distance: number;
  evaluations: number;
}

/** A run on Ham, from the optimum outward. RLS spends m/d evaluations at the distance d. */
export function stagesOf(n: number, speedUpAt: (distance: number) => number): Stage[] {
  const moveCount = (n * (n - 1)) / 2;
  const stages: Stage[] = [];
  for (let from = 0, to: number; from < n; from = to) {
    const wide = Math.floor(Math.min(n, from * WIDEST_RATIO, from + n / LEAST_STAGES));
    to = from < SINGLE_DISTANCES ? from + 1 : Math.max(from + 1, wide);
    const distance = Math.round(Math.sqrt((from + 0.5) * (to + 0.5)));
    const harmonic = to === from + 1 ? 1 / to : Math.log((to + 0.5) / (from + 0.5));
    const share = from === 0 ? harmonic - LAST_CYCLES : harmonic;
    stages.push({ from, to, distance, evaluations: (moveCount * share) / speedUpAt(distance) });
  }
  return stages;
}

export function evaluationsFrom(stages: readonly Stage[], distance = Infinity): number {
  const shareOf = ({ from, to }: Stage): number => Math.max(0, Math.min(1, (distance - from) / (to - from)));
  return stages.reduce((sum, stage) => sum + shareOf(stage) * stage.evaluations, 0);
}
