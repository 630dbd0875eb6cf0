import type { EngineSetup } from "../engine.ts";
import { customParent } from "../ts/custom.ts";
import { MoveList } from "../ts/move-list.ts";
import type { CustomHost, KernelExports } from "./kernel.ts";

/** Prices the kernel's lists with a user's function. Make it once the run is set up, and memory has stopped growing. */
export function customHost(exports: KernelExports, { model, move }: EngineSetup): CustomHost {
  const { buffer } = exports.memory;
  const parent = customParent(new Int32Array(buffer, exports.orderAddress.value, model.size), model, move);
  const memory = new Int32Array(buffer);
  const parentScore = new Float64Array(buffer, exports.tallyAddress.value, 1);
  const second = exports.secondOffset.value / 4;
  const list = new MoveList();
  return {
    adopt: () => parent.adopt(),
    price: (address, length) => {
      list.length = 0;
      for (let at = address >> 2; list.length < length; at++) list.push(memory[at], memory[at + second]);
      return parent.price(list, parentScore[0]);
    },
  };
}
