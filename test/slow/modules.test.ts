import { cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { sweep } from "lambdaperm/experiments";
import { expect, test } from "vitest";
import { loadSource } from "../../src/node/experiments/source.ts";
import { grid, range } from "../helpers/instances.ts";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { writeFiles } from "../helpers/project.ts";
import { countLines, filesIn, read } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const command = (module, runs, out = "out") =>
  `sweep ${module} --algorithms rls --runs ${runs} --max-evaluations 50 --seed 1 --out ${out}`;

/** A module that reads weights.json, and in `out` its three runs by release 0.1.0. */
function project() {
  const folder = newFolder();
  cpSync("test/fixtures/module-sweep-v1", folder, { recursive: true });
  return folder;
}

const scaleData = (folder) => writeFileSync(join(folder, "weights.json"), "[300, 100, 400, 100, 500, 900]");
const rewrite = (folder, change) => writeFileSync(join(folder, "weighted.mjs"), change(read(folder, "weighted.mjs")));

test.each(["new", "out"])("the folder %s extends across line ends, and refuses changed data", async (out) => {
  const folder = project();
  if (out === "new") await mustCli(command("weighted.mjs", 3, out), folder);
  rewrite(folder, (text) => text.replaceAll("\n", "\r\n"));
  expect((await cli(command("weighted.mjs", 4, out), folder)).stderr).not.toMatch(/changed|other/);
  scaleData(folder);
  expect(await cli(command("weighted.mjs", 5, out), folder)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("has other data"),
  });
  expect(countLines(join(folder, out))).toBe(4);
});

test("data that changed since release 0.1.0 swept it is found out from the stored runs", async () => {
  const folder = project();
  scaleData(folder);
  const before = read(folder, "out/experiment.json");
  expect((await cli(command("weighted.mjs", 5), folder)).stderr).toMatch(/"weighted" has other data/);
  expect([read(folder, "out/experiment.json"), countLines(join(folder, "out"))]).toEqual([before, 3]);
});

test("a folder that was taken over still merges with one that was not", async () => {
  const folder = project();
  cpSync(join(folder, "out"), join(folder, "old"), { recursive: true });
  await mustCli(command("weighted.mjs", 5), folder);
  await mustCli("report old out --out both", folder);
  await mustCli("report out old --out both", folder);
  expect(countLines(join(folder, "both"))).toBe(5);
});

test.each(["new", "out"])(
  "in the folder %s an edit needs sameFunction once, which lets no other data pass",
  async (out) => {
    const folder = project();
    const problems = [{ module: join(folder, "weighted.mjs") }];
    const options = {
      problems,
      algorithms: ["rls"],
      maxEvaluations: 50,
      seed: 1,
      out: join(folder, out),
      onNotice() {},
    };
    await sweep({ ...options, runs: 3 });
    rewrite(
      folder,
      (text) => `// A comment.
${text}`,
    );
    await expect(sweep({ ...options, runs: 4 })).rejects.toThrow(/"weighted" had another text.*--same-function/);
    await sweep({ ...options, runs: 4, sameFunction: true });
    await sweep({ ...options, runs: 5 });
    scaleData(folder);
    await expect(sweep({ ...options, runs: 6, sameFunction: true })).rejects.toThrow(/has other data/);
    expect(countLines(options.out)).toBe(5);
  },
);

const JUMP = `export default { n: 30, maximize(order) {
  const placed = order.filter((item, at) => item === at).length;
  return placed === 30 || placed <= 30 - gap ? placed : 0;
} };`;
const GROUPS = `import { eachGroup, model } from ${JSON.stringify(pathToFileURL("dist/lambdaperm.plan.min.js").href)};
export default model([...Array(30).keys()], { costs: { own: eachGroup((items) => (items.length > 99 ? gap : 0)) } });`;

test.each([
  [
    "its text",
    (gap) => ({
      "m.mjs": `const gap = ${gap};
${JUMP}`,
    }),
  ],
  [
    "a module that it imports",
    (gap) => ({
      "m.mjs": `import gap from "./gap.mjs";
${JUMP}`,
      "gap.mjs": `export default ${gap};`,
    }),
  ],
  [
    "a file that it reads",
    (gap) => ({
      "m.mjs": `import fs from "node:fs";
const gap = +fs.readFileSync("gap.txt");
${JUMP}`,
      "gap.txt": `${gap}`,
    }),
  ],
  [
    "the text of a noisy one",
    (gap) => ({ "m.mjs": `export default { n: 5, minimize: () => ${gap} + Math.random() };` }),
  ],
  [
    "the function of a plan",
    (gap) => ({
      "m.mjs": `const gap = ${gap};
${GROUPS}`,
    }),
  ],
])("a change that no probe sees, in %s, is refused when extending and when merging", async (_, filesFor) => {
  const folder = newFolder();
  writeFiles(folder, filesFor(3));
  await mustCli(command("m.mjs", 2), folder);
  writeFiles(folder, filesFor(4));
  await mustCli(command("m.mjs", 3, "other"), folder);
  for (const call of [command("m.mjs", 4), "report out other"])
    expect(await cli(call, folder)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/another text|other data/),
    });
  await mustCli(`${command("m.mjs", 4)} --same-function`, folder);
  expect(countLines(join(folder, "out"))).toBe(4);
});

