// Random plans, each with a scorer that shares no code with the product.
import * as terms from "../../src/entries/plan.ts";
import { grid, permutations, randomSource, range } from "./instances.ts";

const sum = (list, valueOf) => list.reduce((total, ...each) => total + valueOf(...each), 0);
const pairsIn = (list) => list.flatMap((a, k) => list.slice(k + 1).map((b) => [a, b]));
const groupOf = (groups, item) => groups.findIndex((members) => members.includes(item));
const overItems = (groups, valueOf) =>
  sum(groups, (members, group) => sum(members, (item, at) => valueOf(item, group, at)));

/** Each gives a term, and its value or whether it holds. `w` is the random world. */
const COSTS = {
  travel: (w) => [
    terms.travel(w.distance),
    (groups) => sum(groups, (members, group) => sum(w.legs(members, group), ([a, b]) => w.distance(a, b))),
  ],
  affinity: (w) => [terms.affinity(w.liking), (groups) => -sum(groups.flatMap(pairsIn), ([a, b]) => w.liking(a, b))],
  "affinity by list": ({ links }) => [
    terms.affinity(links),
    (groups) =>
      -sum(links, ([a, b, weight]) =>
        groupOf(groups, a) >= 0 && groupOf(groups, a) === groupOf(groups, b) ? weight : 0,
      ),
  ],
  balance: (w) => [
    terms.balance(w.amount, "total"),
    (groups) => unevenness(groups, w.amount) / meanSquare(w, w.amount),
  ],
  "balance of means": (w) => [
    terms.balance(w.amount, "mean"),
    (groups) => unevenMeans(groups, w.amount) / (variance(w, w.amount) || 1),
  ],
  "balance of text"(w) {
    const indicators = range(3).map((kind) => (item) => +(item % 3 === kind));
    return [
      terms.balance((item) => "abc"[item % 3]),
      (groups) => sum(indicators, (has) => unevenMeans(groups, has)) / sum(indicators, (has) => variance(w, has)),
    ];
  },
  assignment: (w) => [terms.assignment(w.signed), (groups) => overItems(groups, w.signed)],
  reward: (w) => [terms.reward(w.amount), (groups) => -overItems(groups, w.amount)],
  tardiness: (w) => [
    terms.tardiness(
      (item) => 4 * w.amount(item),
      (item) => 1 + (item % 3),
    ),
    (groups) =>
      overItems(
        groups,
        (item, group, at) =>
          (1 + (item % 3)) *
          Math.max(0, w.times(groups[group], group).starts[at] + w.duration(item, group) - 4 * w.amount(item)),
      ),
  ],
  makespan: (w) => [
    terms.makespan(),
    (groups) => Math.max(...groups.map((members, group) => w.times(members, group).end)) - w.start,
  ],
  placement: (w) => [terms.placement(w.signed), (groups) => overItems(groups, (item, _, at) => w.signed(item, at))],
  links: (w) => linksBy(w.links, undefined),
  "links with a distance": (w) => linksBy(w.links, w.distance),
  eachGroup() {
    const score = (members, group) => (sum(members, (item) => item) % 7) - group * members.length;
    return [terms.eachGroup(score), (groups) => sum(groups, score)];
  },
  groupsUsed: () => [
    terms.groupsUsed((group) => 9 + 4 * group),
    (groups) => sum(groups, ({ length }, group) => (length > 0 ? 9 + 4 * group : 0)),
  ],
  skipped: (w) => [terms.skipped(w.amount), (groups) => sum(w.items, w.amount) - overItems(groups, w.amount)],
  "a capacity as a cost": (w) => [
    terms.weighted(3, terms.capacity(w.amount, 20)),
    (groups) => 3 * sum(groups, (members) => Math.max(0, sum(members, w.amount) - 20)),
  ],
  "apart as a cost": () => [
    terms.weighted(7, terms.apart([[0, 4]])),
    (groups) => (groupOf(groups, 0) >= 0 && groupOf(groups, 0) === groupOf(groups, 4) ? 7 : 0),
  ],
  weighted: (w) => [
    terms.weighted(-0.5, terms.balance(w.amount, "total")),
    (groups) => (-0.5 * unevenness(groups, w.amount)) / meanSquare(w, w.amount),
  ],
};

