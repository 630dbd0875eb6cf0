// Three ordinary functions of a user's own on which plain annealing does badly.
import type { CustomInput, Delta } from "../../src/entries/index.ts";

function drawsFrom(seed: number): () => number {
  return () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
}

const listOf = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, k) => make(k));

/** 14 stops with prizes, and an item that ends the trip. Most orders skip most stops. The best is by dynamic programming. */
export function optionalStops(seed: number): { input: CustomInput; best: number } {
  const [random, home] = [drawsFrom(seed), 14];
  const points = listOf(home + 1, () => [random() * 100, random() * 100]);
  const prizes = points.map(() => 5 + random() * 50);
  const legs = points.map(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v)));
  const least = listOf(1 << home, (set) =>
    listOf(home, (k) => (set === 1 << k ? legs[home][k] - prizes[k] : Infinity)),
  );
  let best = 0;
  for (const [set, costs] of least.entries()) {
    for (const [last, cost] of costs.entries()) {
      best = Math.min(best, cost + legs[last][home]);
      for (let next = 0; next < home; next++) {
        const grown = set | (1 << next);
        if (grown > set) least[grown][next] = Math.min(least[grown][next], cost + legs[last][next] - prizes[next]);
      }
    }
  }
  function minimize(order: number[]): number {
    let cost = 0;
    let at = home;
    for (let k = 0; order[k] !== home; at = order[k++]) cost += legs[at][order[k]] - prizes[order[k]];
    return cost + legs[at][home];
  }
  return { input: { n: home + 1, minimize }, best };
}

/** A path through 500 numbers, with a right `delta` for the move that suits it least. */
export function pathWithExchanges(seed: number): { input: CustomInput; best: number } {
  const [random, n] = [drawsFrom(seed), 500];
  const numbers = listOf(n, () => Math.floor(random() * 1000));
  const leg = (a: number, b: number): number => Math.abs(numbers[a] - numbers[b]);
  const legsAt = (at: (position: number) => number, position: number, item: number): number =>
    (position > 0 ? leg(at(position - 1), item) : 0) + (position < n - 1 ? leg(item, at(position + 1)) : 0);
  const exchange: Delta = (at, i, j) => {
    const [a, b] = [at(i), at(j)];
    const shared = j - i === 1 ? 2 * leg(a, b) : 0;
    return legsAt(at, i, b) + legsAt(at, j, a) - legsAt(at, i, a) - legsAt(at, j, b) + shared;
  };
  function minimize(order: number[]): number {
    let length = 0;
    for (let k = 1; k < n; k++) length += leg(order[k - 1], order[k]);
    return length;
  }
  return { input: { n, minimize, delta: { exchange } }, best: Math.max(...numbers) - Math.min(...numbers) };
}

/** 500 items, each near its place in a curve, so that late in a run only short moves gain. The best is by sorting. */
export function curve(seed: number): { input: CustomInput; best: number } {
  const [random, n] = [drawsFrom(seed), 500];
  const numbers = listOf(n, () => Math.floor(random() * 1e4));
  function minimize(order: number[]): number {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += (numbers[order[k]] - 20 * k) ** 2;
    return sum;
  }
  return { input: { n, minimize }, best: minimize(listOf(n, (k) => k).sort((a, b) => numbers[a] - numbers[b])) };
}
