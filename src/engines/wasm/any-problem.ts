import { ProblemCode } from "../../core/codes.portable.ts";
import type { EngineSetup } from "../../search/engine.ts";
import { CompiledEngine } from "./compiled.ts";
import { customHost } from "./custom-host.ts";
import { WasmEngine } from "./engine.ts";
import type { Kernel } from "./kernel.ts";

/** Also for a user's function, compiled or not. */
export function wasmEngineFor(kernel: Kernel, setup: EngineSetup): WasmEngine {
  const engine = new (setup.model.blackBox?.compiled?.kernel ? CompiledEngine : WasmEngine)(kernel, setup);
  const { code } = setup.model;
  if (code === ProblemCode.Custom || code === ProblemCode.RuledTour)
    kernel.host.custom = customHost(kernel.exports, setup);
  return engine;
}
