import { InputError, messageOf } from "../core/errors.ts";
import type { Notify } from "../core/notices.ts";
import type { EngineName } from "../search/engine.ts";

export function whyUnavailable(error: unknown): string {
  if (typeof WebAssembly === "undefined") return "this host has no WebAssembly";
  const cause = messageOf(error).split("\n")[0];
  if (error instanceof RangeError) return `there is not enough memory here for WebAssembly (${cause})`;
  if (/content.security|CSP|unsafe-eval|disallowed/i.test(cause)) {
    return "this host forbids compiling WebAssembly: add 'wasm-unsafe-eval' to script-src in its Content-Security-Policy, or pass wasmModule";
  }
  return `WebAssembly with SIMD does not compile here (${cause})`;
}

/** Says why TypeScript takes over, or throws if Wasm was demanded. */
export function noteFallback(
  error: unknown,
  { engine, onNotice }: { engine?: EngineName | undefined; onNotice: Notify },
): undefined {
  const reason = whyUnavailable(error);
  if (engine === "wasm") throw new InputError(`the wasm engine cannot run: ${reason}`, { cause: error });
  onNotice(`using the TypeScript engine, which gives the same results more slowly, because ${reason}`, "engine");
  return undefined;
}
