import { ProblemCode } from "../core/codes.portable.ts";
import type { Engines } from "./index.ts";
import { TsEngine } from "./ts/engine.ts";
import { CompiledEngine } from "./wasm/compiled.ts";
import { customHost } from "./wasm/custom-host.ts";
import { WasmEngine } from "./wasm/engine.ts";
import { KERNEL } from "./wasm/lambdaperm.generated.ts";

export const ALL_ENGINES: Engines = {
  binary: KERNEL,
  wasm(kernel, setup) {
    const engine = new (setup.model.blackBox?.compiled?.kernel ? CompiledEngine : WasmEngine)(kernel, setup);
    const { code } = setup.model;
    if (code === ProblemCode.Custom || code === ProblemCode.RuledTour)
      kernel.host.custom = customHost(kernel.exports, setup);
    return engine;
  },
  ts: (setup) => new TsEngine(setup),
};
