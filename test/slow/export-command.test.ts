import { appendFileSync, cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sweep } from "lambdaperm/experiments";
import { beforeAll, expect, test } from "vitest";
import { createRun, ham } from "../../src/entries/index.ts";
import { MAKERS } from "../helpers/instances.ts";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { filesIn, read, recordsIn } from "../helpers/sweeps.ts";

const folder = scratchFolders()();
const at = (path) => join(folder, path);
/** Exports of different releases must agree on it. */
const HAM = 22309;

const swept = (name, options) =>
  sweep({ problems: [ham(8)], algorithms: ["rls"], runs: 3, seed: 1, out: at(name), ...options });
const descriptionsIn = (path) =>
  Object.entries(filesIn(at(path))).flatMap(([name, text]) => (name.endsWith(".json") ? [JSON.parse(text)] : []));

beforeAll(async () => {
  await swept("ham", { problems: [ham(256), ham(1024)], algorithms: ["rls", "ga"], runs: 8, fastForward: true });
  await swept("small", {});
});

test("the export follows the IOHprofiler format", async () => {
  await mustCli("export ham --out ioh", folder);
  await mustCli("export ham --out ioh", folder);
  expect(readdirSync(at("ioh")).slice(1)).toEqual(["ga-log", "ga-log-fast-forward", "rls", "rls-fast-forward"]);
  const [{ scenarios, ...description }] = descriptionsIn("ioh/rls");
  expect(description).toEqual({
    version: "0.3.17",
    suite: "lambdaperm",
    function_id: HAM,
    function_name: "ham",
    maximization: true,
    algorithm: { name: "rls", info: expect.any(String) },
    attributes: ["evaluations", "raw_y"],
  });
  expect(scenarios[0]).toMatchObject({ dimension: 256, path: `data_f${HAM}_ham/IOHprofiler_f${HAM}_DIM256.dat` });
  const { evaluations } = recordsIn(at("ham")).find(
    ({ n, run, algorithm }) => n === 256 && run === 1 && algorithm === "rls",
  );
  expect(scenarios[0].runs[0]).toEqual({
    instance: 1,
    evals: evaluations,
    best: { evals: evaluations, y: 256, x: [] },
  });
  const runs = read(at("ioh/rls"), scenarios[0].path).split("evaluations raw_y\n").slice(1);
  expect(runs).toHaveLength(8);
  expect(runs[0]).toMatch(new RegExp(`^1 \\d+\\n(\\d+ \\d+\\n)+${evaluations} 256\\n$`));
});

test("the export ends each run at its last evaluation, and warns of sizes past 16 bits", async () => {
  await mustCli("sweep ham --sizes 2^16 --algorithms rls --runs 1 --max-evaluations 50 --seed 1 --out wide", folder);
  expect((await cli("export wide", folder)).stderr).toMatch(/16 bits/);
  expect(read(at(`wide/iohprofiler/rls/data_f${HAM}_ham`), `IOHprofiler_f${HAM}_DIM65536.dat`)).toMatch(/\n50 \d+\n$/);
});

test("other tools' data stays, even in our folders and under names like ours", async () => {
  mkdirSync(at("shared/rls/data_f1_OneMax"), { recursive: true });
  writeFileSync(at("shared/rls/IOHprofiler_f1_OneMax.json"), "{}");
  writeFileSync(at("shared/rls/data_f1_OneMax/IOHprofiler_f1_DIM8.dat"), "theirs");
  const theirs = filesIn(at("shared"));
  await mustCli("export ham --out shared", folder);
  const added = `rls/data_f${HAM}_ham/IOHprofiler_f${HAM}_DIM99.dat`;
  writeFileSync(at(`shared/${added}`), "added");
  expect((await cli("export small --out shared", folder)).stderr).toMatch(/replaced an earlier export/);
  expect(filesIn(at("shared"))).toMatchObject({ ...theirs, [added]: "added" });
  expect(readdirSync(at(`shared/rls/data_f${HAM}_ham`)).map((name) => /DIM(\d+)/.exec(name)[1])).toEqual(["8", "99"]);
  expect(descriptionsIn("shared/ga-log")).toHaveLength(1);
});

test("a stored export is known by its ledger; a file that was changed since is not replaced", async () => {
  for (const name of ["kept", "edited"]) cpSync("test/fixtures/export-v1", at(name), { recursive: true });
  await mustCli("export ham --out kept", folder);
  expect(descriptionsIn("kept/rls")[0].scenarios[0].dimension).toBe(256);
  appendFileSync(at(`edited/rls/IOHprofiler_f${HAM}_ham.json`), " ");
  const before = filesIn(at("edited"));
  expect(await cli("export ham --out edited", folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("in the way"),
  });
  expect(filesIn(at("edited"))).toEqual(before);
});

