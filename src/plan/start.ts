// The first plan. A deal's sizes are right, clusters are whole where they fit, and pins are kept.
import { freshStream, Stream } from "../core/random/generator.ts";
import { Words } from "../core/random/words.ts";
import type { Stages } from "../core/stages.ts";
import { PERMUTATIONS } from "../spaces/permutation.ts";
import { type Groups, type PlanData, rulesOfKind, sumOf } from "./data.ts";
import { requiredIn } from "./impossible.ts";
import { ordersOf, suitsInsertion } from "./strategy.ts";
import { tabulateRows } from "./term.ts";
import { clustersIn } from "./terms/index.ts";
import { linksIn } from "./terms/links.ts";
import { pinsIn } from "./terms/pinned.ts";

/** Smoothing steps toward the second eigenvector, and the most links that they may visit in all. */
const SMOOTHING_STEPS = 6000;
const SMOOTHING_WORK = 2e7;

/** Linked items get close keys: the second eigenvector of their graph, by smoothing. Annealing cannot undo a fold. */
function* smooth(keys: Float64Array, all: readonly number[][]): Stages {
  const links = all.filter(([, , weight]) => weight > 0);
  const [firsts, seconds] = [0, 1].map((end) => Int32Array.from(links, (link) => link[end]));
  const weights = Float64Array.from(links, (link) => link[2]);
  const [degrees, sums] = [keys.map(() => 0), keys.map(() => 0)];
  for (const [a, b, weight] of links) [degrees[a], degrees[b]] = [degrees[a] + weight, degrees[b] + weight];
  const steps = Math.min(SMOOTHING_STEPS, keys.length * 8, SMOOTHING_WORK / (links.length + keys.length));
  yield* tabulateRows(steps, links.length / 8, () => {
    sums.fill(0);
    for (let k = 0; k < weights.length; k++) {
      sums[firsts[k]] += weights[k] * keys[seconds[k]];
      sums[seconds[k]] += weights[k] * keys[firsts[k]];
    }
    let [mean, total, largest] = [0, 0, 0];
    for (let item = 0; item < keys.length; item++) {
      if (degrees[item] > 0) keys[item] = 0.1 * keys[item] + (0.9 * sums[item]) / degrees[item];
      mean += degrees[item] * keys[item];
      total += degrees[item];
      if (degrees[item] > 0) largest = Math.max(largest, Math.abs(keys[item]));
    }
    for (let item = 0; item < keys.length; item++)
      if (degrees[item] > 0) keys[item] = (keys[item] - mean / total) / (largest || 1);
  });
}

/** By what the items of a group are ordered: their links, their windows or due times, or else chance. */
function* keysFor({ items, clock, tables, vehicles }: PlanData, words: Words): Stages<Float64Array> {
  const keys = new Float64Array(items).map(() => words.fraction());
  const links = tables.filter(({ kind }) => kind === "links").flatMap(linksIn);
  if (links.length > 0) yield* smooth(keys, links);
  const dues = tables.find(({ kind }) => kind === "tardiness")?.numbers;
  if (!clock || links.length > 0) return keys;
  return keys.map((key, item) => {
    const middle =
      (Math.max(clock.start, clock.earliest[item]) +
        Math.min(vehicles[0].end, clock.latest[item], dues?.[item] ?? Infinity)) /
      2;
    return Number.isFinite(middle) ? middle : Number.MAX_SAFE_INTEGER * (1 + key);
  });
}

/** As even as the sizes allow, with as few items as must be used. */
function quotasFor({ items, groups, least, most }: PlanData): number[] {
  const quotas = least.slice(0, groups);
  let left = items - most[groups] - sumOf(quotas, Number);
  for (let level = 0; left > 0; level++) {
    for (let group = 0; group < groups && left > 0; group++) {
      if (quotas[group] !== level || level === most[group]) continue;
      quotas[group]++;
      left--;
    }
  }
  return [...quotas, items - sumOf(quotas, Number)];
}

export function* dealtPlan(data: PlanData, seed: number): Stages<number[][]> {
  const words = new Words(freshStream(seed, Stream.Solver));
  const room = quotasFor(data);
  const groups = room.map((): number[] => []);
  const clusters = clustersIn(data);
  const shuffled = new Int32Array(clusters.length);
  yield* PERMUTATIONS.randomise(shuffled, words);
  for (const cluster of Array.from(shuffled, (index) => clusters[index]).sort((a, b) => b.length - a.length)) {
    let group = room.indexOf(Math.max(...room));
    for (const item of cluster) {
      if (room[group] === 0) group = room.indexOf(Math.max(...room));
      groups[group].push(item);
      room[group]--;
    }
  }
  if (!data.isOrdered) return groups;
  const keys = yield* keysFor(data, words);
  for (const members of groups) members.sort((a, b) => keys[a] - keys[b]);
  for (const [position, item] of rulesOfKind(data, "pinned").flatMap(pinsIn)) {
    const holder = groups[Number(!groups[0].includes(item))];
    holder[holder.indexOf(item)] = groups[0][position];
    groups[0][position] = item;
  }
  return groups;
}

/** The locked items, and all others in the pool in the order in which they are to be inserted. */
export function bareStart(data: PlanData): Groups {
  const [keys = new Float64Array(data.items)] = ordersOf(data);
  const [locked, required] = [new Set(data.locked.flat()), requiredIn(data)];
  const others = [...keys.keys()].filter((item) => !locked.has(item));
  return [...data.locked.slice(0, -1), others.sort((a, b) => required[b] - required[a] || keys[b] - keys[a] || 0)];
}

export const startsBare = (data: PlanData): boolean => suitsInsertion(data) || data.locked.flat().length > 0;
