import { atOnce, inTimedTurns } from "../core/stages.ts";
import { noteFallback } from "../engines/fallback.ts";
import type { EngineChoice } from "../engines/index.ts";
import { workspaceOn } from "../engines/ts/workspace.ts";
import { embeddedModule, instanceOf } from "../engines/wasm/kernel.ts";
import { KERNEL } from "../engines/wasm/plan.generated.ts";
import type { EngineName } from "../search/engine.ts";
import type { PlanData } from "./data.ts";
import { lengthOf, type Parts, writeParts } from "./kernel-input.ts";
import { Annealer } from "./search/annealer.portable.ts";
import { Input } from "./search/input.portable.ts";
import { isOrdered } from "./terms/index.ts";
import type { Caller } from "./updates/called.portable.ts";

/** The annealer, on either engine. */
export interface PlanEngine extends Pick<
  Annealer,
  "best" | "bestCost" | "bestBreach" | "improvedAt" | "work" | "run" | "endStage" | "transfer"
> {
  readonly name: EngineName;
  /** At least as long as a state. */
  readonly tape: { readonly values: Float64Array };
}

/** The exports of assembly/plan.ts. */
type Exports = Pick<Annealer, "begin" | "run" | "endStage" | "transfer"> & {
  memory: WebAssembly.Memory;
  reserveInput(length: number): number;
  start(): number;
} & Record<"tapeAddress" | "work" | "improvedAt" | "bestCost" | "bestBreach", () => number>;

function callerFor(data: PlanData): Caller {
  const hasOrder = isOrdered(data);
  return {
    call(table, group, members, count) {
      const list = members.subarray(0, count);
      return data.tables[table].call?.(Array.from(hasOrder ? list : list.sort()), group) ?? NaN;
    },
  };
}

export function tsAnnealer(data: PlanData, parts: Parts): Annealer {
  const unused = (): never => {
    throw new Error("the annealer draws its own random numbers");
  };
  const input = new Input(
    atOnce(writeParts(parts, new Float64Array(lengthOf(parts)))),
    workspaceOn({ next: unused, below: unused, fraction: unused }),
  );
  const annealer = new Annealer(input, callerFor(data));
  annealer.begin();
  return annealer;
}

async function wasmEngine(data: PlanData, parts: Parts): Promise<PlanEngine & Pick<Annealer, "begin">> {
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
  wasm?.begin();
  return wasm ?? Object.assign(tsAnnealer(data, parts), { name: "ts" as const });
}
