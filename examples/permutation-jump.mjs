// Jump on permutations (Doerr, Ghannane and Ibn Brahim, 2022), from its local optimum: `gap` items are out of place.
// Try: lambdaperm solve examples/permutation-jump.mjs:gap=3 --size 8 --algorithm ea
function countCycles(order) {
  const seen = new Set();
  let cycles = 0;
  for (const first of order) {
    if (!seen.has(first)) cycles++;
    for (let item = first; !seen.has(item); item = order[item]) seen.add(item);
  }
  return cycles;
}

/** Uniform among the orders with exactly `gap` items out of place. */
function localOptimum(n, gap, random) {
  const pick = (list) => list.splice(Math.floor(random() * list.length), 1)[0];
  const order = Array.from({ length: n }, (_, item) => item);
  const free = [...order];
  const places = Array.from({ length: gap }, () => pick(free));
  do {
    const items = [...places];
    for (const place of places) order[place] = pick(items);
  } while (places.some((place) => order[place] === place));
  return order;
}

export default ({ n, params: { gap = 3 } }) => {
  if (!(gap >= 2 && gap <= n)) throw new Error(`gap must be from 2 to ${n}`);
  return {
    n,
    maximize(order) {
      let placed = 0;
      for (let position = 0; position < n; position++) if (order[position] === position) placed++;
      return placed <= n - gap || placed === n ? gap + placed : n - placed;
    },
    optimum: n + gap,
    start: (random) => localOptimum(n, gap, random),
    watch: { cycles: countCycles },
  };
};
