import { checkChoice } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { checkConstraints } from "../../spaces/rules/constrained-coding.ts";
import { copyPairs, type Labeller, type Pairs, Pins } from "../../spaces/rules/constraints.ts";
import { checkRules } from "../../spaces/rules/precedence.ts";
import { pinsOfEnds, type Tour } from "./tour.ts";

type Given = { pinned?: Pairs; before?: Pairs };

function onlyFilled(rules: Required<Given>): Given {
  return Object.fromEntries(Object.entries(rules).filter(([, pairs]) => pairs.length > 0));
}

/** Refuses a pair that a fixed end rules out, in plainer words than a pin would get. */
export function checkEnds(before: Pairs, [first, last]: (number | undefined)[], label: Labeller): void {
  for (const [earlier, later] of before) {
    if (later === first) throw new InputError(`${label(later)} is first, so ${label(earlier)} cannot come before it`);
    if (earlier === last) throw new InputError(`${label(earlier)} is last, so it cannot come before ${label(later)}`);
  }
}

/** The tour with its rules checked. A pin at an end becomes that end, and a pair that an end keeps by itself is dropped. */
export function tourRules<Problem extends Tour & { names?: readonly string[] }>(tour: Problem, given: Given): Problem {
  const { n, names } = tour;
  const [pinned, before] = (["pinned", "before"] as const).map((key) => copyPairs(key, given[key] ?? [], n));
  if (pinned.length + before.length === 0) return tour;
  const label: Labeller = (stop) => (names ? quote(names[stop]) : `stop ${stop}`);
  const pins = new Pins(n, [...pinsOfEnds(tour), ...pinned], label);
  const all = Array.from(pins.positionOf, ([stop, position]) => [position, stop]);
  const [first, last] = [0, n - 1].map((end) => all.find(([position]) => position === end)?.[1]);
  checkEnds(before, [first, last], label);
  checkRules(n, pins, before, label);
  return {
    ...tour,
    ...(first !== undefined && { first }),
    ...(last !== undefined && { last }),
    ...onlyFilled({
      pinned: all.filter(([position]) => position > 0 && position < n - 1),
      before: before.filter(([earlier, later]) => earlier !== first && later !== last),
    }),
  };
}

export function strokeRules<Problem extends Tour>(tour: Problem, given: Given): Problem {
  const { n, points, first, last } = tour;
  checkChoice("kind of strokes", tour.strokes, ["one-way", "reversible"]);
  if (!points || n < 2 || last !== undefined || first !== (n % 2 === 1 ? n - 1 : undefined))
    throw new InputError("a tour of strokes is made by arrange, from the option ends");
  const [pinned, before] = (["pinned", "before"] as const).map((key) => copyPairs(key, given[key] ?? [], n >> 1));
  const pins = new Pins(n >> 1, pinned);
  checkRules(n >> 1, pins, before);
  return {
    ...tour,
    ...onlyFilled({ pinned: Array.from(pins.positionOf, ([item, position]) => [position, item]), before }),
  };
}

export function checkTourSolution(tour: Tour, name: string, stops: number[], base: number): void {
  const { n, first, last, strokes } = tour;

  if (first !== undefined && stops[0] !== first) throw new InputError(`${name} does not begin at the fixed first stop`);
  if (last !== undefined && stops[n - 1] !== last) throw new InputError(`${name} does not end at the fixed last stop`);
  if (!strokes) return checkConstraints(tour, name, stops, base);
  const items = Array.from({ length: n >> 1 }, (_, k) => {
    const [from, to] = [0, 1].map((end) => stops[(n % 2) + 2 * k + end]);
    if (to === (strokes === "one-way" ? from + 1 : from ^ 1) && from >> 1 === to >> 1) return from >> 1;
    throw new InputError(`${name} does not run along stroke ${from >> 1}`);
  });
  checkConstraints({ ...tour, n: n >> 1 }, name, items, base);
}
