import { sumOf, type Table } from "../data.ts";
import {
  anyNegative,
  checkFunction,
  type Cost,
  listsIn,
  rereadable,
  tabulateRows,
  term,
  type TermKind,
} from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { adjacencyOf, rowsIn } from "./adjacency.ts";

/**
 * A cost: for each link, its weight times the distance between the positions of its two items, |p − q| by default.
 * A link to an unused item costs nothing. For one group only.
 */
export function links<Item, Group = unknown>(
  given: Iterable<readonly [a: Item, b: Item, weight: number]>,
  distance?: (p: number, q: number) => number,
): Cost<Item, Group> {
  const list = rereadable(given);
  return term("links", function* (context) {
    const { label, finite, only } = context;
    if (distance !== undefined) checkFunction(context, distance, "p", "q");
    const triples = listsIn(context, list, "[a, b, weight]", 3).flatMap(([first, second, weight]) => {
      const [a, b] = [context.indexOf(first), context.indexOf(second)];
      if (a === b) context.refuse(`${label(a)} is linked to itself`);
      return [a, b, finite(weight, () => `${label(a)} and ${label(b)}`)];
    });
    // How many positions have their distances listed, those distances, and the links.
    const width = distance ? context.most[0] : 0;
    const numbers = new Float64Array(1 + width * width + triples.length);
    numbers[0] = width;
    numbers.set(triples, 1 + width * width);
    const ask = (p: number, q: number): void => {
      if (p !== q) numbers[1 + p * width + q] = finite(distance?.(p, q), () => `the positions ${p} and ${q}`);
    };
    for (let k = 0; distance && only && k < triples.length; k += 3) {
      const [p, q] = [only.positionOf[triples[k]], only.positionOf[triples[k + 1]]];
      if (p >= 0 && q >= 0) ask(p, q);
    }
    yield* tabulateRows(only ? 0 : width, width, (p) => {
      for (let q = 0; q < width; q++) ask(p, q);
    });
    return [context.table("links", numbers)];
  });
}

export const linksIn = ({ numbers }: Table): number[][] => rowsIn(numbers.subarray(1 + numbers[0] * numbers[0]), 3);

export const LINKS: TermKind = {
  needs: "one group",
  value(table, [members], { most }) {
    const { numbers } = table;
    const positions = new Map(members.slice(0, most[0]).map((item, at) => [item, at]));
    return sumOf(linksIn(table), ([a, b, weight]) => {
      const [p, q] = [positions.get(a), positions.get(b)];
      if (p === undefined || q === undefined) return 0;
      return weight * (numbers[0] === 0 ? Math.abs(p - q) : numbers[1 + p * numbers[0] + q]);
    });
  },
  updates(table, { items }) {
    const { numbers } = table;
    const all = linksIn(table);
    const { rows, partners, isFirst, pairOf } = adjacencyOf(items, all);
    const parts = [
      rows,
      partners,
      isFirst,
      pairOf.map((link) => all[link][2]),
      numbers.subarray(0, 1 + numbers[0] * numbers[0]),
    ];
    return [{ code: UpdateCode.LinkLengths, parts, isSigned: anyNegative(numbers) }];
  },
  isNeverNegative: ({ numbers }) => !anyNegative(numbers),
};
