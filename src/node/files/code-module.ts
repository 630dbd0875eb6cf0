// A user's algorithm, λ policy, mutation or crossover from a module.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { CodeRole } from "../../algorithms/settings.ts";
import { digest } from "../../core/digest.ts";
import { InputError } from "../../core/errors.ts";
import type { CodeIdentity } from "../../core/own-code.ts";
import { custom } from "../../problems/custom/custom.ts";
import { solve } from "../../solver/solve.ts";
import { probeMutation, probePolicy } from "./code-probes.ts";
import { importAfresh } from "./problem-module.ts";

type OwnCode = (...given: unknown[]) => never;

export interface ProbedCode extends CodeIdentity {
  /** The digest of its text. */
  readonly text: string;
  /** Whether it gave the same answers when it was asked again. */
  readonly isRepeatable: boolean;
}

const EXAMPLES: Record<CodeRole, string> = {
  algorithm: "function* ({ start, mutate }) { … }",
  lambda: "({ lambda, improved }) => …",
  mutation: "(order, random) => …",
  crossover: "(parent, mutant, bias, random) => …",
};

async function importFunction(path: string, role: CodeRole): Promise<OwnCode> {
  const { default: own } = await importAfresh(path);
  if (typeof own === "function") return own as OwnCode;
  throw new InputError(`${basename(path)} must export a function as its default, such as ${EXAMPLES[role]}`);
}

/** All the orders that a short run evaluates. */
async function probeByRun(role: CodeRole, own: OwnCode): Promise<number[][]> {
  const orders: number[][] = [];
  const minimize = (order: number[]): number => order[orders.push(order) % 3];
  await solve(custom({ n: 12, minimize }), { [role]: own, seed: 0, maxEvaluations: 300, onNotice() {} });
  return orders;
}

/**
 * Knows a policy or a mutation by its answers to fixed questions; or by its text, where it has none or they vary.
 * A short run says too little of an algorithm or a crossover, so those are always known by their text.
 */
export async function probeCode(path: string, role: CodeRole): Promise<ProbedCode> {
  const own = await importFunction(path, role);
  const text = digest(readFileSync(path, "utf8").replace(/\r\n?/g, "\n"));
  const probe =
    role === "lambda" || role === "mutation" ? { lambda: probePolicy, mutation: probeMutation }[role] : undefined;
  const ask = async (): Promise<string> => {
    try {
      return digest(probe ? probe(own) : await probeByRun(role, own));
    } catch {
      // It may well be written for one size or one problem.
      return text;
    }
  };
  const answers = await ask();
  const isRepeatable = answers === (await ask());
  return {
    name: basename(path),
    fingerprint: digest([role, probe && isRepeatable ? answers : text]),
    text,
    isRepeatable,
  };
}

/** The function of a module that has been run afresh, so that no probe has left a trace in it. */
export async function importCode(path: string, role: CodeRole, { name, fingerprint }: CodeIdentity): Promise<OwnCode> {
  const own = await importFunction(path, role);
  // A wrapper, since a module may hand on a function that other modules export too.
  return Object.assign((...given: unknown[]) => own(...given), { lambdaperm: { name, fingerprint } });
}
