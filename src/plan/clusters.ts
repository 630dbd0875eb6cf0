/** The sets of items that some pairs join, each rising. An item in no pair is a set of its own. */
export function clustersOf(items: number, pairs: Iterable<readonly [number, number]>): number[][] {
  const parents = Array.from({ length: items }, (_, item) => item);
  const rootOf = (item: number): number => {
    for (; parents[item] !== item; item = parents[item]) parents[item] = parents[parents[item]];
    return item;
  };
  for (const [first, second] of pairs) parents[rootOf(first)] = rootOf(second);
  const clusters = new Map<number, number[]>();
  for (let item = 0; item < items; item++)
    if (!clusters.get(rootOf(item))?.push(item)) clusters.set(rootOf(item), [item]);
  return [...clusters.values()];
}