const meanOf = (items, amount) => sum(items, amount) / (items.length || 1);
const meanSquare = ({ items }, amount) => meanOf(items, (item) => amount(item) ** 2);
const variance = ({ items }, amount) => meanOf(items, (item) => (amount(item) - meanOf(items, amount)) ** 2);
const unevenMeans = (groups, amount) =>
  sum(groups, (members) => (sum(members, amount) - members.length * meanOf(groups.flat(), amount)) ** 2);

function unevenness(groups, amount) {
  const totals = groups.map((members) => sum(members, amount));
  return sum(totals, (total) => (total - sum(totals, Number) / totals.length) ** 2);
}

function linksBy(links, distance) {
  const between = distance ?? ((p, q) => Math.abs(p - q));
  const length = (order, a, b) =>
    order.includes(a) && order.includes(b) ? between(order.indexOf(a), order.indexOf(b)) : 0;
  return [terms.links(links, distance), ([order]) => sum(links, ([a, b, weight]) => weight * length(order, a, b))];
}

const RULES = {
  capacity(w) {
    const limit = (group) => (1.1 * sum(w.items, w.amount)) / w.groups + 6 * group;
    return [
      terms.capacity(w.amount, limit),
      (groups) => groups.every((members, group) => sum(members, w.amount) <= limit(group)),
    ];
  },
  "loads set down on a trip"(w) {
    const load = (item) => (item % 3 === 2 ? -w.amount(item - 1) : w.amount(item)) / 10;
    const isAboard = (total) => total > -1e-9 && total < 3.5 + 1e-9;
    return [
      terms.capacity(load, 3.5),
      (groups) => groups.every((members) => members.every((_, at) => isAboard(sum(members.slice(0, at + 1), load)))),
    ];
  },
  windows: (w) => [
    terms.windows(w.window),
    (groups) =>
      overItems(
        groups,
        (item, group, at) => +(w.times(groups[group], group).starts[at] > (w.window(item)?.[1] ?? Infinity)),
      ) === 0,
  ],
  "atMost of travel": (w) => [
    terms.atMost(terms.travel(w.distance), (12 * w.n) / w.groups),
    (groups) =>
      groups.every(
        (members, group) => sum(w.legs(members, group), ([a, b]) => w.distance(a, b)) <= (12 * w.n) / w.groups,
      ),
  ],
  together: () => [terms.together([[0, 3]]), (groups) => groupOf(groups, 0) === groupOf(groups, 3)],
  apart: () => [terms.apart([[1, 2]]), (groups) => groupOf(groups, 1) < 0 || groupOf(groups, 1) !== groupOf(groups, 2)],
  allowed() {
    const may = (item, group) => item % 4 !== 1 || group === 0;
    return [terms.allowed(may), (groups) => overItems(groups, (item, group) => +!may(item, group)) === 0];
  },
  before() {
    const pairs = [
      [4, 1],
      [3, 0],
    ];
    const holds = (groups, [a, b]) =>
      groupOf(groups, a) === groupOf(groups, b) && groups.flat().indexOf(a) <= groups.flat().indexOf(b);
    return [terms.before(pairs), (groups) => pairs.every((pair) => holds(groups, pair))];
  },
  pinned: () => [terms.pinned([[1, 4]]), ([order]) => order[1] === 4],
  "eachGroup as a rule"() {
    const breach = (members) => Math.max(0, members.filter((item) => item % 2 === 0).length - 2);
    return [terms.eachGroup(breach), (groups) => sum(groups, breach) === 0];
  },
};

export const TERM_NAMES = [...Object.keys(COSTS), ...Object.keys(RULES)];

