import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flowShop, InputError, parseProblem, tsp } from "../../src/entries/index.ts";
import { fingerprintOf } from "../../src/problems/index.ts";
import { grid, range } from "../helpers/instances.ts";
import { DIALECTS, DOCUMENTS, HALVES, ON_GLOBE, PLANAR, SHOPS, WHOLE, written } from "../helpers/layouts.ts";
import { check } from "../helpers/runs.ts";

const NAMES = ["Alder", "Birch Hill", "Cedar, East", "Dog;wood", 'The "Elm"', "Fir & <Co>", "Gümüş", "Hazel|2"];
const namesFor = (n) => range(n).map((k) => NAMES[k % NAMES.length] + (k < NAMES.length ? "" : ` ${k}`));

const cases = fc.record({
  n: fc.oneof(fc.integer({ min: 3, max: 9 }), fc.integer({ min: 10, max: 60 })),
  seed: fc.nat(1e6),
  whole: fc.boolean(),
  dialect: fc.constantFrom(...DIALECTS),
});
const numbers = (whole, low, high) => (x) =>
  whole ? Math.floor(low + x * (high - low)) : Math.floor((low + x * (high - low)) * 100) / 100 + 0;

const planar = ({ n, seed, whole }) => tsp({ points: grid(n, 2, seed, numbers(whole, -50, 400)) });
const onGlobe = ({ n, seed }) => tsp({ points: grid(n, 2, seed, numbers(false, -80, 80)), metric: "great-circle" });
const shop = ({ n, seed }) => flowShop({ times: grid(n, 2 + (seed % 7), seed, numbers(true, 1, 99)) });

/** Roads: nearly the same both ways, or with `skew` 0 just the same. */
function roads({ n, seed, whole }, skew) {
  const [base, extra] = [grid(n, n, seed, numbers(whole, 20, 900)), grid(n, n, seed + 1, numbers(true, 0, 9))];
  return tsp({
    matrix: base.map((row, i) =>
      row.map((_, j) => Number((base[Math.min(i, j)][Math.max(i, j)] + skew * extra[i][j]).toFixed(2))),
    ),
  });
}

/** Layouts that are another layout too, letter for letter, whatever their size. */
const AMBIGUOUS = /counted first|without an index|0 in the corner|Taillard/;

describe.each([
  ["points", PLANAR, planar],
  ["places", ON_GLOBE, onGlobe],
  ["places", DOCUMENTS, onGlobe],
  ["a matrix", WHOLE, (given) => roads(given, given.seed % 2)],
  ["half a matrix", HALVES, (given) => roads(given, 0)],
  ["a flow shop", SHOPS, shop],
])("%s", (_, layouts, make) => {
  test.each(Object.keys(layouts))("%s: reads back as the same problem, or is refused", (layout) =>
    check(
      fc.property(cases, (given) => {
        const problem = make(given);
        const content = layouts[layout](problem.points ?? problem.matrix ?? problem.times, namesFor(given.n));
        const text =
          typeof content === "string"
            ? content
            : written(content, layouts === SHOPS && /pairs|Taillard/.test(layout) ? DIALECTS[4] : given.dialect);
        let read;
        try {
          read = parseProblem(text, { onNotice: () => {} });
        } catch (error) {
          // Refusing everything would pass too, so only small or truly ambiguous files may be refused.
          if (error instanceof InputError && (given.n < 5 || AMBIGUOUS.test(layout))) return;
          throw new Error(`${error.message}\n${text.slice(0, 500)}`);
        }
        expect(fingerprintOf(read), text.slice(0, 500)).toBe(fingerprintOf(problem));
        if (read.names && text.includes("Gümüş")) expect(read.names).toEqual(namesFor(given.n));
      }),
      150,
    ),
  );
});