test("a checkpoint of release 0.4.0 goes on with its policy", async () => {
  const folder = newFolder();
  cpSync("test/fixtures/checkpoint-v1-policy", folder, { recursive: true });
  const call = "solve ham:30 --lambda policy.mjs --checkpoint checkpoint.json --max-evaluations 1e6 --json";
  expect(JSON.parse(await mustCli(call, folder))).toMatchObject({ value: 30, lambda: "policy.mjs" });
});

const POINTS = "{ type: 'tsp', points: [[0, 0], [1, x], [2, 0], [3, 1]] }";
const FUNCTION = "{ n: 5, minimize: (order) => x * order[0] + order[1] }";

test.each([
  ["points.mjs", `const x = Math.random(); export default ${POINTS};`],
  ["function.mjs", `const x = Math.random(); export default ${FUNCTION};`],
  ["function.cjs", `const x = Math.random(); module.exports = ${FUNCTION};`],
])("%s, which draws its instance, is refused before a folder is made", async (name, text) => {
  const folder = newFolder();
  writeFileSync(join(folder, name), text);
  const { code, stderr } = await cli(command(name, 4), folder);
  expect([code, stderr, existsSync(join(folder, "out"))]).toEqual([2, expect.stringContaining("fixed seed"), false]);
});

test("each thread checks its own instance", async () => {
  const folder = newFolder();
  writeFileSync(
    join(folder, "m.mjs"),
    `import { threadId as x } from "node:worker_threads"; export default ${FUNCTION};`,
  );
  expect((await cli(command("m.mjs", 4), folder)).stderr).toMatch(/another problem when it is run again/);
  expect(countLines(join(folder, "out"))).toBe(0);
});

test("a noisy function can be swept and extended, with a notice", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "m.mjs"), "export default { n: 5, minimize: (order) => order[0] + Math.random() };");
  await mustCli(command("m.mjs", 2), folder);
  expect((await cli(command("m.mjs", 4), folder)).stderr).toMatch(/known by its text/);
  expect(countLines(join(folder, "out"))).toBe(4);
});

const ASSIGNMENT = `import { readFileSync } from "node:fs";
const costs = JSON.parse(readFileSync(new URL("costs.json", import.meta.url), "utf8"));
export default { n: 30, minimize: (order) => order.reduce((sum, item, at) => sum + costs[at][item], 0) };`;

function assignmentSweep(costs, folder = newFolder()) {
  writeFiles(folder, { "m.mjs": ASSIGNMENT, "costs.json": JSON.stringify(costs) });
  const out = join(folder, "out");
  const options = { problems: [{ module: join(folder, "m.mjs") }], algorithms: ["rls"], maxEvaluations: 300 };
  return { folder, out, run: (runs) => sweep({ ...options, out, runs, seed: 1, jobs: 1, onNotice() {} }) };
}

test("a change of one number beside a module is refused, when extending and when merging", async () => {
  const costs = grid(30, 30, 1);
  const first = assignmentSweep(costs);
  await first.run(2);
  for (const at of range(30)) {
    const changed = structuredClone(costs);
    changed[at][(7 * at) % 30]++;
    await expect(assignmentSweep(changed, first.folder).run(3)).rejects.toThrow(/has other data/);
  }
  costs[0][0]++;
  const second = assignmentSweep(costs);
  await second.run(1);
  expect((await cli(["report", first.out, second.out])).stderr).toMatch(/has other data/);
});

test("a folder without probes is checked by its kept solutions", async () => {
  const costs = grid(30, 30, 2);
  const { folder, out, run } = assignmentSweep(costs);
  await run(1);
  const manifest = read(out, "experiment.json").replace(/,\s*"probes": \[[^\]]*\]/, "");
  const { solution } = JSON.parse(Object.values(filesIn(join(out, "solutions")))[0]);
  for (const at of range(30)) {
    writeFileSync(join(out, "experiment.json"), manifest);
    const changed = structuredClone(costs);
    changed[at][solution[at]]++;
    await expect(assignmentSweep(changed, folder).run(2)).rejects.toThrow(/has other data/);
  }
  expect((await assignmentSweep(costs, folder).run(2)).summary[0].runs).toBe(2);
});

test.each([3, 50, 300])(
  "a function that is off in one call of %i is the same problem on every load",
  async (period) => {
    const folder = newFolder();
    const source = { module: join(folder, "m.mjs") };
    // Each load is off in other calls.
    writeFiles(folder, {
      "m.mjs": `let calls = 37 * (globalThis.loads = (globalThis.loads ?? 0) + 1);
      export default { n: 9, maximize: (order) => order[0] + 2 * order[1] + (++calls % ${period} === 0 ? 2 : 0) };`,
    });
    const loads = [];
    for (let k = 0; k < 12; k++) loads.push(await loadSource(source));
    for (const { entry } of loads)
      expect((await loadSource(source, () => entry)).entry.fingerprint).toBe(entry.fingerprint);
  },
);
