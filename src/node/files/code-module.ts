// A user's algorithm, λ policy, mutation or crossover from a module.
import { basename } from "node:path";
import type { CodeRole } from "../../algorithms/settings.ts";
import { digest } from "../../core/digest.ts";
import { InputError } from "../../core/errors.ts";
import type { CodeIdentity } from "../../core/own-code.ts";
import { custom } from "../../problems/custom/custom.ts";
import { solve } from "../../solver/solve.ts";
import { codeIn } from "./module-version.ts";
import { importAfresh } from "./problem-module.ts";

type OwnCode = (...given: unknown[]) => never;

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

/** All the orders that a short run evaluates. Undefined if it fails: the code may well be written for one problem. */
async function shortRun(role: CodeRole, own: OwnCode): Promise<string | undefined> {
  const orders: number[][] = [];
  const minimize = (order: number[]): number => order[orders.push(order) % 3];
  const options = {
    algorithm: role === "mutation" ? "ea" : "ga",
    seed: 0,
    maxEvaluations: 1000,
    onNotice() {},
  } as const;
  return solve(custom({ n: 12, minimize }), { ...options, [role]: own }).then(
    () => digest(orders),
    () => undefined,
  );
}

/** False for code that keeps state, or draws from Math.random. */
export async function isRepeatable(path: string, role: CodeRole): Promise<boolean> {
  const own = await importFunction(path, role);
  return (await shortRun(role, own)) === (await shortRun(role, own));
}

/** The function of a module that has been run afresh, so that no trial has left a trace in it. */
export async function importCode(path: string, role: CodeRole, { name, fingerprint }: CodeIdentity): Promise<OwnCode> {
  const own = await importFunction(path, role);
  // A wrapper, since a module may hand on a function that other modules export too.
  const wrapper: OwnCode = (...given) => own(...given);
  const text = codeIn(path);
  return Object.assign(wrapper, { lambdaperm: { name, fingerprint }, toString: () => text });
}
