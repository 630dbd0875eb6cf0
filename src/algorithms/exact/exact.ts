import { AlgorithmCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { formatCount } from "../../core/text/notation.ts";
import { MOST_FOR_DYNAMIC_PROGRAMMING, statesFor } from "../../problems/dynamic-programming.ts";
import type { Task } from "../../search/task.ts";
import { factorial, PERMUTATIONS } from "../../spaces/permutation.ts";
import type { Algorithm } from "../algorithm.ts";
import { byDynamicProgramming, Enumeration } from "./strategies.ts";

const MOST_ENUMERATED = 10;

function mostItems({ model }: Task): number {
  return model.dynamicProgram ? MOST_FOR_DYNAMIC_PROGRAMMING : MOST_ENUMERATED;
}

/** The evaluations that an exact solution takes, or Infinity where it is out of reach. */
export function exactCost(task: Task): number {
  const { size, dynamicProgram } = task.model;
  if (size > mostItems(task) || task.kind.space !== PERMUTATIONS) return Infinity;
  return dynamicProgram ? 1 + statesFor(size) : factorial(size);
}

export const exact: Algorithm = {
  name: "exact",
  code: AlgorithmCode.None,

  exhausts: true,
  checkApplies(task) {
    if (exactCost(task) === Infinity)
      throw new InputError(`exact can order at most ${mostItems(task)} items here: use auto`);
  },
  defaultBudget: () => Infinity,
  whenCutOff({ task, tally }) {
    const outcome = tally.iterations === 0 ? "is only the start" : "may not be the optimum";
    return `exact needs ${formatCount(exactCost(task))} evaluations here and was stopped before that, so the result ${outcome}: raise the limit, or use auto`;
  },
  strategy: ({ engine, tally, task: { model }, settings }, _words, saved) =>
    model.dynamicProgram
      ? byDynamicProgramming(engine, tally, model, model.dynamicProgram, settings.seed)
      : new Enumeration(engine, tally, model, saved),
};
