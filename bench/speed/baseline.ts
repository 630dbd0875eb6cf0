import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";

const BINARY = "build/bench/baseline";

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

/** Compiles baseline.c, or says that there is no compiler. */
export function compileBaseline(): Baseline | undefined {
  const compiler = process.env.CC ?? "cc";
  mkdirSync("build/bench", { recursive: true });
  try {
    execFileSync(compiler, ["-O3", "-march=native", "-o", BINARY, "bench/speed/baseline.c", "-lm"]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    console.warn(`Skipping the C baseline: there is no compiler called ${compiler} (set CC).`);
    return undefined;
  }
  return runnerOf(BINARY);
}
