import { expect, test } from "vitest";
import { Winner } from "../../../src/algorithms/fast-forward/winner.portable.ts";
import { chanceToWin, WinnerOdds } from "../../../src/algorithms/fast-forward/winner-odds.portable.ts";
import { Binomial } from "../../../src/core/random/binomial.ts";
import { freshStream, Stream } from "../../../src/core/random/generator.ts";
import { Words } from "../../../src/core/random/words.ts";
import { workspaceOn } from "../../../src/engines/ts/workspace.ts";
import { exchange } from "../../../src/spaces/moves.ts";
import { range } from "../../helpers/instances.ts";
import { meanAndError } from "../../helpers/runs.ts";

test.each([1, 2, 7, 24, 160])("the chance to be the best of %d is its defining sum", (count) => {
  const sum = range(count).reduce((total, k) => total + 0.97 ** k * 0.98 ** (count - 1 - k), 0);
  expect(chanceToWin(0.97, 0.98, count)).toBeCloseTo(sum / count, 14);
  expect(chanceToWin(1, 1, count)).toBe(1);
});

// So small a size makes moves overlap, and relevant ones common.
const N = 200;
const MOVE_COUNT = (N * (N - 1)) / 2;

function setUp(misplaced, lambda) {
  const words = new Words(freshStream(misplaced, Stream.Choices));
  const order = Int32Array.from(range(N), (label) => (label < misplaced ? (label + 1) % misplaced : label));
  const odds = new WinnerOdds(N, MOVE_COUNT, true, workspaceOn(words));
  odds.update(misplaced, misplaced, lambda);
  const gainOf = (moves) => {
    const mutant = order.slice();
    for (const [first, second] of moves) exchange(mutant, first, second);
    return mutant.filter((item, label) => item === label).length - (N - misplaced);
  };
  const relevantIn = (moves) => moves.filter(([a, b]) => order[a] === b || order[b] === a).length;
  return { words, odds, gainOf, relevantIn, winner: new Winner(odds, order, N, workspaceOn(words)) };
}

const movesOf = ({ firsts, seconds }, length) => range(length).map((k) => [firsts[k], seconds[k]]);
const keyOf = ([a, b]) => Math.min(a, b) * N + Math.max(a, b);

test("a winner has distinct moves, and the relevant moves and the loss that were drawn", () => {
  const { odds, winner, relevantIn } = setUp(70, 14);
  for (let draws = 0; draws < 2000; draws++) {
    const moves = movesOf(winner, winner.draw(70));
    expect(new Set(moves.filter(([a, b]) => a !== b).map(keyOf)).size).toBe(odds.length);
    expect(relevantIn(moves)).toBe(odds.relevant);
    expect(new Set(moves.flat().filter((label) => label >= 70)).size).toBe(odds.loss);
  }
});

test.each([70, 130])("at distance %d, winners come as often and gain as much as when all mutants are made", (d) => {
  const [lambda, iterations] = [5, 30_000];
  const { words, odds, winner, gainOf, relevantIn } = setUp(d, lambda);
  const lengths = new Binomial(MOVE_COUNT, lambda / MOVE_COUNT, true);
  const mutant = (length) => {
    const moves = new Map();
    while (moves.size < length) {
      const move = [words.below(N), words.below(N)];
      if (move[0] !== move[1]) moves.set(keyOf(move), move);
    }
    return { gain: gainOf(moves.values()), relevant: relevantIn([...moves.values()]) };
  };
  const made = range(iterations)
    .map(() => lengths.draw(words))
    .map((length) => range(lambda).map(() => mutant(length)))
    .map((mutants) => mutants.reduce((best, next) => (next.gain > best.gain ? next : best)))
    .filter(({ relevant }) => relevant > 0)
    .map(({ gain }) => gain);
  const drawn = range(Math.round(-Math.expm1(odds.logIdle) * iterations))
    .map(() => {
      const gain = gainOf(movesOf(winner, winner.draw(d)));
      return winner.winsWith(gain) ? gain : undefined;
    })
    .filter((gain) => gain !== undefined);
  expect(Math.abs(drawn.length - made.length) / Math.sqrt(made.length)).toBeLessThan(3.5);
  const [a, b] = [made, drawn].map(meanAndError);
  expect(Math.abs(a.mean - b.mean) / Math.hypot(a.error, b.error)).toBeLessThan(3.5);
});
