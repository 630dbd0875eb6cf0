/** The time in which annealing cools once. */
export interface Round {
  start: number;
  end: number;
}

/** Without a budget the rounds double. Under one they grow fourfold and end with it, so the last gets three quarters. */
export function roundAt(clock: number, budget: number, firstRound: number): Round {
  const growth = budget < Infinity ? 4 : 2;
  let end = budget < Infinity ? budget : firstRound;
  while (end / growth >= firstRound) end /= growth;
  let start = 0;
  while (end <= clock) [start, end] = [end, end * growth];
  return { start, end };
}
