import { log } from "../../../core/math.portable.ts";
import { freshStream, Stream } from "../../../core/random/generator.ts";
import { hamKind } from "../../../problems/benchmarks/ham.ts";
import { oneMaxKind } from "../../../problems/benchmarks/one-max.ts";
import type { Problem } from "../../../problems/index.ts";
import type { KnownOptimum } from "../../../problems/kind.ts";
import { OneFifthRule } from "./one-fifth.ts";
import { optimalOnHam } from "./optimal.ts";
import { capped, type LambdaByValue, type Policy } from "./policy.ts";
import { PowerLaw, powerLawMixture } from "./power-law.ts";
import { RollbackRule } from "./rollback.ts";
import { spreadCap, SpreadRule } from "./spread.ts";

const FACTOR = 1.5;
const BETA = 2.5;

const twiceLog = (count: number): number => 2 * log(count + 1);

function constant(lambda: number): LambdaByValue {
  return () => lambda;
}

/** By name, so that a bundle of the GA holds no other problem. */
function theoryOf(problem: Problem): KnownOptimum["theory"] {
  if (problem.type === "ham") return hamKind.optimum?.(problem)?.theory;
  return problem.type === "onemax" ? oneMaxKind.optimum?.(problem)?.theory : undefined;
}

export const POLICIES = {
  log: { parameters: ["max"], schedule: ({ problem }) => constant(twiceLog(problem.n)) },
  "log-moves": { parameters: ["max"], schedule: ({ moveCount }) => constant(twiceLog(moveCount)) },
  "one-fifth": {
    parameters: ["factor", "max"],
    control: ({ factor = FACTOR, max }, { problem }, saved) =>
      new OneFifthRule(factor, max ?? capped(problem.n), saved),
  },
  "one-fifth-log": {
    parameters: ["factor", "max"],
    control: ({ factor = FACTOR, max }, { problem }, saved) =>
      new OneFifthRule(factor, max ?? capped(twiceLog(problem.n)), saved),
  },
  "one-fifth-rollback": {
    parameters: ["factor", "max"],
    control: ({ factor = FACTOR, max }, { problem }, saved) =>
      new RollbackRule(factor, max ?? capped(problem.n), saved),
  },
  optimal: {
    parameters: ["max"],
    domain: { name: "Ham", includes: ({ type }) => type === "ham" },
    schedule: ({ problem }) => optimalOnHam(problem.n),
  },
  "power-law": {
    parameters: ["beta", "max"],
    control({ beta = BETA, max }, { problem, seed, fastForward }, saved) {
      const cap = Math.floor(max ?? capped(problem.n));
      if (fastForward) return powerLawMixture(beta, cap);
      return new PowerLaw(beta, cap, saved?.words ?? freshStream(seed, Stream.Policy), saved?.upcoming);
    },
  },
  spread: {
    parameters: ["max"],
    counts: true,
    control: ({ max }, { problem }, saved) => new SpreadRule(max ?? capped(spreadCap(problem.n)), saved),
  },
  theory: {
    parameters: ["max"],
    domain: { name: "Ham and OneMax", includes: (problem) => theoryOf(problem) !== undefined },
    schedule: ({ problem }) => theoryOf(problem)!.lambdaAt,
  },
} satisfies Record<string, Policy>;

export type PolicyName = keyof typeof POLICIES;

export const POLICY_NAMES = Object.keys(POLICIES) as PolicyName[];
