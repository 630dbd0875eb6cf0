import fc from "fast-check";
import { expect, test } from "vitest";
import { judgePlain } from "../../../src/algorithms/ga/ham/plain-winner.portable.ts";
import { SlotReader } from "../../../src/algorithms/ga/ham/reader.portable.ts";
import { areWorthSlots, mostSlottedMoves, wordsPerSlot } from "../../../src/algorithms/ga/ham/slots.portable.ts";
import { Binomial } from "../../../src/core/random/binomial.ts";
import { generate } from "../../../src/core/random/generator.ts";
import { Words } from "../../../src/core/random/words.ts";
import { createRun, ham } from "../../../src/entries/index.ts";
import { range, shuffled } from "../../helpers/instances.ts";
import { check } from "../../helpers/runs.ts";

const MEMORY = { ints: (length) => new Int32Array(length) };
const placed = (order) => order.reduce((count, item, label) => count + Number(item === label), 0);
const swap = (list, a, b) => void ([list[a], list[b]] = [list[b], list[a]]);
const holdsRepeat = (moves) =>
  new Set(moves.map((move) => `${Math.min(...move)} ${Math.max(...move)}`)).size < moves.length;

function after(order, moves) {
  const copy = order.slice();
  for (const [a, b] of moves) swap(copy, a, b);
  return copy;
}

/** The reading as reader.portable.ts describes it, on whole arrays. */
function movesOf(parent, misplaced, slots) {
  const [order, labels] = [parent.slice(), parent.map((_, label) => label)];
  let [low, high] = [misplaced, misplaced];
  const touch = (label) => {
    const slot = labels.indexOf(label);
    if (slot >= high) swap(labels, slot, high++);
    else if (slot < low) swap(labels, slot, low - 1);
    low--;
    return label;
  };
  return slots.map(([firstSlot, secondSlot]) => {
    const first = touch(labels[firstSlot]);
    const others = labels.filter((label) => label !== first);
    const partners = [...new Set([order[first], order.indexOf(first)])].filter((label) => label !== first);
    const free = [0, 1].filter((index) => !partners.includes(others[index]));
    for (const partner of partners)
      if (others.indexOf(partner) > 1) swap(others, others.indexOf(partner), free.shift());
    const second = touch(others[secondSlot - 1]);
    swap(order, first, second);
    return [first, second];
  });
}

function* slotLists(n, length) {
  if (length === 0) return yield [];
  for (const rest of slotLists(n, length - 1))
    for (const first of range(n)) for (const second of range(n).slice(1)) yield [...rest, [first, second]];
}

function readerOn(parent, length) {
  const [n, order, misplaced] = [parent.length, Int32Array.from(parent), parent.length - placed(parent)];
  return { n, order, misplaced, reader: new SlotReader(order, n, length, MEMORY) };
}

test.each([
  [[1, 0, 2, 3], 4],
  [[1, 2, 0, 3, 4], 3],
  [[1, 0, 3, 2, 4], 3],
  [[2, 0, 1, 4, 3], 3],
  [[5, 2, 3, 4, 0, 1], 3],
  [[6, 7, 0, 4, 3, 2, 1, 8, 5, 9, 10], 2],
])("from %j the reading gives every list of %d moves exactly once, with its gain", (parent, length) => {
  const { n, order, misplaced, reader } = readerOn(parent, length);
  const lists = new Set();
  for (const slots of slotLists(n, length)) {
    reader.read(slots.flat(), length, misplaced);
    const moves = range(length).map((move) => [reader.firsts[move], reader.seconds[move]]);
    const found = `${moves} ${reader.gain} ${reader.holdsRepeat} ${order}`;
    const due = `${movesOf(parent, misplaced, slots)} ${placed(after(parent, moves)) - placed(parent)} ${holdsRepeat(moves)} ${parent}`;
    if (found !== due) expect(found).toBe(due);
    if (moves.every(([a, b]) => a !== b && Math.max(a, b) < n)) lists.add(String(moves));
  }
  expect(lists.size).toBe((n * (n - 1)) ** length);
});

test.each([
  [[1, 2, 3, 0, 4, 5], 3],
  [[6, 7, 0, 4, 3, 2, 1, 8, 5, 9, 10], 2],
])("from %j, just those subsets of a plain mutant's %d moves that are all neutral lose nothing", (parent, length) => {
  const { n, misplaced } = readerOn(parent, length);
  const gains = new Int32Array(length);
  let plain = 0;
  for (const slots of slotLists(n, length)) {
    if (!judgePlain(slots.flat(), length, misplaced, gains)) continue;
    const moves = movesOf(parent, misplaced, slots);
    for (const bits of range(2 ** length)) {
      const taken = range(length).filter((move) => (bits >> move) & 1);
      const gain =
        placed(
          after(
            parent,
            taken.map((move) => moves[move]),
          ),
        ) - placed(parent);
      expect(Math.sign(gain) + 0).toBe(taken.some((move) => gains[move] < 0) ? -1 : 0);
    }
    plain++;
  }
  expect(plain).toBeGreaterThan(0);
});

