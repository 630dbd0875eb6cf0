import { expect, test } from "vitest";
import { custom, solve } from "../../../src/entries/index.ts";
import { MOVES } from "../../../src/spaces/moves.ts";
import { range } from "../../helpers/instances.ts";
import { essence } from "../../helpers/runs.ts";

const n = 14;
const cost = (order) => order.reduce((sum, item, k) => sum + ((item * 5 + (order[k - 1] ?? 3) * 7 + k) % 13), 0);
// prettier-ignore
const PINS = { inner: [[4, 9], [5, 0], [10, 10]], outer: [[0, 7], [13, 2]] };

/** Right incremental forms, which also see to it that each order they are shown or asked about keeps the pins. */
function deltaKeeping(pinned) {
  const kept = (order) => {
    if (pinned.some(([position, item]) => order[position] !== item)) throw new Error(`${order} breaks a pin`);
    return cost(order);
  };
  const formOf = (move) => (at, i, j) => {
    const order = range(n).map(at);
    const before = kept(order);
    MOVES[move].apply(order, i, j);
    return kept(order) - before;
  };
  return Object.fromEntries(["exchange", "reverse", "jump"].map((move) => [move, formOf(move)]));
}

const RUNS = ["rls", "ea", "ga", "anneal"].flatMap((algorithm) =>
  ["exchange", "reverse", "jump", "mixed"].map((move) => ({ algorithm, move })),
);

test.each(RUNS)("under pins, %j gives the same run with and without delta", async (run) => {
  for (const pinned of Object.values(PINS)) {
    const options = { ...run, seed: 3, maxEvaluations: 1500, onNotice() {} };
    const plain = await solve(custom({ n, minimize: cost, pinned }), options);
    const problem = custom({ n, minimize: cost, pinned, delta: deltaKeeping(pinned) });
    for (const engine of ["wasm", "ts"])
      expect(essence(await solve(problem, { ...options, engine }))).toEqual(essence(plain));
  }
});

test.each([
  ["exchange", "inner", false],
  ["reverse", "outer", false],
  ["reverse", "inner", true],
])(
  "%s with %s pins: whether the whole function is needed, and a notice says so, is %s",
  async (move, where, isSlow) => {
    const [pinned, notices] = [PINS[where], []];
    let calls = 0;
    const minimize = (order) => (calls++, cost(order));
    const problem = custom({ n, minimize, pinned, delta: { [move]: deltaKeeping(pinned)[move] } });
    const options = { algorithm: "anneal", seed: 1, maxEvaluations: 3000, onNotice: (text) => notices.push(text) };
    await solve(problem, options);
    expect(calls > 200).toBe(isSlow);
    expect(notices).toEqual(isSlow ? [expect.stringMatching(/reverse across a pinned position/)] : []);
  },
);

test("a wrong form is named with the positions of the solution", async () => {
  const problem = custom({ n, minimize: cost, pinned: PINS.outer, delta: { exchange: () => 1000 } });
  await expect(solve(problem)).rejects.toThrow(/delta.exchange disagrees.* at i = 1, j = 2/);
});
