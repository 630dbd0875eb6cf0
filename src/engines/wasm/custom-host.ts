import type { EngineSetup } from "../../search/engine.ts";
import { MoveList } from "../../search/move-list.ts";
import { CustomParent } from "../../search/parents/custom.ts";
import type { Turn } from "../../spaces/moves.ts";
import { auditKernel } from "./compiled.ts";
import type { CustomHost, KernelExports } from "./kernel.ts";

/** Evaluates the kernel's lists with a user's function. Make it once the run is set up, and memory has stopped growing. */
export function customHost(exports: KernelExports, { model, moveName: move }: EngineSetup): CustomHost {
  const { buffer } = exports.memory;
  const order = new Int32Array(buffer, exports.orderAddress.value, model.size);
  const parent = new CustomParent(order, model, move);
  const memory = new Int32Array(buffer);
  const parentScore = new Float64Array(buffer, exports.blockAddress.value, 1);
  const second = exports.secondOffset.value / 4;
  const list = new MoveList();
  const listAt = (address: number, length: number): MoveList => {
    list.length = 0;
    for (let at = address >> 2; list.length < length; at++) list.push(memory[at], memory[at + second]);
    return list;
  };
  let current: Turn | undefined;
  return {
    useMove(turn) {
      current = turn;
      parent.useMove(turn);
    },
    evaluateInFull: () => parent.evaluateInFull(),
    isIncremental: () => parent.isIncremental,
    evaluate(address, length) {
      const score = parent.evaluateInPlace(memory, address >> 2, second, length, parentScore[0]);
      return Number.isNaN(score) ? parent.evaluate(listAt(address, length), parentScore[0]) : score;
    },
    follow: (address, length) => parent.follow(listAt(address, length)),
    runIdleMoves: (address, most) => parent.runIdleMoves(memory, address >> 2, second, most, parentScore[0]),
    runIdleLists: (address, lengths, most) =>
      parent.runIdleLists(memory, address >> 2, second, lengths >> 2, most, parentScore[0]),
    audit: (address, length, score) =>
      auditKernel(model, score, (each) => {
        // A new parent checks its first incremental answers against the whole function.
        const fresh = new CustomParent(order, each, move);
        if (current) fresh.useMove(current);
        return address === 0 ? fresh.evaluateInFull() : fresh.evaluate(listAt(address, length), parentScore[0]);
      }),
  };
}
