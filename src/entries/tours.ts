// lambdaperm/tours: a solver made of the tour, the two algorithms that `auto` picks for it, and a kernel to match.
import { pickAlgorithm } from "../algorithms/auto.ts";
import { exact } from "../algorithms/exact/exact.ts";
import { ils } from "../algorithms/ils/ils.ts";
import type { SpecialOption } from "../algorithms/options.ts";
import {
  type Arranged,
  type ArrangeOptions as AllOptions,
  type Arranger,
  arrangeWith,
} from "../arrange/arrange-with.ts";
import { needsMainEntry } from "../core/errors.ts";
import { WasmEngine } from "../engines/wasm/engine.ts";
import { KERNEL } from "../engines/wasm/tours.generated.ts";
import { tspKind } from "../problems/tsp/tsp.ts";
import type { Parts } from "../solver/resolve.ts";
import { solveWith } from "../solver/solve-with.ts";

export { InputError } from "../core/errors.ts";
export type { Arranged };
export type { ArrangeProgress } from "../arrange/arrange-with.ts";

export type ArrangeOptions<Item> = Omit<
  AllOptions<Item>,
  "minimize" | "maximize" | "algorithm" | SpecialOption | "engine" | "concurrency"
> & { algorithm?: "auto" | undefined };

const PARTS: Parts = {
  kindOf(problem) {
    if (problem.type !== "tsp") throw needsMainEntry(`the problem ${problem.type}`);
    return tspKind;
  },
  algorithms: { ils, exact },
  pick: pickAlgorithm,
  engines: { binary: KERNEL, wasm: (kernel, setup) => new WasmEngine(kernel, setup) },
};

const TOURS: Arranger = {
  solve: (problem, options) => solveWith(PARTS, problem, options),
  custom() {
    throw needsMainEntry("minimize or maximize, a function of the whole order,");
  },
};

/** Puts your own objects in the order of a short tour, through their coordinates or by `distance`. */
export function arrange<Item>(items: Iterable<Item>, options: ArrangeOptions<Item> = {}): Promise<Arranged<Item>> {
  return arrangeWith(TOURS, items, options);
}
