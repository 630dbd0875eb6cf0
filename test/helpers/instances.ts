import { custom, evaluate, flowShop, ham, linearOrdering, oneMax, qap, sorting, tsp } from "../../src/entries/index.ts";

/** A small generator of its own, so that instances do not depend on the code under test. */
export function randomSource(seed) {
  let state = (seed % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let k = 0; k < 5; k++) next();
  return next;
}

export const range = (n) => Array.from({ length: n }, (_, k) => k);

export function shuffled(n, seed) {
  const random = randomSource(seed);
  return range(n)
    .map((item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item);
}

export function grid(rows, columns, seed, entry = (x) => Math.floor(x * 100)) {
  const random = randomSource(seed);
  return range(rows).map(() => range(columns).map(() => entry(random())));
}

const symmetric = (matrix) => matrix.map((row, i) => row.map((entry, j) => entry + matrix[j][i]));
const roads = (points, noise) =>
  points.map(([x, y], i) => points.map(([u, v], j) => 20 * Math.abs(x - u) + 20 * Math.abs(y - v) + noise[i][j]));
/** Keeps one round trip open. */
function withRing(matrix, seed) {
  const ring = shuffled(matrix.length, seed);
  ring.forEach((stop, k) => (matrix[ring.at(k - 1)][stop] ??= 1));
  return matrix;
}
const pinsFor = (n, seed) =>
  shuffled(n, seed)
    .slice(0, 1 + (n >> 2))
    .map((position, k) => [position, n - 1 - k]);
const real = (x) => x * 10;
const signed = (x) => Math.floor(x * 100) - 40;
const large = (x) => Math.floor(x * 1e5);
const displacement = (order) => order.reduce((sum, item, k) => sum + ((item * 7 + k * 3) % 11) * (k + 1), 0);

/** One maker for every path through the kernel. Each takes a size of at least 2 and a seed. */
export const MAKERS = {
  ham: (n) => ham(n),
  "ham with a target": (n, seed) => ham(shuffled(n, seed)),
  onemax: (n) => oneMax(n),
  ...Object.fromEntries(
    ["inv", "run", "las", "exc", "prefix"].map((name) => [`sorting by ${name}`, (n) => sorting(n, name)]),
  ),
  "rounded tour": (n, seed) => tsp({ points: grid(n, 2, seed), metric: "EUC_2D" }),
  "real tour": (n, seed) => tsp({ points: grid(n, 3, seed, real) }),
  "tour on the globe": (n, seed) => tsp({ points: grid(n, 2, seed, (x) => x * 160 - 80), metric: "great-circle" }),
  "asymmetric tour": (n, seed) => tsp({ matrix: grid(n, n, seed) }),
  "open path": (n, seed) => tsp({ points: grid(n, 2, seed), metric: "MAN_2D", open: true }),
  "path with fixed ends": (n, seed) => tsp({ matrix: grid(n, n, seed, real), open: true, first: n - 1, last: 0 }),
  "path with a fixed end": (n, seed) => tsp({ points: grid(n, 2, seed), metric: "ATT", open: true, last: 1 }),
  "tour from a depot": (n, seed) => tsp({ matrix: symmetric(grid(n, n, seed)), first: 1 }),
  "tour with both ends fixed": (n, seed) => tsp({ points: grid(n, 2, seed, real), first: 0, last: 1 }),
  "path through coinciding stops": (n, seed) =>
    tsp({ points: grid(n, 2, seed, (x) => Math.floor(4 * x)), metric: "GEO", open: true, first: 1 }),
  "nearly symmetric path": (n, seed) => tsp({ matrix: roads(grid(n, 2, seed), grid(n, n, seed + 1)), open: true }),
  "tour with forbidden legs": (n, seed) =>
    tsp({
      matrix: withRing(
        grid(n, n, seed, (x) => (x < 0.4 ? null : x)),
        seed,
      ),
    }),
  "symmetric qap": (n, seed) => qap({ flow: symmetric(grid(n, n, seed)), distance: symmetric(grid(n, n, seed + 1)) }),
  "asymmetric qap": (n, seed) => qap({ flow: grid(n, n, seed, signed), distance: grid(n, n, seed + 1) }),
  "qap past 32 bits": (n, seed) => qap({ flow: grid(n, n, seed, large), distance: grid(n, n, seed + 1, large) }),
  "qap with pins": (n, seed) =>
    qap({ flow: grid(n, n, seed), distance: grid(n, n, seed + 1, signed), pinned: pinsFor(n, seed) }),
  "symmetric qap with pins": (n, seed) =>
    qap({ flow: symmetric(grid(n, n, seed)), distance: symmetric(grid(n, n, seed + 1)), pinned: pinsFor(n, seed) }),
  "real qap": (n, seed) => qap({ flow: grid(n, n, seed, real), distance: grid(n, n, seed + 1, real) }),
  "flow shop": (n, seed) => flowShop({ times: grid(n, 1 + (seed % 9), seed) }),
  "real flow shop": (n, seed) => flowShop({ times: grid(n, 1 + (seed % 5), seed, real) }),
  "linear ordering": (n, seed) => linearOrdering({ matrix: grid(n, n, seed, signed) }),
  "real linear ordering": (n, seed) => linearOrdering({ matrix: grid(n, n, seed, real) }),
  "custom with constraints": (n) => custom({ n, minimize: displacement, pinned: [[n >> 1, 1]], before: [[0, 1]] }),
  custom: (n) => custom({ n, minimize: displacement }),
};

/** The makers of problems that the local search has steps for. */
export const STRUCTURED = Object.keys(MAKERS).filter((name) => !/^(ham|onemax|custom|sorting)/.test(name));

export function satisfies(order, { first, last, pinned = [], before = [] }) {
  const pins = [...pinned, [0, first ?? order[0]], [order.length - 1, last ?? order.at(-1)]];
  return (
    pins.every(([position, item]) => order[position] === item) &&
    before.every(([a, b]) => order.indexOf(a) < order.indexOf(b))
  );
}

export function bestByEnumeration(problem) {
  const { n, type, maximize } = problem;
  const allowed = [...permutations(range(n))].filter((order) => satisfies(order, problem));
  const values = allowed.map((order) => evaluate(problem, order));
  return type === "linear-ordering" || maximize || /^(inv|las|prefix)$/.test(problem.measure)
    ? Math.max(...values)
    : Math.min(...values);
}

export function* permutations(items) {
  if (items.length <= 1) return yield items;
  for (const [k, item] of items.entries()) {
    for (const rest of permutations(items.toSpliced(k, 1))) yield [item, ...rest];
  }
}

/** Rules that a hidden order keeps. */
export function rulesKeptBy(order, pairs, pins, random) {
  const place = () => Math.floor(random() * order.length);
  const before = range(pairs).map(() => [place(), place()].sort((a, b) => a - b).map((at) => order[at]));
  return {
    before: before.filter(([a, b]) => a !== b),
    pinned: range(pins)
      .map(place)
      .map((at) => [at, order[at]]),
  };
}
