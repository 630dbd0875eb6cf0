import type { Outcome } from "../../core/codes.portable.ts";
import { RELEASE } from "../../core/release.generated.ts";
import { fromBase64, toBase64 } from "../../core/text/base64.ts";
import type { Engine } from "../../search/engine.ts";
import type { Strategy, StrategyState } from "../strategy.ts";

/** The local search steers itself. From another release's snapshot it goes on as from a warm start. */
export class LocalSearch implements Strategy {
  readonly restarts = 0;

  constructor(
    private readonly engine: Engine,

    { localSearch: saved }: StrategyState,
  ) {
    if (saved?.release === RELEASE) engine.localSearch?.resume(new Float64Array(fromBase64(saved.tape).buffer));
  }

  advance(): Outcome {
    return this.engine.run();
  }

  save(): StrategyState {
    const state = this.engine.localSearch?.save();
    return { localSearch: state && { release: RELEASE, tape: toBase64(state) } };
  }
}
