import type { AlgorithmContext } from "./context.ts";
import { crossoverIn } from "./mating.ts";

/** The (μ+1) GA: two uniform parents, their crossover, the EA's mutation, and a worst one leaves. */
export function* steadyState({
  start,
  mutate,
  random,
  params,
  space,
}: AlgorithmContext): Generator<number[], never, number> {
  const { mu = 10, crossover } = params as { mu?: number; crossover?: string };
  const cross = crossoverIn(space, crossover);
  const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)];
  const population: { solution: number[]; score: number }[] = [];
  while (population.length < mu) {
    const solution = start();
    population.push({ solution, score: yield solution });
  }
  for (;;) {
    const solution = mutate(cross(pick(population).solution, pick(population).solution, random));
    const child = { solution, score: yield solution };
    const worst = population.reduce((least, { score }) => Math.min(least, score), Infinity);
    if (child.score >= worst) Object.assign(pick(population.filter(({ score }) => score === worst)), child);
  }
}
