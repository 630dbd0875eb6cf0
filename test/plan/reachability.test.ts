import fc from "fast-check";
import { expect, test } from "vitest";
import { atOnce } from "../../src/core/stages.ts";
import { InputError, plan, together, travel } from "../../src/entries/plan.ts";
import { decoded, listOf } from "../../src/plan/data.ts";
import { tsEngine } from "../../src/plan/engines.ts";
import { kernelInput } from "../../src/plan/kernel-input.ts";
import { tabulate } from "../../src/plan/tabulate.ts";
import { permutations, range } from "../helpers/instances.ts";
import { check } from "../helpers/runs.ts";

const gap = (a, b) => Math.abs(a - b);
const KINDS = { teams: {}, rounds: { costs: { km: travel(gap) } }, queues: { clock: {} } };
const sizeRange = fc.tuple(fc.nat(2), fc.nat(2)).map(([least, spare]) => [least, least + (spare >> 1)]);

function tabulated(n, options) {
  try {
    return atOnce(tabulate(range(n), options)).data;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return fc.pre(false);
  }
}

/** By a key that ignores the order where that does not matter. */
function allPlans(data, keyOf) {
  const plans = Array.from(permutations(range(data.items + data.groups)), (list) => decoded(list, data)[0]);
  const fits = ({ length }, group) => length >= data.least[group] && length <= data.most[group];
  return new Map(plans.filter((groups) => groups.every(fits)).map((groups) => [keyOf(groups), groups]));
}

test("every plan of a tiny problem can be reached from every other", () =>
  check(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(KINDS)),
      fc.integer({ min: 2, max: 4 }),
      fc.array(sizeRange, { minLength: 1, maxLength: 3 }),
      fc.nat(2),
      fc.boolean(),
      async (kind, n, sizes, spare, hasPair) => {
        const rules = hasPair ? { pair: together([[0, 1]]) } : {};
        const data = tabulated(n, { ...KINDS[kind], groups: sizes, size: (own) => own, choose: [n - spare, n], rules });
        const inOrder = (members, group) => (kind === "teams" || group === data.groups ? members.toSorted() : members);
        const keyOf = (groups) => groups.map(inOrder).join("|");
        const plans = allPlans(data, keyOf);
        const { layout, moves } = await tsEngine(data, atOnce(kernelInput(data, [...plans.values()][0], 1)));
        const list = new Int32Array(data.items + data.groups);
        const neighbours = new Map();
        for (const [key, groups] of plans) {
          const [start, next] = [Int32Array.from(listOf(groups, n)), new Set()];
          for (let draw = 0; draw < 600; draw++) {
            layout.load(start);
            if (!moves.propose(draw % moves.kinds)) continue;
            moves.change.apply();
            layout.store(list);
            next.add(keyOf(decoded(list, data)[0]));
          }
          neighbours.set(key, next);
        }
        for (const start of plans.keys()) {
          const reached = new Set([start]);
          for (const key of reached) for (const next of neighbours.get(key)) reached.add(next);
          expect([...reached].sort()).toEqual([...plans.keys()].sort());
        }
      },
    ),
    600,
  ));

test.each(range(6))("three taxis each fetch the nearest of three riders, from seed %d", async (seed) => {
  const options = { groups: [0, 100, 200], origin: (taxi) => taxi, open: true, size: 1, costs: { km: travel(gap) } };
  expect(await plan([201, 1, 101], { ...options, seed })).toMatchObject({ groups: [[1], [101], [201]], value: 3 });
});
