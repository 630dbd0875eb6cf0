import { expect, test } from "vitest";
import { createRun, custom, solve } from "../../src/entries/index.ts";
import { designRows, probeOrder } from "../../src/search/probes.ts";
import { grid, range } from "../helpers/instances.ts";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { writeFiles } from "../helpers/project.ts";

const newFolder = scratchFolders();

test.each([1, 2, 3, 8, 9, 30, 31])(
  "the probes of size %i put each item at each position, and after each other",
  (n) => {
    const orders = range(designRows(n)).map((row) => [...probeOrder(n, row)]);
    expect(new Set(orders.flatMap((order) => order.map((item, at) => `${item} ${at}`))).size).toBe(n * n);
    expect(new Set(orders.flatMap((order) => order.slice(1).map((item, at) => `${order[at]} ${item}`))).size).toBe(
      n * (n - 1),
    );
  },
);

const assignment = (costs) =>
  custom({ n: 7, minimize: (order) => order.reduce((sum, item, at) => sum + costs[at][item], 0) });

async function snapshotOf(problem, options = {}) {
  const run = await createRun(problem, { algorithm: "exact", seed: 1, onNotice() {}, ...options });
  await run.finish();
  return run.snapshot();
}

test("a snapshot refuses a function of which any one number has changed", async () => {
  const costs = grid(7, 7, 1);
  const resume = await snapshotOf(assignment(costs));
  expect((await solve(assignment(costs), { resume })).stoppedBy).toBe("optimum");
  for (const cell of range(49)) {
    const changed = structuredClone(costs);
    changed[cell % 7][Math.floor(cell / 7)] -= 1;
    await expect(solve(assignment(changed), { resume })).rejects.toThrow(/another problem.*other values/);
  }
});

let calls = 0;
test.each([
  ["noisy", (order) => order[0] + (calls++ % 7)],
  ["asynchronous", async (order) => order[0]],
])("a function that is %s resumes, with a notice that it cannot be checked", async (_, minimize) => {
  const problem = custom({ n: 6, minimize });
  const resume = await snapshotOf(problem, { algorithm: "rls", maxEvaluations: 50 });
  const notices = [];
  const result = await solve(problem, { resume, maxEvaluations: 80, onNotice: (notice) => notices.push(notice) });
  expect(result.evaluations).toBe(80);
  expect(notices[0]).toMatch(/may go unseen/);
});

const FAMILY = "export default ({ n, data }) => ({ n, minimize: (order) => data[order[0]] });";

test.each([
  [{ "d.txt": "3 1 4 1 5 99" }, /its data has changed/],
  [{ "m.mjs": FAMILY.replace("data[order[0]]", "data[order[0]] - (order[9] ?? 0)") }, /has been edited/],
])("a checkpoint is refused after the change %j, which no value shows", async (change, message) => {
  const folder = newFolder();
  const command = "solve m.mjs --size 5 --data d.txt --algorithm auto --checkpoint c.json";
  writeFiles(folder, { "m.mjs": FAMILY, "d.txt": "3 1 4 1 5 9" });
  await mustCli(command, folder);
  await mustCli(command, folder);
  writeFiles(folder, change);
  expect(await cli(command, folder)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});
