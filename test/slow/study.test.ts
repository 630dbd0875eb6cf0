import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { custom, solve } from "../../src/entries/index.ts";
import { budgetAt } from "../../src/node/experiments/sweep/budgets.ts";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { writeFiles } from "../helpers/project.ts";
import { csvRows, read, recordsIn } from "../helpers/sweeps.ts";

const scratch = scratchFolders();
const example = (name) => resolve("examples", name);
const recordsOf = (folder) => recordsIn(join(folder, "out"));
const labelsOf = (folder) => csvRows(join(folder, "out")).map(({ algorithm }) => algorithm);

const MODULES = {
  "mine.mjs": `export default function* ({ start, params: { depth = 1 } }) { for (let k = 0; k < depth; k++) yield start(); }`,
  "pick.mjs": "export default (parent, mutant, bias, random, { odds = 1 }) => (random() < odds ? mutant : parent);",
  "policy.mjs": "export default ({ params: { max = 2 } }) => max;",
};

test("a sweep gives params to baselines and modules, from their text and from --vary", async () => {
  const folder = scratch();
  writeFiles(folder, MODULES);
  const algorithms = "ga:crossover=cycle,steady-state,./mine.mjs:depth=3,ga:./policy.mjs:max=5:crossover=./pick.mjs";
  await mustCli(`sweep ham --sizes 16 --algorithms ${algorithms} --vary mu=2,4 --runs 2 --seed 1 --out out`, folder);
  expect(labelsOf(folder).sort()).toEqual([
    "ga:log:crossover=cycle",
    "ga:policy.mjs:crossover=pick.mjs:max=5",
    "mine.mjs:depth=3",
    "steady-state:mu=2",
    "steady-state:mu=4",
  ]);
  const records = recordsOf(folder);
  expect(records.find(({ module }) => module)).toMatchObject({
    algorithm: "custom",
    evaluations: 3,
    stoppedBy: "finished",
  });
  expect(records.find(({ lambda }) => lambda === "policy.mjs").trace.at(-1)[2]).toBe(5);
  writeFiles(folder, { "mine.mjs": `${MODULES["mine.mjs"]} // edited` });
  const edited = await cli("sweep ham --sizes 16 --algorithms ./mine.mjs --runs 2 --out out", folder);
  expect(edited.stderr).toMatch(/"mine.mjs" had another text/);
});

test("an algorithm that draws from Math.random is refused in a sweep, and any generator with a checkpoint", async () => {
  const folder = scratch();
  writeFiles(folder, {
    "wild.mjs": "export default function* ({ start }) { for (;;) yield start().sort(() => Math.random() - 0.5); }",
  });
  expect((await cli("sweep ham --sizes 4 --algorithms ./wild.mjs --out out", folder)).stderr).toMatch(
    /no seed would fix/,
  );
  const saved = await cli("solve ham:2000 --algorithm steady-state --checkpoint run.json", folder);
  expect(saved.stderr).toMatch(/takes no snapshot or checkpoint/);
  expect(existsSync(join(folder, "run.json"))).toBe(false);
});

test.each(["fixed-weight", "two-orders", "noisy-ham"])(
  "a sweep of %s extends, repeats solve's runs, and draws its growth and labels",
  async (name) => {
    const folder = scratch();
    const sweep = `sweep ${example(`${name}.mjs`)} --sizes 8,12 --algorithms rls:reevaluate=true,ga:3 --seed 1 --out out`;
    await mustCli(`${sweep} --runs 1`, folder);
    await mustCli(`${sweep} --runs 3 --label rls:reevaluate=true=<Ours>`, folder);
    const record = recordsOf(folder).find(({ n, algorithm }) => n === 12 && algorithm === "rls");
    const problem = custom((await import(example(`${name}.mjs`))).default({ n: 12 }));
    const options = { algorithm: "rls", reevaluate: true, seed: record.seed };
    expect((await solve(problem, options)).evaluations).toBe(record.evaluations);
    for (const [index, value] of record.byBudget.entries())
      expect((await solve(problem, { ...options, maxEvaluations: Math.floor(budgetAt(index)) })).value).toBe(value);
    expect(read(folder, `out/runtime-${name}.svg`)).toContain("Evaluations / (n * n)");
    for (const figure of [`runtime-${name}`, `ecdf-${name}-12`, `fixed-budget-${name}-12`])
      expect(read(folder, `out/${figure}.svg`)).toMatch(/>(&lt;|&#60;)Ours(&gt;|&#62;)</);
    expect((await cli("report out --label ea=EA", folder)).stderr).toMatch(/names none of rls:reevaluate=true, ga:3/);
  },
);

test("several orders are printed, written and read back", async () => {
  const [folder, problem] = [scratch(), `${example("two-orders.mjs")} --size 5`];
  for (const file of ["best.txt", "best.json"]) {
    expect(await mustCli(`solve ${problem} --out ${file}`, folder)).toMatch(
      /order 1 \(from 1\) +1 2\norder 2 \(from 1\) +1 2 3/,
    );
    expect((await mustCli(`evaluate ${problem} ${file}`, folder)).trim()).toBe("5");
  }
});
