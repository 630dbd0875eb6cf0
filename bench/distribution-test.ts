import { walkTogether } from "../src/node/experiments/statistics.ts";

/** The two-sample Kolmogorov–Smirnov test, by its limiting distribution. */
export function distributionTest(first: ArrayLike<number>, second: ArrayLike<number>): { distance: number; p: number } {
  let gap = 0;
  let distance = 0;
  walkTogether(first, second, (a, b) => {
    gap += a / first.length - b / second.length;
    distance = Math.max(distance, Math.abs(gap));
  });
  const scaled = distance * Math.sqrt((first.length * second.length) / (first.length + second.length));
  let p = 0;
  for (let k = 1; k <= 100; k++) p += (k % 2 === 1 ? 2 : -2) * Math.exp(-2 * (k * scaled) ** 2);
  return { distance, p: scaled < 0.2 ? 1 : Math.min(1, p) };
}
