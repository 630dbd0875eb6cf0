// What the Wasm engine adds for a kernel that holds a user's own function.
import type { Outcome } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import type { Model } from "../../problems/model.ts";
import { WasmEngine } from "./engine.ts";

const DIFFERENCES =
  "dividing whole numbers rounds toward zero there, and they overflow at 2^31, so give those the type number";

/** Throws unless JavaScript gives the score that the kernel gave. */
export function auditKernel(model: Model, found: number, scoreBy: (model: Model) => number): void {
  const { blackBox } = model;
  const compiled = blackBox?.compiled;
  const expected = scoreBy(model);
  if (!compiled || found === expected) return;
  scoreBy({ ...model, score: compiled.guarded.score, blackBox: { ...blackBox, gains: compiled.guarded.gains } });
  if (Math.abs(found - expected) / Math.max(Math.abs(expected), 1) <= 1e-12) return compiled.noteDrift();
  throw new InputError(
    `${compiled.source}: its arithmetic differs between the languages: ${compiled.sign * expected} in JavaScript is ${compiled.sign * found} in AssemblyScript; ${DIFFERENCES}`,
  );
}

function explainingTraps<Value>(action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    throw new InputError(
      `the compiled function stopped in Wasm (${error.message}): look for an index out of range, a whole number divided by zero, or a throw`,
      { cause: error },
    );
  }
}

export class CompiledEngine extends WasmEngine {
  override evaluateInFull(): number {
    return explainingTraps(() => super.evaluateInFull());
  }

  override run(): Outcome {
    return explainingTraps(() => super.run());
  }
}
