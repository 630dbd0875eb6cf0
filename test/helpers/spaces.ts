import { custom } from "../../src/entries/index.ts";

const sum = (list, term) => list.reduce((total, entry, k) => total + term(entry, k), 0);
const placed = (order) => sum(order, (item, position) => Number(item === position));

export const leadingOnes = (n, more) =>
  custom({ n, space: "bits", optimum: n, maximize: (bits) => (bits.indexOf(0) + n + 1) % (n + 1), ...more });

/** The ones among the first k bits: half the agreement with a target of weight k, but for a constant. */
export const firstBits = (n, k, more) =>
  custom({ n, space: { ones: k }, optimum: k, maximize: (bits) => sum(bits.slice(0, k), Number), ...more });

export const hamOnEach = (permutations, more) =>
  custom({
    space: { permutations },
    optimum: sum(permutations, Number),
    maximize: (orders) => sum(orders, placed),
    ...more,
  });

const weightAt = (position) => ((position * 7) % 11) - 5;
const weighted = (entries) => sum(entries, (entry, k) => entry * weightAt(k));
const exchange = (at, i, j) => (at(j) - at(i)) * (weightAt(i) - weightAt(j));

/** One function with no known optimum on each space, and a right delta for it. */
export const ON_EACH_SPACE = {
  bits: [{ n: 23, space: "bits", minimize: weighted }, { flip: (at, i) => (1 - 2 * at(i)) * weightAt(i) }],
  "fixed weight": [{ n: 23, space: { ones: 5 }, minimize: weighted }, { exchange }],
  "several orders": [
    { space: { permutations: [9, 1, 2, 5] }, minimize: (orders) => weighted(orders.flat()) },
    { exchange },
  ],
};
