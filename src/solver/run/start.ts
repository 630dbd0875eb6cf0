import type { Words } from "../../core/random/words.ts";
import type { Stages } from "../../core/stages.ts";
import type { Engine } from "../../search/engine.ts";
import { assignLabels } from "../../search/labels.ts";
import type { Task } from "../../search/task.ts";

/** Puts the first solution into an engine. */
export function* makeStart(engine: Engine, { kind, model }: Task, words: Words, initial?: ArrayLike<number>): Stages {
  const { order, positions, best } = engine;
  // The local search builds its own start. Until then the order of the input is as good as any, and often better.
  if (initial === undefined && engine.localSearch) for (let k = 0; k < order.length; k++) order[k] = k;
  else if (initial === undefined) yield* kind.space.randomise(order, words);
  else if (model.coding) model.coding.encode(initial, order);
  else order.set(initial);
  if (positions.length > 0) yield* assignLabels(order, positions);
  if (best.length > 0) best.set(order);
}
