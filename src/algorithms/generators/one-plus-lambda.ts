import type { AlgorithmContext } from "./context.ts";

/** The (1+λ) EA: the best of so many mutants replaces the parent if it is at least as good. */
export function* onePlusLambda({ start, mutate, params }: AlgorithmContext): Generator<number[], never, number> {
  const { offspring = 8 } = params as { offspring?: number };
  let parent = start();
  let score = yield parent;
  for (;;) {
    let best = parent;
    for (let made = 0; made < offspring; made++) {
      const child = mutate(parent);
      const childScore = yield child;
      if (childScore >= score) [best, score] = [child, childScore];
    }
    parent = best;
  }
}
