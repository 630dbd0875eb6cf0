// The lazy GA (Antipov, Buzdalov and Doerr, 2021): λ, p√m and c√m are drawn from power laws in each iteration.
// Try: lambdaperm solve onemax:1000 --lambda examples/lazy-ga.mjs

/** From 1 to `most`, in proportion to k^−β. The run's state keeps the sum of those. */
function powerLaw(beta, most, { random, state }) {
  state[`${beta} ${most}`] ??= Array.from({ length: most }, (_, k) => (k + 1) ** -beta).reduce((a, b) => a + b);
  let k = 1;
  for (let left = random() * state[`${beta} ${most}`] - 1; left > 0 && k + 1 <= most; left -= k ** -beta) k++;
  return k;
}

export default function lazy(context) {
  const { lambdaBeta = 2.2, rateBeta = 1.1, biasBeta = 1.1 } = context.params;
  const root = Math.sqrt(context.moveCount);
  return {
    lambda: powerLaw(lambdaBeta, Math.min(context.n, 4096), context),
    // A mutant has at most 4096 moves on average, which cuts this law short once m passes 4096.
    mutationRate: powerLaw(rateBeta, Math.min(root, 4096 / root), context) / root,
    crossoverBias: powerLaw(biasBeta, root, context) / root,
  };
}