function randomWorld(names, n, seed) {
  const random = randomSource(seed);
  const has = (pattern) => names.some((name) => pattern.test(name));
  const groups = has(/placement|links|pinned/) ? 1 : 2 + Math.floor(2 * random());
  const [cells, hasClock, isSymmetric] = [
    grid(n + 3, n + 3, seed, (x) => Math.floor(20 * x)),
    has(/tardiness|makespan|windows|trip/),
    random() < 0.5,
  ];
  const moves = has(/travel/) || (hasClock && random() < 0.5);
  const [hasOrigin, open] = [moves && random() < 0.8, moves && random() < 0.3];
  const nodeOf = (place) => place.depot ?? place;
  const depots = range(groups).map((group) => ({ depot: n + (group % 2) }));
  const liking = (a, b) => cells[Math.min(a, b)][Math.max(a, b)] - 8;
  const distance = (a, b) => (isSymmetric ? liking(nodeOf(a), nodeOf(b)) + 8 : cells[nodeOf(a)][nodeOf(b)]);
  const [start, duration] = [5, (item, group) => (cells[item][n] + (seed % 2) * group * item) % 6];
  const window = (item) =>
    has(/windows/) && item % 3 > 0 ? [cells[item][n + 1] * 2, cells[item][n + 1] * 2 + 30] : null;
  const legs = (members, group) => {
    const stops = hasOrigin && members.length > 0 ? [depots[group], ...members] : members;
    const all = stops.map((stop, k) => [stop, stops[(k + 1) % stops.length]]);
    return open || stops.length < 2 ? all.slice(0, -1) : all;
  };
  const times = (members, group) => {
    let [now, from] = [start, hasOrigin ? depots[group] : undefined];
    const starts = members.map((item) => {
      const begins = Math.max(now + (moves && from !== undefined ? distance(from, item) : 0), window(item)?.[0] ?? 0);
      [now, from] = [begins + duration(item, group), item];
      return begins;
    });
    return { starts, end: now + (hasOrigin && !open && members.length > 0 ? distance(from, depots[group]) : 0) };
  };
  const isFree = has(/travel|capacity/) || hasClock;
  const choose =
    (groups === 1 && has(/apart|eachGroup as/)) || random() < 0.4 ? [n - 2, n - Number(random() < 0.5)] : [n, n];
  const size = isFree || random() < 0.5 ? [0, n] : [Math.floor(choose[0] / groups), Math.ceil(choose[1] / groups)];
  const options = {
    ...{ groups, size, choose },
    ...(hasOrigin && { origin: (group) => depots[group] }),
    ...(open && { open }),
    ...(hasClock && { clock: { start, duration, ...(moves && { travel: distance }) } }),
  };
  const links = range(n).map((a) => [a, (a + 1 + (cells[a][0] % (n - 1))) % n, 1 + cells[a][1]]);
  const [amount, signed] = [(item) => 1 + cells[item][n + 2], (item, k) => cells[item][k] - 10];
  return {
    n,
    items: range(n),
    groups,
    options,
    liking,
    distance,
    start,
    duration,
    window,
    legs,
    times,
    links,
    amount,
    signed,
  };
}

/** `valueOf` is Infinity for groups that break a rule. */
export function randomPlan(names, n, seed) {
  const world = randomWorld(names, n, seed);
  const [costs, rules] = [COSTS, RULES].map((all) =>
    names.filter((name) => name in all).map((name) => [name, ...all[name](world)]),
  );
  const { size, choose } = world.options;
  const isWithin = ({ length }, [least, most]) => length >= least && length <= most;
  const holds = (groups) =>
    isWithin(groups.flat(), choose) &&
    groups.every((members) => isWithin(members, size)) &&
    rules.every(([, , rule]) => rule(groups));
  return {
    items: world.items,
    options: { ...world.options, costs: Object.fromEntries(costs), rules: Object.fromEntries(rules), onNotice() {} },
    valueOf: (groups) => (holds(groups) ? sum(costs, ([, , cost]) => cost(groups)) : Infinity),
  };
}

/** The least value of all ways to cut an order of the items into the groups and a rest. */
export function leastByEnumeration({ items, options, valueOf }) {
  const least = (groups, rest) =>
    groups.length === options.groups
      ? valueOf(groups)
      : Math.min(...range(rest.length + 1).map((cut) => least([...groups, rest.slice(0, cut)], rest.slice(cut))));
  return [...permutations(items)].reduce((best, order) => Math.min(best, least([], order)), Infinity);
}