test("separate exports give a problem one id, and keep problems and variants apart", async () => {
  const [first, second] = [1, 2].map((seed) => ({ problems: [MAKERS["rounded tour"](9, seed)], maxEvaluations: 50 }));
  const sweeps = { a: first, b: second, c: { ...first, variant: "plain" } };
  for (const [name, options] of Object.entries(sweeps)) {
    await swept(name, options);
    await mustCli(`export ${name} --out together`, folder);
  }
  const [[a, b], [c]] = [descriptionsIn("together/rls"), descriptionsIn("together/rls-plain")];
  expect([a.algorithm.name, c.algorithm.name]).toEqual(["rls", "rls (plain)"]);
  expect([a, b].filter(({ function_id }) => function_id === c.function_id)).toHaveLength(1);
});

test("a run that starts infeasible has its row at evaluation 1", async () => {
  writeFileSync(
    at("rare.mjs"),
    "export default { n: 6, minimize: (order) => (order[0] === 0 ? order[1] : Infinity) };",
  );
  await swept("rare", { problems: [{ module: at("rare.mjs") }], runs: 10, maxEvaluations: 500, onNotice: () => {} });
  await mustCli("export rare", folder);
  const [{ scenarios }] = descriptionsIn("rare/iohprofiler");
  const rows = read(at("rare/iohprofiler/rls"), scenarios[0].path);
  expect(rows.match(/raw_y\n1 /g).length).toEqual(10);
  expect(rows).toContain("\n1 inf\n");
});

/** Each run's rows, as numbers. */
function runsExported(path) {
  const [text] = Object.entries(filesIn(at(path))).flatMap(([name, rows]) => (name.endsWith(".dat") ? rows : []));
  const runs = text.split(/^evaluations .*\n/m).slice(1);
  return runs.map((rows) =>
    rows
      .trim()
      .split("\n")
      .map((row) => row.split(" ").map(Number)),
  );
}

test.each([
  ["Ham", ham(512), {}],
  ["a tour", MAKERS["rounded tour"](150, 1), { maxEvaluations: 6e4, restarts: false }],
])("on %s, every hitting time and value by budget is within 1%% of the run's", async (name, problem, options) => {
  await swept(name, { problems: [problem], runs: 1, ...options });
  await mustCli(["export", name], folder);
  const [rows] = runsExported(`${name}/iohprofiler`);
  const run = await createRun(problem, { algorithm: "rls", seed: recordsIn(at(name))[0].seed, ...options });
  const sign = problem.type === "ham" ? 1 : -1;
  let [improvements, best] = [0, NaN];
  do {
    const { tally, bestValue } = run.search;
    if (bestValue === best) continue;
    [improvements, best] = [improvements + 1, bestValue];
    const hit = rows.find(([, value]) => sign * value >= sign * bestValue)[0] / tally.evaluations;
    expect(hit >= 1 && hit < 1.01).toBe(true);
    expect(Math.abs(rows.findLast(([spent]) => spent <= tally.evaluations)[1] - bestValue)).toBeLessThanOrEqual(
      bestValue / 100,
    );
  } while (run.step(1));
  expect(rows.length).toBeLessThan(improvements);
});

test("what is watched becomes an attribute, and the optimum stands at its first hit", async () => {
  const problems = [{ module: "examples/permutation-jump.mjs", n: 5 }];
  await swept("jump", { problems, algorithms: ["ga:3"], variant: "plain" });
  await mustCli("export jump", folder);
  expect(descriptionsIn("jump/iohprofiler")[0].attributes).toEqual(["evaluations", "raw_y", "cycles"]);
  const records = recordsIn(at("jump")).sort((a, b) => a.run - b.run);
  expect(runsExported("jump/iohprofiler")).toEqual(
    records.map(({ firstHit, evaluations }) => [
      [1, 5, 3],
      [firstHit, 8, 5],
      [evaluations, 8, 5],
    ]),
  );
});

test("a stored run is made again for its improvements, or else refused", async () => {
  await swept("new", { problems: [ham(100)], algorithms: ["ea"] });
  const asStored = (name, change) => {
    cpSync(at("new"), at(name), { recursive: true });
    const lines = recordsIn(at("new")).map(({ improvements, firstHit, budget, ...record }) =>
      JSON.stringify({ ...record, ...change }),
    );
    writeFileSync(at(`${name}/runs.jsonl`), `${lines.join("\n")}\n`);
  };
  asStored("old", {});
  asStored("other", { seed: 1 });
  for (const name of ["new", "old"]) await mustCli(`export ${name}`, folder);
  expect(runsExported("old/iohprofiler")).toEqual(runsExported("new/iohprofiler"));
  expect(await cli("export other", folder)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/cannot be made again/),
  });
});
