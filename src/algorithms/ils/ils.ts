import { AlgorithmCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { fromBase64, toBase64 } from "../../core/text/base64.ts";
import { type Algorithm, usualBudget } from "../algorithm.ts";

export const ils: Algorithm = {
  name: "ils",
  code: AlgorithmCode.LocalSearch,

  timesPreparation: true,
  checkApplies({ problem, kind }) {
    if (!kind.localSearch) throw new InputError(`ils has no steps for ${problem.name}: use auto`);
  },
  warning: ({ problem, kind, model }) => kind.localSearch?.(problem, model).weakness,
  defaultBudget: (task) => task.kind.localSearch?.(task.problem, task.model).budget ?? usualBudget(task),
  // It steers itself. From another release's snapshot it goes on as from a warm start.
  strategy({ engine }, _words, { localSearch: saved }) {
    const search = engine.localSearch;
    if (saved?.release === RELEASE) search?.resume(new Float64Array(fromBase64(saved.tape).buffer));
    return {
      advance: () => engine.run(),
      save: () => ({ localSearch: search && { release: RELEASE, tape: toBase64(search.save()) } }),
    };
  },
};
