// A λ policy or a mutation from a module. Folders and snapshots hold these digests, so the probes may never change.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Mutation } from "../../algorithms/ea/mutations.ts";
import type { OwnPolicy } from "../../algorithms/ga/lambda/user-policy.ts";
import { digest } from "../../core/digest.ts";
import { InputError } from "../../core/errors.ts";
import { exp } from "../../core/math.portable.ts";
import type { CodeIdentity } from "../../core/own-code.ts";
import { freshStream, Stream } from "../../core/random/generator.ts";
import { Words } from "../../core/random/words.ts";
import { importAfresh } from "./problem-module.ts";

/** The option that the function is given as. */
export type CodeRole = "lambda" | "mutation";

type OwnCode = OwnPolicy & Mutation;

export interface ProbedCode extends CodeIdentity {
  /** The digest of its text. */
  readonly text: string;
  /** Whether it gave the same answers when it was asked again. */
  readonly isRepeatable: boolean;
}

const EXAMPLES = { lambda: "({ lambda, improved }) => …", mutation: "(order, random) => …" };

/** Made-up runs of many sizes, in which improvements grow rare and the counts pass 1e12. */
function probePolicy(policy: OwnPolicy): number[] {
  const words = new Words(freshStream(0, Stream.Solver));
  const own = new Words(freshStream(0, Stream.Policy));
  const answers: number[] = [];
  for (const n of [8, 20, 64, 250, 1000, 4096, 20_000, 2 ** 17, 2 ** 20]) {
    const run = { n, state: {}, random: (): number => own.fraction() };
    let last: Pick<Parameters<OwnPolicy>[0], "lambda" | "improved" | "spread"> = {
      lambda: 1,
      improved: undefined,
      spread: undefined,
    };
    let value = 0;
    for (let step = 0; step < 600; step++) {
      const iterations = step + Math.floor(exp(step / 20 - 2));
      const lambda = policy({ ...run, ...last, value, iterations, evaluations: 1 + 9 * iterations });
      if (!(lambda >= 1)) throw new Error("no λ");
      answers.push(Number(lambda.toPrecision(10)));
      const improved = words.below(2 + (step >> 3)) === 0;
      last = { lambda, improved, spread: 1 + words.below(Math.min(12, Math.ceil(lambda))) };
      if (improved) value += Math.ceil((n - 1 - value) * 0.4 * words.fraction());
    }
  }
  return answers;
}

function probeMutation(mutation: Mutation): number[][] {
  const words = new Words(freshStream(0, Stream.Policy));
  return [8, 33, 200].flatMap((n) =>
    Array.from({ length: 200 }, () => {
      const order = Array.from({ length: n }, (_, position) => (7 * position + 3) % n);
      return Array.from(mutation(order, () => words.fraction()) ?? order);
    }),
  );
}

async function importFunction(path: string, role: CodeRole): Promise<OwnCode> {
  const { default: own } = await importAfresh(path);
  if (typeof own === "function") return own as OwnCode;
  throw new InputError(`${basename(path)} must export a function as its default, such as ${EXAMPLES[role]}`);
}

/** Knows a function by its answers to fixed questions; or by its text, where it has none or they vary. */
export async function probeCode(path: string, role: CodeRole): Promise<ProbedCode> {
  const own = await importFunction(path, role);
  const text = digest(readFileSync(path, "utf8").replace(/\r\n?/g, "\n"));
  const ask = (): string => {
    try {
      return digest(role === "lambda" ? probePolicy(own) : probeMutation(own));
    } catch {
      // It may well be written for one size or one problem.
      return text;
    }
  };
  const answers = ask();
  const isRepeatable = answers === ask();
  return { name: basename(path), fingerprint: digest([role, isRepeatable ? answers : text]), text, isRepeatable };
}

/** The function of a module that has been run afresh, so that no probe has left a trace in it. */
export async function importCode(path: string, role: CodeRole, { name, fingerprint }: CodeIdentity): Promise<OwnCode> {
  const own = await importFunction(path, role);
  // A wrapper, since a module may hand on a function that other modules export too.
  const call = (first: never, second: never): unknown => own(first, second);
  return Object.assign(call, { lambdaperm: { name, fingerprint } }) as unknown as OwnCode;
}
