import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sweep } from "lambdaperm/experiments";
import { expect, test } from "vitest";
import { parseAlgorithm } from "../../src/algorithms/algorithm-text.ts";
import { ham, solve } from "../../src/entries/index.ts";
import { forecastFor } from "../../src/node/experiments/prediction/predict.ts";
import { withVariations } from "../../src/node/experiments/sweep/vary.ts";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { filesIn, read, recordsIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const small = { problems: [ham(12)], runs: 3, seed: 1, jobs: 1 };

test.each([
  ["ga:one-fifth:move=jump:max=50", { algorithm: "ga", lambda: "one-fifth:max=50", move: "jump" }],
  ["ga:mutation-factor=2:restarts=false", { algorithm: "ga", mutationFactor: 2, restarts: false }],
  ["ga:./policy.mjs", { algorithm: "ga", lambda: "./policy.mjs" }],
  ["ga:C:\\my\\policy.mjs:variant=plain", { algorithm: "ga", lambda: "C:\\my\\policy.mjs", variant: "plain" }],
  ["ga:max=5:lambda=spread", { algorithm: "ga", lambda: "spread:max=5" }],
])("%s is read", (text, options) => expect(parseAlgorithm(text)).toEqual(options));

test("a setting is varied for the algorithms that leave it open", () => {
  expect(withVariations(["ga", "ga:log", "rls"], { lambda: [2, 4] })).toEqual([
    "ga:lambda=2",
    "ga:lambda=4",
    "ga:log",
    "rls",
  ]);
  expect(() => withVariations(["rls", "ga:3"], { factor: [2] })).toThrow(/would change none/);
  expect(() => withVariations(["ga"], { lamda: [2] })).toThrow(/did you mean "lambda"/);
  expect(() => parseAlgorithm("rls:move=jump:move=reverse")).toThrow(/twice/);
});

test("the model of the paper's algorithms forecasts no other", () => {
  expect(forecastFor(256, "ga:log")).toBeDefined();
  for (const label of ["ga:log:mutationFactor=2", "rls:move=jump", "ea:mutation=scramble", "ga:own.mjs"])
    expect(forecastFor(256, label)).toBeUndefined();
});

test("algorithms with settings are cells of their own, resume, and can be repeated alone", async () => {
  const out = newFolder();
  const algorithms = ["rls", "rls:move=jump:maxEvaluations=50", "ea", "ga:3"];
  const options = { ...small, out, algorithms, mutation: "scramble", vary: { offspringFactor: [1, 2] } };
  const { summary } = await sweep(options);
  expect(summary.map(({ algorithm }) => algorithm)).toEqual([
    "rls",
    "rls:move=jump:maxEvaluations=50",
    "ea:mutation=scramble",
    "ga:3",
    "ga:3:offspringFactor=2",
  ]);
  await sweep(options);
  expect(recordsIn(out)).toHaveLength(15);
  for (const { algorithm, lambda, move, mutation, offspringFactor, seed, settings, value, evaluations } of recordsIn(
    out,
  )) {
    const again = { algorithm, lambda, move, mutation, offspringFactor, seed, maxEvaluations: settings && 50 };
    expect(await solve(ham(12), again)).toMatchObject({ value, evaluations });
  }
});

test("a policy from a module is known by its text", async () => {
  const [out, path] = [newFolder(), join(newFolder(), "own.mjs")];
  const sweepOf = (text, more = {}) => {
    writeFileSync(path, text);
    return sweep({ ...small, out, algorithms: [`ga:${path}`], ...more });
  };
  const policy = (step) =>
    `export default ({ state, random }) => 1 + ((state.sum = (state.sum ?? 0) + ${step} * random()) % 5);`;
  expect((await sweepOf(policy(2))).summary[0]).toMatchObject({ algorithm: "ga:own.mjs", solved: 3 });
  const [{ seed, evaluations }] = recordsIn(out);
  expect(JSON.parse(await mustCli(`solve ham:12 --algorithm ga:${path} --seed ${seed} --json`))).toMatchObject({
    lambda: "own.mjs",
    evaluations,
  });
  await sweepOf(`// The same.\n${policy(2)}`, { sameFunction: true });
  await sweepOf(policy(2));
  await expect(sweepOf(policy(3))).rejects.toThrow(/"own.mjs" had another text/);
  await expect(sweepOf("let calls = 0; export default () => 1 + Math.sqrt(calls++) % 7;")).rejects.toThrow(
    /keep its state/,
  );
  await expect(sweepOf("export default () => 1 + Math.random();")).rejects.toThrow(/no seed would fix/);
  await expect(sweepOf("export default 4;")).rejects.toThrow(/must export a function/);
  expect(recordsIn(out)).toHaveLength(3);
});

test("a checkpoint refuses a changed mutation", async () => {
  const folder = newFolder();
  const mutation = (first) =>
    `export default (order, random) => { order.splice(${first}, 0, ...order.splice(Math.floor(random() * order.length), 1)); };`;
  const command = "solve ham:30 --algorithm ea --mutation m.mjs --checkpoint run.json --max-evaluations";
  writeFileSync(join(folder, "m.mjs"), mutation(0));
  await mustCli(`${command} 50`, folder);
  expect(await mustCli(`${command} 80`, folder)).toMatch(/ea:mutation=m.mjs[^]*evaluations +80/);
  writeFileSync(join(folder, "m.mjs"), mutation(1));
  expect((await cli(`${command} 90`, folder)).stderr).toMatch(/"m.mjs", with another text/);
});

test("a grid of λ gets a figure against λ, and tests against the best alone", async () => {
  const out = newFolder();
  await mustCli(`sweep ham --sizes 12 --algorithms ga,rls --vary lambda=1..16,3,5,6,7 --runs 4 --jobs 1 --out ${out}`);
  expect(read(out, "vary-lambda-ham-12.svg")).toMatch(/>λ<[^]*>ga<[^]*>rls</);
  expect(read(out, "report.html").split("Pairwise rank tests")[1].match(/<tr>/g)).toHaveLength(1 + 9);
});

test("a folder with modules, settings and solutions opens whole", async () => {
  const out = newFolder();
  cpSync("test/fixtures/study-1", out, { recursive: true });
  const before = read(out, "runs.jsonl");
  await mustCli(
    `sweep examples/capitals.csv --algorithms rls:move=jump,ga:${out}/policy.mjs --runs 2 --max-evaluations 200 --out ${out}`,
  );
  expect(read(out, "runs.jsonl")).toBe(before);
  await mustCli(`report ${out} --out ${out}/merged`);
  expect(filesIn(join(out, "merged/solutions"))).toEqual(filesIn("test/fixtures/study-1/solutions"));
});
