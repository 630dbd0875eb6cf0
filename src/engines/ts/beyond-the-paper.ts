import { fillTolerances, runMetropolis, Tolerances } from "../../algorithms/anneal/metropolis.portable.ts";
import { runMutations } from "../../algorithms/ea/mutation-loop.portable.ts";
import { Mutator } from "../../algorithms/ea/mutator.portable.ts";
import { Odds } from "../../algorithms/fast-forward/iteration-odds.portable.ts";
import { RealIteration } from "../../algorithms/fast-forward/real-iteration.ts";
import { FastForward } from "../../algorithms/fast-forward/search.portable.ts";
import { Winner } from "../../algorithms/fast-forward/winner.portable.ts";
import { WinnerOdds } from "../../algorithms/fast-forward/winner-odds.portable.ts";
import { IteratedSearch } from "../../algorithms/ils/iterated-search.portable.ts";
import { AlgorithmCode, MutationCode } from "../../core/codes.portable.ts";
import type { Words } from "../../core/random/words.ts";
import { stepsFor } from "../../problems/local-search/index.portable.ts";
import type { Model } from "../../problems/model.ts";
import { TsCandidate } from "../../search/candidate.ts";
import type { LocalSearchHandle, Loop } from "../../search/engine.ts";
import { LabelledHamParent } from "../../search/parents/labelled-ham.ts";
import type { BeyondThePaper, LoopParts } from "./engine.ts";
import { workspaceOn } from "./workspace.ts";

function createLoop({ engine, parent, sampler, workspace, slotted }: LoopParts): Loop | undefined {
  const { setup, order, best, lambdas } = engine;
  if (setup.fastForward && parent instanceof LabelledHamParent) {
    const odds = new Odds(setup.algorithm, sampler.moveCount, sampler.practical, workspace);
    const winner = new Winner(
      new WinnerOdds(setup.size, sampler.moveCount, sampler.practical, workspace),
      order,
      setup.size,
      workspace,
    );
    return new FastForward(
      new RealIteration(setup, parent, sampler, lambdas, slotted),
      odds,
      winner,
      setup.algorithm,
      setup.size,
      lambdas,
      workspace,
    );
  }
  const candidate = new TsCandidate(parent, sampler, setup.size, () => best.set(order));
  if (setup.algorithm === AlgorithmCode.Ea && setup.mutation !== MutationCode.Binomial) {
    const mutator = new Mutator(setup.mutation, setup.model.size, sampler.practical, setup, workspace);
    return { run: (slice, tally) => runMutations(candidate, mutator, slice, tally) };
  }
  if (setup.algorithm !== AlgorithmCode.Anneal) return undefined;
  const tolerances = new Float64Array(Tolerances.Count);
  fillTolerances(tolerances);
  return { run: (slice, tally) => runMetropolis(candidate, tolerances, slice, tally) };
}

function createLocalSearch({ code, size, data }: Model, order: Int32Array, words: Words): LocalSearchHandle & Loop {
  const workspace = workspaceOn(words);
  const search = new IteratedSearch(stepsFor(code, size, data, workspace), workspace, order);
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

export const BEYOND_THE_PAPER: BeyondThePaper = { localSearch: createLocalSearch, loop: createLoop };