test.each([257, 1500, 4000, 65_537, 2 ** 17, 2 ** 24 - 1, 2 ** 24])(
  "at n = %d few mutants hold a word that is no slot",
  (n) => {
    const leftOver = 2 ** 32 - n * wordsPerSlot(n);
    expect(leftOver).toBeGreaterThanOrEqual(0);
    expect((2 * mostSlottedMoves(n) * leftOver) / 2 ** 32).toBeLessThanOrEqual(0.5);
  },
);

/** Each slot has equally many words, or half-words where those divide evenly. The lowest words may be left over. */
function slotsOf(words, n) {
  const halves = [...new Int16Array(words.buffer)];
  if (2 ** 16 % n === 0) return halves.map((half) => Math.floor(((half + 2 ** 15) * n) / 2 ** 16));
  return [...words].map((word) => n - 1 - Math.floor((2 ** 31 - 1 - word) / wordsPerSlot(n)));
}

function* mutantsFrom(generator, parent, length) {
  const [n, words] = [parent.length, new Int32Array(8)];
  for (;;) {
    const rows = range(length).map(() => (generate(generator, words, 8, 2 ** 16 % n === 0), slotsOf(words, n)));
    const lanes = rows[0].length / 2;
    for (const lane of range(lanes)) {
      const slots = rows.map((row) => [row[lane], row[lane + lanes]]);
      if (slots.some(([first, second]) => first < 0 || second < 1)) continue;
      const moves = movesOf(parent, n - placed(parent), slots);
      if (!holdsRepeat(moves)) yield moves;
    }
  }
}

/** The paper's iteration with every mutant and offspring built in full. Undefined if it draws no slots. */
function iterateInFull(parent, { choices, slots }, lambda, isPractical) {
  const [n, words, count] = [parent.length, new Words(choices), Math.ceil(lambda)];
  const moveCount = (n * (n - 1)) / 2;
  const length = new Binomial(moveCount, lambda / moveCount, isPractical).draw(words);
  if (length > mostSlottedMoves(n) || !areWorthSlots(count, length)) return undefined;
  const scoreOf = (moves) => placed(after(parent, moves));
  const firstBest = (lists) =>
    lists.map((moves) => [moves, scoreOf(moves)]).reduce((best, next) => (next[1] > best[1] ? next : best))[0];
  const drawn = mutantsFrom(Int32Array.from(slots), parent, length);
  const mutants = range(count).map(() => drawn.next().value);
  const mutant = firstBest(mutants);
  const offspring = range(count).map(() => {
    const size = new Binomial(length, 1 / lambda, isPractical).draw(words);
    const taken = new Set(size === length ? range(length) : []);
    for (let last = length - size; taken.size < size; last++) {
      const pick = words.below(last + 1);
      taken.add(taken.has(pick) ? last : pick);
    }
    return mutant.filter((_, move) => taken.has(move));
  });
  return {
    order: after(parent, firstBest([...offspring, ...(isPractical ? [mutant] : []), []])),
    evaluations: count + offspring.filter((moves) => !isPractical || moves.length < length).length,
    spread: new Set(mutants.map(scoreOf)).size,
  };
}

test.each(["wasm", "ts"])("on %s each iteration ends as if every mutant and offspring were built in full", (engine) =>
  check(
    fc.asyncProperty(
      fc.constantFrom(256, 300, 512, 700),
      fc.constantFrom(1, 0.8, 0.5, 0.2, 0.05),
      fc.constantFrom(6.5, 8, 9),
      fc.constantFrom("practical", "plain"),
      fc.nat(1e6),
      async (n, share, lambda, variant, seed) => {
        const initial = [...shuffled(Math.ceil(n * share), seed), ...range(n).slice(Math.ceil(n * share))];
        let spread;
        const policy = (context) => ((spread = context.spread), lambda);
        // A policy of one's own has the mutants' values counted, which reads more of them.
        const run = await createRun(ham(n), { lambda: seed % 2 ? policy : lambda, variant, seed, initial, engine });
        const { engine: inner, tally } = run.search;
        let [compared, due] = [0, undefined];
        for (let left = 40; left > 0 && !run.done; left--) {
          const [positions, before, dueSpread] = [inner.positions.slice(), tally.evaluations, due?.spread];
          due = iterateInFull(Array.from(inner.order), inner.saveRandom(), lambda, variant === "practical");
          run.step();
          if (seed % 2 && dueSpread) expect(spread).toBe(dueSpread);
          if (!due) continue;
          const byPosition = (order, names) =>
            String(Array.from(order, (item, label) => [names[label], names[item]]).sort((a, b) => a[0] - b[0]));
          expect(byPosition(inner.order, inner.positions)).toBe(byPosition(due.order, positions));
          expect(tally.evaluations - before).toBe(due.evaluations);
          compared++;
        }
        expect(compared > 10 || run.done).toBe(true);
        run.dispose();
      },
    ),
    100,
  ),
);
