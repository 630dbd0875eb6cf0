import { InputError } from "../../base/errors.ts";
import { ProblemCode } from "../../portable/codes.ts";
import { stepsFor } from "../../portable/local-search/index.ts";
import { IteratedSearch } from "../../portable/local-search/iterated-search.ts";
import { TourSteps } from "../../portable/local-search/tour/tour-steps.ts";
import type { Model } from "../../problems/model.ts";
import type { Words } from "../../random/words.ts";
import type { Engine, LocalSearchHandle } from "../engine.ts";

/** The build defines it for bundlers, so that a page with only tours loads no second copy of the other steps. */
declare const FOR_BUNDLERS: true | undefined;

const tourStepsFor: typeof stepsFor = (problem, size, data, workspace) => {
  if (problem === ProblemCode.Tsp) return new TourSteps(size, data, workspace);
  throw new InputError("without Wasm, this bundle must also use the function that makes the problem");
};

let bundledSteps = typeof FOR_BUNDLERS === "undefined" ? stepsFor : tourStepsFor;

/** Marks an export whose problems need more than the steps for tours. A bundler drops the call with the export. */
export function needingAllSteps<Maker>(maker: Maker): Maker {
  bundledSteps = stepsFor;
  return maker;
}

export function createLocalSearch(
  { code, size, data }: Model,
  order: Int32Array,
  words: Words,
): LocalSearchHandle & Pick<Engine, "run"> {
  const workspace: Workspace = {
    ints: (length) => new Int32Array(length),
    floats: (length) => new Float64Array(length),
    below: (bound) => words.below(bound),
    fraction: () => words.fraction(),
    addScaled(sums, terms, weight, length) {
      for (let k = 0; k < length; k++) sums[k] += weight * terms[k];
    },
  };
  const search = new IteratedSearch(bundledSteps(code, size, data, workspace), workspace, order);
  return {
    run: (slice, tally) => search.run(slice, tally),
    publish: () => search.publish(),
    save: () => search.tape.values.subarray(0, search.save()),
    resume(state) {
      search.tape.values.set(state);
      search.resume(state.length);
    },
  };
}
