// RLS on Ham as a Markov chain over the lengths of the order's cycles. It takes every exchange of two misplaced items,
// which splits a cycle or joins two, and no other.

export const MOST_CHAINED = 32;

/** Lengths of at least 2, falling. */
type Cycles = number[];

function* cyclesOf(distance: number, longest = distance): Generator<Cycles> {
  if (distance === 0) yield [];
  for (let length = Math.min(longest, distance); length >= 2; length--) {
    for (const rest of cyclesOf(distance - length, length)) yield [length, ...rest];
  }
}

function keyOf(cycles: Cycles): string {
  return String(cycles.filter((length) => length > 1).sort((a, b) => b - a));
}

/** Where the exchanges of misplaced items lead, and how many lead there. */
function successorsOf(cycles: Cycles): Map<string, number> {
  const counts = new Map<string, number>();
  const add = (next: Cycles, count: number): unknown => counts.set(keyOf(next), (counts.get(keyOf(next)) ?? 0) + count);
  cycles.forEach((length, k) => {
    const others = cycles.toSpliced(k, 1);
    for (let part = 1; 2 * part <= length; part++)
      add([...others, part, length - part], 2 * part === length ? part : length);
    for (let other = 0; other < k; other++)
      add([...others.toSpliced(other, 1), length + cycles[other]], length * cycles[other]);
  });
  return counts;
}

/** For each state, the mean evaluations to the optimum over m, which does not depend on n. */
const waits = new Map([["", 0]]);

function solveDistance(distance: number): void {
  const states = [...cyclesOf(distance)];
  if (waits.has(keyOf(states[0]))) return;
  const indices = new Map(states.map((cycles, index) => [keyOf(cycles), index]));
  const rows = states.map((cycles) => {
    const row = { constant: 1, targets: [] as number[], counts: [] as number[] };
    for (const [key, count] of successorsOf(cycles)) {
      const index = indices.get(key);
      if (index === undefined) {
        row.constant += count * (waits.get(key) ?? NaN);
      } else {
        row.targets.push(index);
        row.counts.push(count);
      }
    }
    return row;
  });
  const means = new Float64Array(states.length).fill(waits.get(String(distance - 1)) ?? 0);
  for (let change = Infinity; change > 1e-13;) {
    change = 0;
    rows.forEach(({ constant, targets, counts }, index) => {
      for (let k = 0; k < targets.length; k++) constant += counts[k] * means[targets[k]];
      const mean = constant / ((distance * (distance - 1)) / 2);
      change = Math.max(change, Math.abs(mean - means[index]));
      means[index] = mean;
    });
  }
  indices.forEach((index, key) => waits.set(key, means[index]));
}

/** The chance that a uniform order has these cycles and so many items in place. */
function chanceOf(cycles: Cycles, placed: number): number {
  const all = [...cycles, ...new Array<number>(placed).fill(1)];
  return all.reduce((chance, length, k) => chance / length / (k - all.indexOf(length) + 1), 1);
}

/** The exact mean evaluations, the start's included. */
export function exactRlsMean(n: number): number {
  let mean = 0;
  for (let distance = 2; distance <= n; distance++) {
    solveDistance(distance);
    for (const cycles of cyclesOf(distance)) mean += chanceOf(cycles, n - distance) * (waits.get(keyOf(cycles)) ?? NaN);
  }
  return 1 + (mean * n * (n - 1)) / 2;
}
