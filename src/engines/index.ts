import { InputError, needsMainEntry } from "../core/errors.ts";
import type { Notify } from "../core/notices.ts";
import { RELEASE } from "../core/release.generated.ts";
import type { Engine, EngineName, EngineSetup } from "../search/engine.ts";
import { noteFallback, whyUnavailable } from "./fallback.ts";
import { embeddedModule } from "./wasm/embedded.ts";
import { acquireKernel, type Kernel } from "./wasm/kernel.ts";

/** The engines that a solver is made with. */
export interface Engines {
  /** A kernel, as `unpack` takes it. */
  readonly binary: string;
  wasm(kernel: Kernel, setup: EngineSetup): Engine;
  ts?(setup: EngineSetup): Engine;
}

export interface EngineChoice {
  /** Left out, Wasm is used where it works and TypeScript elsewhere. */
  engine?: EngineName;
  wasmModule?: object;
  onNotice: Notify;
  /** Told how long it took to unpack and compile the kernel, which only its first run has to wait for. */
  onLoaded?(milliseconds: number): void;
}

async function kernelFromHost(module: object): Promise<Kernel> {
  const wrong = "wasmModule must be a WebAssembly.Module compiled from this release's lambdaperm.wasm";
  if (typeof WebAssembly === "undefined" || !(module instanceof WebAssembly.Module)) throw new InputError(wrong);
  const [release] = WebAssembly.Module.customSections(module, "lambdaperm-release");
  if (!release || new TextDecoder().decode(release) !== RELEASE) throw new InputError(wrong);
  return acquireKernel(module);
}

export async function createEngine(
  { binary, wasm, ts }: Engines,
  setup: EngineSetup,
  choice: EngineChoice,
): Promise<Engine> {
  if (choice.engine === "ts") {
    if (!ts) throw needsMainEntry("the TypeScript engine");
    return ts(setup);
  }
  const compiled = setup.model.blackBox?.compiled;
  if (choice.wasmModule !== undefined) {
    if (compiled)
      choice.onNotice(
        `wasmModule stands in for the kernel of ${compiled.source}, so that runs as JavaScript`,
        "engine",
      );
    return wasm(await kernelFromHost(choice.wasmModule), setup);
  }
  let kernel: Kernel | undefined;
  try {
    const start = performance.now();
    kernel = await acquireKernel(await embeddedModule(compiled?.kernel ?? binary));
    choice.onLoaded?.(performance.now() - start);
    return wasm(kernel, setup);
  } catch (error) {
    if (kernel && !(error instanceof RangeError)) throw error;
    if (!ts && !choice.engine)
      throw needsMainEntry(`${whyUnavailable(error)}; and the TypeScript engine, which needs no Wasm,`);
    noteFallback(error, choice);
    return ts!(setup);
  }
}
