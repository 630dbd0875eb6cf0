// Ham plus a hash of the order in [0, 0.5), so that values never tie. It is solved at the target n.
// Try: lambdaperm solve examples/untied-ham.mjs --size 64 --algorithm ga --move exchange --target 64
export default ({ n }) => ({
  n,
  maximize(order) {
    let placed = 0;
    let hash = 0;
    for (let position = 0; position < n; position++) {
      placed += order[position] === position ? 1 : 0;
      hash = Math.imul(hash ^ (hash >>> 15) ^ order[position], 0x9e3779b1);
    }
    return placed + (hash >>> 0) / 2 ** 33;
  },
});
