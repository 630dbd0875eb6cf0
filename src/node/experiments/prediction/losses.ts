/** Chances below this are dropped. */
const NEGLIGIBLE = 1e-11;

/** A distribution on the whole numbers from `least` on. */
export interface Distribution {
  least: number;
  chances: number[];
}

function trimmed({ least, chances }: Distribution): Distribution {
  const first = chances.findIndex((chance) => chance > NEGLIGIBLE);
  const last = chances.findLastIndex((chance) => chance > NEGLIGIBLE);
  return { least: least + first, chances: chances.slice(first, last + 1) };
}

/** Entry k is the distribution of how many placed items k random exchanges displace, at this distance from the optimum. */
export function lossDistributions(n: number, distance: number, mostMoves: number): Distribution[] {
  const afterOneEnd = ({ least, chances }: Distribution): Distribution => {
    const next = new Array<number>(chances.length + 1).fill(0);
    for (let k = 0; k < chances.length; k++) {
      const miss = Math.min(1, (distance + least + k) / n);
      next[k] += chances[k] * miss;
      next[k + 1] += chances[k] * (1 - miss);
    }
    return { least, chances: next };
  };
  const distributions: Distribution[] = [{ least: 0, chances: [1] }];
  for (let k = 0; k < mostMoves; k++) distributions.push(trimmed(afterOneEnd(afterOneEnd(distributions[k]))));
  return distributions;
}

const logFactorials = [0];

function logFactorial(k: number): number {
  for (let next = logFactorials.length; next <= k; next++) logFactorials.push(logFactorials[next - 1] + Math.log(next));
  return logFactorials[k];
}

/** The mean of `valueAt` over the number of harmful moves, when `loss` of the ends of so many moves do harm. */
export function meanOverHarmful(moves: number, loss: number, valueAt: (harmful: number) => number): number {
  const all = logFactorial(2 * moves) - logFactorial(loss) - logFactorial(2 * moves - loss);
  let harmful = Math.min(moves, loss);
  const [twice, once] = [loss - harmful, 2 * harmful - loss];
  const ways = logFactorial(moves) - logFactorial(twice) - logFactorial(once) - logFactorial(moves - harmful);
  let logChance = ways + once * Math.LN2 - all;
  let mean = 0;
  for (; 2 * harmful >= loss; harmful--) {
    if (logChance > -16) mean += Math.exp(logChance) * valueAt(harmful);
    const single = 2 * harmful - loss;
    if (single < 2) break;
    logChance += Math.log((single * (single - 1)) / (4 * (loss - harmful + 1) * (moves - harmful + 1)));
  }
  return mean;
}

/** The distribution of ℓ, given that it is positive. Where it is wide, a few values stand for their neighbours. */
export function lengthChances(moveCount: number, lambda: number): [length: number, chance: number][] {
  if (lambda >= moveCount) return [[moveCount, 1]];
  const spread = Math.sqrt(lambda);
  const stride = Math.max(1, Math.floor(spread / 2));
  const most = Math.min(moveCount, lambda + 5 * spread + 4);
  const logOdds = Math.log(lambda / (moveCount - lambda));
  const logWeights: [number, number][] = [];
  for (let length = 1, logWeight = 0; length <= most; length++) {
    logWeight += Math.log((moveCount - length + 1) / length) + logOdds;
    if (length >= lambda - 5 * spread && length % stride === 0) logWeights.push([length, logWeight - lambda]);
  }
  const total = logWeights.reduce((sum, [, logWeight]) => sum + Math.exp(logWeight), 0);
  return logWeights.map(([length, logWeight]) => [length, Math.exp(logWeight) / total]);
}
