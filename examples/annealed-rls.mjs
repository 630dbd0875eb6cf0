// An algorithm of your own: RLS that accepts a small loss now and then. Each yield is one evaluation.
// Try: lambdaperm solve ham:50 --algorithm examples/annealed-rls.mjs:temperature=0.05
export default function* annealedRls({ start, mutate, random, params: { temperature = 0.1 } }) {
  let parent = start();
  let score = yield parent;
  for (;;) {
    const child = mutate(parent, 1);
    const childScore = yield child;
    if (childScore >= score + temperature * Math.log(random())) [parent, score] = [child, childScore];
  }
}
