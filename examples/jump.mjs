// Jump (Droste, Jansen and Wegener): OneMax with a valley of `gap` bits before the optimum. The data may give the gap.
// Try: lambdaperm solve examples/jump.mjs --size 20 --algorithm ea
export default ({ n, data: [gap = 3] = [] }) => ({
  n,
  space: "bits",
  optimum: n + gap,
  maximize(bits) {
    let ones = 0;
    for (const bit of bits) ones += bit;
    return ones <= n - gap || ones === n ? ones + gap : n - ones;
  },
});
