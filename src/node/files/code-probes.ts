// Fixed questions for a user's functions. Folders and snapshots hold digests of the answers, so they may never change.
import type { OwnMutationFunction } from "../../algorithms/ea/mutations.ts";
import type { OwnPolicy, PolicyContext } from "../../algorithms/ga/lambda/user-policy.ts";
import { exp } from "../../core/math.portable.ts";
import { freshStream, Stream } from "../../core/random/generator.ts";
import { Words } from "../../core/random/words.ts";

/** Made-up runs of many sizes, in which improvements grow rare and the counts pass 1e12. */
export function probePolicy(policy: OwnPolicy): number[] {
  const words = new Words(freshStream(0, Stream.Solver));
  const own = new Words(freshStream(0, Stream.Policy));
  const answers: number[] = [];
  for (const n of [8, 20, 64, 250, 1000, 4096, 20_000, 2 ** 17, 2 ** 20]) {
    const run = { n, moveCount: n, params: {}, state: {}, random: (): number => own.fraction() };
    let last: Pick<PolicyContext, "lambda" | "improved" | "spread"> = {
      lambda: 1,
      improved: undefined,
      spread: undefined,
    };
    let value = 0;
    for (let step = 0; step < 600; step++) {
      const iterations = step + Math.floor(exp(step / 20 - 2));
      const answer = policy({ ...run, ...last, value, iterations, evaluations: 1 + 9 * iterations });
      const { lambda, mutationRate = 0, crossoverBias = 0 } = typeof answer === "number" ? { lambda: answer } : answer;
      if (!(lambda >= 1)) throw new Error("no λ");
      const numbers = typeof answer === "number" ? [lambda] : [lambda, mutationRate, crossoverBias];
      answers.push(...numbers.map((number) => Number(number.toPrecision(10))));
      const improved = words.below(2 + (step >> 3)) === 0;
      last = { lambda, improved, spread: 1 + words.below(Math.min(12, Math.ceil(lambda))) };
      if (improved) value += Math.ceil((n - 1 - value) * 0.4 * words.fraction());
    }
  }
  return answers;
}

export function probeMutation(mutation: OwnMutationFunction): number[][] {
  const words = new Words(freshStream(0, Stream.Policy));
  return [8, 33, 200].flatMap((n) =>
    Array.from({ length: 200 }, () => {
      const order = Array.from({ length: n }, (_, position) => (7 * position + 3) % n);
      return Array.from(mutation(order, () => words.fraction(), {}) ?? order);
    }),
  );
}
