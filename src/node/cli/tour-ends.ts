import { checkInteger } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { type Problem, recheck } from "../../problems/index.ts";
import { checkEnds } from "../../problems/tsp/checks.ts";
import type { TspProblem } from "../../problems/tsp/tsp.ts";
import type { Labeller } from "../../spaces/rules/constraints.ts";
import type { ProblemFlags } from "./flags.ts";

export function stopOf(problem: Pick<TspProblem, "names" | "n">, flag: string, text: string): number {
  const names = problem.names?.map((name) => name.normalize()) ?? [];
  const named = names.indexOf(text.normalize());
  if (named !== names.lastIndexOf(text.normalize()))
    throw new InputError(`${flag}: several stops are called ${quote(text)}; give its number`);
  if (named >= 0) return named;
  if (!/^[-+\d.]+$/.test(text)) throw new InputError(`${flag}: no stop is called ${quote(text)}`);
  return checkInteger(flag, Number(text), 1, problem.n) - 1;
}

/** The stop at one end, by its flag or by the problem's own rules. A flag cannot overrule those. */
function endOf(
  problem: TspProblem,
  end: "first" | "last",
  text: string | undefined,
  label: Labeller,
): number | undefined {
  const own = problem[end];
  if (text === undefined) return own;
  const stop = stopOf(problem, `--${end}`, text);
  const [position] = problem.pinned?.find(([, pinned]) => pinned === stop) ?? [];
  if (own !== undefined && own !== stop)
    throw new InputError(`--${end} ${text} contradicts the problem, whose ${end} stop is ${label(own)}`);
  if (position !== undefined)
    throw new InputError(`--${end} ${text} contradicts the problem, which pins that stop to position ${position + 1}`);
  return stop;
}

export function withEnds(problem: Problem, { open, first, last }: ProblemFlags): Problem {
  if ((open ?? first ?? last) === undefined) return problem;
  if (problem.type !== "tsp") throw new InputError(`--open, --first and --last apply to tours, not to ${problem.type}`);
  const label: Labeller = (stop) => (problem.names ? quote(problem.names[stop]) : `stop ${stop + 1}`);
  const ends = { first: endOf(problem, "first", first, label), last: endOf(problem, "last", last, label) };
  // The problem would refuse these too, but counting from 0.
  checkEnds(problem.before ?? [], [ends.first, ends.last], label);
  return recheck({ ...problem, ...ends, open: open ?? problem.open });
}
