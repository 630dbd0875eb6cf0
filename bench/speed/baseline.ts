import { execFileSync } from "node:child_process";
import { compileC } from "../compile-c.ts";

export interface HamCase {
  algorithm: "rls" | "ea" | "ga";
  n: number;
  /** How many positions are right at the start. */
  placed?: number;
  maxEvaluations?: number;
}

export type Baseline = (job: HamCase, seed: number, runs?: number) => { evaluations: number; seconds: number };

function runnerOf(program: string, ...leading: string[]): Baseline {
  return ({ algorithm, n, placed = 0, maxEvaluations = Number.MAX_SAFE_INTEGER }, seed, runs = 1) => {
    const args = [...leading, algorithm, n, placed, maxEvaluations, seed, runs].map(String);
    const [evaluations, seconds] = execFileSync(program, args, { encoding: "utf8" }).split(" ").map(Number);
    return { evaluations, seconds };
  };
}

export const plainJavaScript = runnerOf(process.execPath, "bench/speed/baseline.js");

export function compileBaseline(macro?: "REVERSED" | "BITS"): Baseline | undefined {
  const binary = compileC("bench/speed/baseline.c", macro);
  return binary === undefined ? undefined : runnerOf(binary);
}
