// Bits of which half are ones, and the agreement with a target of that weight.
// Try: lambdaperm solve examples/fixed-weight.mjs --size 64 --algorithm rls
export default ({ n }) => {
  const ones = n >> 1;
  const agreement = (bit, position) => (bit === (position < ones ? 1 : 0) ? 1 : 0);
  return {
    n,
    space: { ones },
    optimum: n,
    maximize: (bits) => bits.reduce((sum, bit, position) => sum + agreement(bit, position), 0),
    delta: {
      exchange: (at, i, j) => agreement(at(j), i) + agreement(at(i), j) - agreement(at(i), i) - agreement(at(j), j),
    },
    growth: (n) => n * n,
  };
};
