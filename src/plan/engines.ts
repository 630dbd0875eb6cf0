import { inTimedTurns } from "../core/stages.ts";
import { noteFallback } from "../engines/fallback.ts";
import type { EngineChoice } from "../engines/index.ts";
import { embeddedModule, instanceOf } from "../engines/wasm/embedded.ts";
import { KERNEL } from "../engines/wasm/plan.generated.ts";
import type { EngineName } from "../search/engine.ts";
import type { Parts } from "./clock-input.ts";
import type { PlanData } from "./data.ts";
import { lengthOf, writeParts } from "./kernel-input.ts";
import type { Annealer } from "./search/annealer.portable.ts";
import { tsAnnealer } from "./ts-engine.ts";
import type { Caller } from "./updates/called.portable.ts";

/** The annealer, on either engine. */
export interface PlanEngine extends Pick<
  Annealer,
  | "best"
  | "bestCost"
  | "bestBreach"
  | "improvedAt"
  | "work"
  | "begin"
  | "completeStart"
  | "run"
  | "endStage"
  | "transfer"
> {
  readonly name: EngineName;
  /** At least as long as a state. */
  readonly tape: { readonly values: Float64Array };
}

/** The exports of assembly/plan.ts. */
type Exports = Pick<Annealer, "begin" | "completeStart" | "run" | "endStage" | "transfer"> & {
  memory: WebAssembly.Memory;
  reserveInput(length: number): number;
  start(): number;
} & Record<"tapeAddress" | "work" | "improvedAt" | "bestCost" | "bestBreach", () => number>;

function callerFor(data: PlanData): Caller {
  return {
    call(table, group, members, count) {
      const list = members.subarray(0, count);
      return (
        (data.tables[table].inner ?? data.tables[table]).call?.(
          Array.from(data.isOrdered ? list : list.sort()),
          group,
        ) ?? NaN
      );
    },
  };
}

export async function tsEngine(data: PlanData, parts: Parts): Promise<Annealer & PlanEngine> {
  const input = await inTimedTurns(writeParts(parts, new Float64Array(lengthOf(parts))));
  return Object.assign(await tsAnnealer(input, callerFor(data)), { name: "ts" as const });
}

async function wasmEngine(data: PlanData, parts: Parts): Promise<PlanEngine> {
  const caller = callerFor(data);
  const scoreGroup = (table: number, group: number, members: number, count: number): number =>
    caller.call(table, group, new Int32Array(exports.memory.buffer, members >>> 0, count), count);
  const instance = await instanceOf(await embeddedModule(KERNEL), { scoreGroup });
  const exports = instance.exports as unknown as Exports;
  const address = exports.reserveInput(lengthOf(parts)) >>> 0;
  await inTimedTurns(writeParts(parts, new Float64Array(exports.memory.buffer, address, lengthOf(parts))));
  const best = exports.start() >>> 0;
  return {
    name: "wasm",
    best: new Int32Array(exports.memory.buffer, best, data.items + data.groups),
    get work() {
      return exports.work();
    },
    get improvedAt() {
      return exports.improvedAt();
    },
    get bestCost() {
      return exports.bestCost();
    },
    get bestBreach() {
      return exports.bestBreach();
    },
    tape: { values: new Float64Array(exports.memory.buffer, exports.tapeAddress() >>> 0) },
    transfer: exports.transfer,
    begin: exports.begin,
    completeStart: exports.completeStart,
    run: exports.run,
    endStage: exports.endStage,
  };
}

export async function createPlanEngine(
  data: PlanData,
  parts: Parts,
  choice: Pick<EngineChoice, "engine" | "onNotice">,
): Promise<PlanEngine> {
  const wasm =
    choice.engine === "ts"
      ? undefined
      : await wasmEngine(data, parts).catch((error: unknown) => noteFallback(error, choice));
  return wasm ?? tsEngine(data, parts);
}
