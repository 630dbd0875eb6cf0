// A λ policy that waits longer before each rise. Try: lambdaperm solve ham:1000 --algorithm ga:examples/policy.mjs
export default ({ lambda, improved, state }) => {
  state.failures = improved ? 0 : (state.failures ?? 0) + 1;
  if (improved) return Math.max(6, lambda - 1);
  if (state.failures < 4 * lambda) return Math.max(6, lambda);
  state.failures = 0;
  return Math.min(lambda + 1, 20);
};
