// Ham on each of two orders, which have n items in all.
// Try: lambdaperm solve examples/two-orders.mjs --size 20
export default ({ n }) => {
  const half = n >> 1;
  // A delta reads the orders end to end, and each order has the items from 0 up.
  const hit = (item, position) => (item === (position < half ? position : position - half) ? 1 : 0);
  return {
    space: { permutations: [half, n - half] },
    optimum: n,
    maximize: ([first, second]) => [...first, ...second].filter(hit).length,
    delta: { exchange: (at, i, j) => hit(at(j), i) + hit(at(i), j) - hit(at(i), i) - hit(at(j), j) },
    growth: (n) => n * n,
  };
};
