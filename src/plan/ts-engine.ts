// The search in TypeScript. The single file for pages fetches this one only when it is needed.
import { hostMemory } from "./host-memory.ts";
import { Annealer } from "./search/annealer.portable.ts";
import { Input } from "./search/input.portable.ts";
import type { Caller } from "./updates/called.portable.ts";

export async function tsAnnealer(input: Float64Array, caller: Caller): Promise<Annealer> {
  return new Annealer(new Input(input, hostMemory()), caller);
}
