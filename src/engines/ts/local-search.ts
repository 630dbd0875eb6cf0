import { IteratedSearch } from "../../algorithms/ils/iterated-search.portable.ts";
import type { Words } from "../../core/random/words.ts";
import { stepsFor } from "../../problems/local-search/index.portable.ts";
import type { Model } from "../../problems/model.ts";
import type { LocalSearchHandle, Loop } from "../../search/engine.ts";
import { workspaceOn } from "../../search/workspace.ts";

export function createLocalSearch(
  { code, size, data }: Model,
  order: Int32Array,
  words: Words,
): LocalSearchHandle & Loop {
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
