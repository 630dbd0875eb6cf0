import { InputError, messageOf } from "../base/errors.ts";
import { RELEASE } from "../base/release.generated.ts";
import type { Engine, EngineName, EngineSetup } from "./engine.ts";
import { TsEngine } from "./ts/engine.ts";
import { WasmEngine } from "./wasm/engine.ts";
import { acquireKernel, embeddedModule, type Kernel } from "./wasm/kernel.ts";

export interface EngineChoice {
  /** Left out, Wasm is used where it works and TypeScript elsewhere. */
  engine?: EngineName;
  wasmModule?: object;
  onNotice(message: string): void;
}

function whyUnavailable(error: unknown): string {
  if (typeof WebAssembly === "undefined") return "this host has no WebAssembly";
  const cause = messageOf(error).split("\n")[0];
  if (/content.security|CSP|unsafe-eval|disallowed/i.test(cause)) {
    return "this host forbids compiling WebAssembly: add 'wasm-unsafe-eval' to script-src in its Content-Security-Policy, or pass wasmModule";
  }
  return `WebAssembly with SIMD does not compile here (${cause})`;
}

async function kernelFromHost(module: object): Promise<Kernel> {
  const wrong = "wasmModule must be a WebAssembly.Module compiled from this release's lambdaperm.wasm";
  if (typeof WebAssembly === "undefined" || !(module instanceof WebAssembly.Module)) throw new InputError(wrong);
  const [release] = WebAssembly.Module.customSections(module, "lambdaperm-release");
  if (!release || new TextDecoder().decode(release) !== RELEASE) throw new InputError(wrong);
  return acquireKernel(module);
}

export async function createEngine(setup: EngineSetup, choice: EngineChoice): Promise<Engine> {
  if (choice.engine === "ts") return new TsEngine(setup);
  if (choice.wasmModule !== undefined) return new WasmEngine(await kernelFromHost(choice.wasmModule), setup);
  let module: WebAssembly.Module;
  try {
    module = await embeddedModule();
  } catch (error) {
    const reason = whyUnavailable(error);
    if (choice.engine === "wasm") throw new InputError(`the wasm engine cannot run: ${reason}`, { cause: error });
    choice.onNotice(`using the TypeScript engine, which gives the same results more slowly, because ${reason}`);
    return new TsEngine(setup);
  }
  return new WasmEngine(await acquireKernel(module), setup);
}
