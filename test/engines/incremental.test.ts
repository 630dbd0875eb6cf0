import fc from "fast-check";
import { expect, test } from "vitest";
import { atOnce } from "../../src/core/stages.ts";
import { copyByPosition } from "../../src/search/labels.ts";
import { MoveList } from "../../src/search/move-list.ts";
import { LabelledHamParent } from "../../src/search/parents/labelled-ham.ts";
import { prepareTask, startRun } from "../../src/solver/solve.ts";
import { MOVES } from "../../src/spaces/moves.ts";
import { range } from "../helpers/instances.ts";
import { anyRun, check } from "../helpers/runs.ts";

function listOf(...moves) {
  const list = new MoveList();
  moves.forEach(([first, second]) => list.push(first, second));
  return list;
}

test.each([
  ["exchange", [1, 4], [0, 4, 2, 3, 1, 5]],
  ["reverse", [4, 1], [0, 4, 3, 2, 1, 5]],
  ["jump", [1, 4], [0, 2, 3, 4, 1, 5]],
  ["jump", [4, 1], [0, 4, 1, 2, 3, 5]],
])("%s %j does what it says", (move, ends, expected) => {
  const order = Int32Array.from(range(6));
  listOf(ends).applyTo(order, MOVES[move]);
  expect([...order]).toEqual(expected);
});

test("undo restores, for every move", () =>
  check(
    fc.property(fc.constantFrom(...Object.values(MOVES)), fc.array(fc.tuple(fc.nat(11), fc.nat(11))), (move, moves) => {
      const order = Int32Array.from(range(12));
      const list = listOf(...moves.map(([a, b]) => (move === MOVES.flip ? [a, a] : [a, b])));
      list.applyTo(order, move);
      list.undoOn(order, move);
      expect([...order]).toEqual(range(12));
    }),
    300,
  ));

test("the paper's examples of moves that do not commute", () => {
  const gain = (order, ...moves) =>
    new LabelledHamParent(Int32Array.from(order), Int32Array.from(range(3)), false).evaluate(listOf(...moves), 0);
  expect(gain([1, 2, 0], [0, 2], [1, 2])).toBe(3);
  expect(gain([1, 0, 2], [0, 1], [0, 2])).toBe(0);
});

test("after every iteration the kernel's score is the order's score from scratch", () =>
  check(
    fc.asyncProperty(anyRun, async ({ problem, options }) => {
      const run = await startRun(prepareTask(problem), options);
      const { engine, tally, task } = run.search;
      for (let k = 0; k < 60 && run.step(); k++) {
        const order = Int32Array.from(atOnce(copyByPosition(engine.order, engine.positions)));
        expect(tally.score + 0).toBe(task.model.score(order) + 0);
      }
      run.dispose();
    }),
    400,
  ));
