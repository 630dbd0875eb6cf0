import { unpack } from "./unpack.ts";

const compiled = new Map<string, Promise<WebAssembly.Module>>();

/** Compiles an embedded binary, once. It rejects where Wasm or its SIMD is missing or forbidden. */
export async function embeddedModule(binary: string): Promise<WebAssembly.Module> {
  const module = compiled.get(binary) ?? WebAssembly.compile(unpack(binary));
  compiled.set(binary, module);
  return module;
}

type Instantiate = (module: WebAssembly.Module, imports: WebAssembly.Imports) => WebAssembly.Instance;

/**
 * At once where that is allowed, which some browsers refuse for a large module. While Node 20 awaits nothing but an
 * instance, it can deadlock with its optimising compiler.
 */
export async function instanceOf(
  module: WebAssembly.Module,
  host: WebAssembly.ModuleImports,
  atOnce: Instantiate = (...given) => new WebAssembly.Instance(...given),
): Promise<WebAssembly.Instance> {
  const outOfMemory = (): never => {
    throw new RangeError("the memory cannot grow");
  };
  const imports = { host: { ...host, outOfMemory } };
  try {
    return atOnce(module, imports);
  } catch {
    return WebAssembly.instantiate(module, imports);
  }
}
