import { formatSeconds } from "../base/notation.ts";
import { warn } from "./terminal.ts";

/** Rough seconds for one plain run on Ham: evaluations as the experiments show them, at a typical cost. */
export function plainHamSeconds(n: number, algorithm: string): number {
  if (algorithm === "ga") return 2.3 * n * n * Math.log(n) * 5e-9;
  return n * n * Math.log(n) * (algorithm === "ea" ? 5e-9 : 0.7e-9);
}

export function hintAtFastForward(seconds: number): void {
  if (seconds < 3600) return;
  warn(
    `making every evaluation will take roughly ${formatSeconds(seconds)}; --fast-forward simulates the runtimes far sooner`,
  );
}
