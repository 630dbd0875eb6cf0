import { type Imports, instantiateSync } from "@assemblyscript/loader";
import type { MoveCode, Outcome } from "../../core/codes.portable.ts";
import { MOVE_NAMES, MOVES, type Turn, turnOf } from "../../spaces/moves.ts";
import { instanceOf } from "./embedded.ts";

/** The exports of assembly/boundary.ts and assembly/index.ts, which explain them. */
export type KernelExports = {
  memory: WebAssembly.Memory;

  useMove(move: MoveCode, blockLength: number): void;
  start(): boolean;
  evaluateInFull(): number;
  run(): Outcome;
  publish(): void;
  resume(length: number): void;
  setUnused(words: number, moves: number): void;
  discardMoves(count: number): void;
} & Record<"begin" | "save" | `${"tape" | "best" | "passedOver" | "positions" | "regions"}Address`, () => number> &
  Record<"wordCursor" | "unusedWords" | "moveCursor" | "unusedMoves", () => number> &
  Record<
    `${"order" | "plan" | "block" | "wordGenerator" | "moveGenerator" | "slotGenerator"}Address` | "secondOffset",
    { value: number }
  >;

/** What the kernel calls for a user's function. */
export interface CustomHost {
  evaluateInFull(): number;
  evaluate(list: number, length: number): number;
  useMove(turn: Turn): void;
  follow(list: number, length: number): void;
  isIncremental(): boolean;
  runIdleMoves(list: number, most: number): number;
  runIdleLists(list: number, lengths: number, most: number): number;
  audit(list: number, length: number, score: number): void;
}

/** An instance of the kernel. It serves one run at a time. */
export interface Kernel {
  readonly module: object;
  readonly exports: KernelExports;
  readonly host: { custom?: CustomHost };
}

/** Wasm memory never shrinks, so only small instances are kept for the next run. */
const MOST_IDLE_BYTES = 8 * 2 ** 20;
const MOST_IDLE = 4;

const idle: Kernel[] = [];

export async function acquireKernel(module: WebAssembly.Module): Promise<Kernel> {
  const index = idle.findIndex((kernel) => kernel.module === module);
  if (index >= 0) return idle.splice(index, 1)[0];
  const host: Kernel["host"] = {};
  const imports = {
    evaluateCustomInFull: () => host.custom?.evaluateInFull(),
    evaluateCustom: (list: number, length: number) => host.custom?.evaluate(list, length),
    followCustom: (list: number, length: number) => host.custom?.follow(list, length),
    runCustomMoves: (list: number, most: number) => host.custom?.runIdleMoves(list, most),
    runCustomLists: (list: number, lengths: number, most: number) => host.custom?.runIdleLists(list, lengths, most),
    useCustomMove: (code: MoveCode) =>
      host.custom?.useMove(turnOf(MOVE_NAMES.find((name) => MOVES[name].code === code) ?? "exchange")),
    isCustomIncremental: () => host.custom?.isIncremental(),
    auditCustom: (list: number, length: number, score: number) => host.custom?.audit(list, length, score),
  };
  // The loader's own asynchronous call would make Node load its fetch client.
  const instance = await instanceOf(module, imports, (_, all) => instantiateSync(module, all as Imports).instance);
  return { module, exports: instance.exports as unknown as KernelExports, host };
}

export function releaseKernel(kernel: Kernel): void {
  kernel.host.custom = undefined;
  if (kernel.exports.memory.buffer.byteLength > MOST_IDLE_BYTES) return;
  // The oldest gives way, or instances of one module would keep out those of the next.
  if (idle.push(kernel) > MOST_IDLE) idle.shift();
}
