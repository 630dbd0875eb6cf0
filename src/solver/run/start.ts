import type { Words } from "../../core/random/words.ts";
import { inChunks, type Stages } from "../../core/stages.ts";
import type { Model } from "../../problems/model.ts";
import type { Engine } from "../../search/engine.ts";
import { assignLabels } from "../../search/labels.ts";
import { exchange } from "../../spaces/moves.ts";

/** A uniform permutation, or uniform bits. Stored sweeps are checked against it, so it must never change. */
export function randomise(order: Int32Array, words: Words, { defaultMove }: Model): Stages {
  const bits = defaultMove === "flip";
  return inChunks(order.length, (from, to) => {
    for (let k = from; k < to; k++) {
      order[k] = bits ? words.next() >>> 31 : k;
      if (!bits) exchange(order, k, words.below(k + 1));
    }
  });
}

/** Puts the first solution into an engine. */
export function* makeStart(engine: Engine, model: Model, words: Words, initial?: ArrayLike<number>): Stages {
  const { order, positions, best } = engine;
  // The local search builds its own start. Until then the order of the input is as good as any, and often better.
  if (initial === undefined && engine.localSearch) for (let k = 0; k < order.length; k++) order[k] = k;
  else if (initial === undefined) yield* randomise(order, words, model);
  else if (model.coding) model.coding.encode(initial, order);
  else order.set(initial);
  if (positions.length > 0) yield* assignLabels(order, positions);
  if (best.length > 0) best.set(order);
}
