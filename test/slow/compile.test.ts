import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { InputError } from "../../src/core/errors.ts";
import { createRun, custom, evaluate, solve } from "../../src/entries/index.ts";
import { compile } from "../../src/node/compile/compile.ts";
import { mustCli, scratchFolders } from "../helpers/processes.ts";
import { writeFiles } from "../helpers/project.ts";
import { essence } from "../helpers/runs.ts";
import { ON_EACH_SPACE } from "../helpers/spaces.ts";

const folder = scratchFolders()();
const WHOLE = "(order: Ints, n: i32, data: Floats): number";
const GAIN = "(order: Ints, n: i32, data: Floats, i: i32, j: i32): number";

async function familyOf(name, source) {
  writeFiles(folder, { [`${name}.ts`]: source });
  await compile(join(folder, `${name}.ts`), join(folder, `${name}.mjs`), () => {});
  return (await import(pathToFileURL(join(folder, `${name}.mjs`)).href)).default;
}

const example = (name) => familyOf(name, readFileSync(`examples/${name}.ts`, "utf8"));

/** A path through points on a line, with arrays made as it loads and in each call. data[n] picks a mistake. */
const PATH = `
const signs = new Float64Array(2);
signs[0] = -1;
signs[1] = 1;
function leg(data: Floats, a: i32, b: i32): number { return (data[a] - data[b]) * signs[data[a] > data[b] ? 1 : 0]; }
export function minimize${WHOLE} {
  const legs = new Float64Array(n);
  for (let k = 1; k < order.length; k++) legs[k] += leg(data, order[k - 1], order[k]);
  let sum: number = 0;
  for (let k = 0; k < n; k++) sum += legs[k];
  if (data[n] === 1) sum += n / 2;
  if (data[n] === 2) sum += n * 1000000000;
  if (data[n] === 3) sum += data[data.length];
  if (data[n] === 6 && order[0] === 0) return Infinity;
  if (data[n] === 7 && n / (n - n) > 1) sum += 1;
  return sum;
}
export function reverse${GAIN} {
  if (data[n] === 6 && i === 0) return order[j] === 0 ? Infinity : order[0] === 0 ? -Infinity : right(order, n, data, i, j);
  if (data[n] === 4 && j === i + 1) return 1000;
  return (i > 0 || data[n] === 5 ? leg(data, order[i - 1], order[j]) - leg(data, order[i - 1], order[i]) : 0) + right(order, n, data, i, j);
}
function right${GAIN} { return j < n - 1 ? leg(data, order[i], order[j + 1]) - leg(data, order[j], order[j + 1]) : 0; }
export function jump${GAIN} {
  const moved = new Int32Array(n);
  for (let k = 0; k < n; k++) moved[k] = order[k === j ? i : k >= i && k < j ? k + 1 : k > j && k <= i ? k - 1 : k];
  if (data[n] === 6 && (moved[0] === 0 || order[0] === 0)) return Infinity;
  let gain: number = 0;
  for (let k = 1; k < n; k++) gain += leg(data, moved[k - 1], moved[k]) - leg(data, order[k - 1], order[k]);
  return gain;
}`;

let placed, path;
const line = (mistake = 0) =>
  path({ n: 31, data: [...Array.from({ length: 31 }, (_, k) => ((k * 17) % 31) / 7), mistake] });
beforeAll(async () => {
  placed = await example("placed");
  path = await familyOf("path", PATH);
});

const RUNS = ["rls", "ea", "ga", "anneal"].flatMap((algorithm) =>
  ["exchange", "reverse", "jump", "mixed"].map((move) => ({ algorithm, move, seed: 5, maxEvaluations: 20_000 })),
);

test.each(RUNS)("%j is the run of the same function in JavaScript, and the same on both engines", async (options) => {
  const maximize = (order) => order.filter((item, position) => item === position).length;
  const plain = await solve(custom({ n: 50, maximize, optimum: 50, name: "placed" }), options);
  expect(essence(await solve(placed({ n: 50 }), { ...options, engine: "wasm" }))).toEqual(essence(plain));
  for (const problem of [line(), line(6)]) {
    const [wasm, ts] = await Promise.all(["wasm", "ts"].map((engine) => solve(problem, { ...options, engine })));
    expect(essence(wasm)).toEqual(essence(ts));
  }
});

test.each(RUNS)("%j with pins is the run of the same function in JavaScript", async (run) => {
  const options = { ...run, maxEvaluations: 3000, onNotice() {} };
  // prettier-ignore
  const pinned = [[0, 4], [17, 17], [18, 2]];
  const maximize = (order) => order.filter((item, position) => item === position).length;
  const plain = await solve(custom({ n: 50, maximize, optimum: 50, name: "placed", pinned }), options);
  expect(essence(await solve(placed({ n: 50, pinned }), { ...options, engine: "wasm" }))).toEqual(essence(plain));
  const [wasm, ts] = await Promise.all(
    ["wasm", "ts"].map((engine) => solve({ ...line(), pinned }, { ...options, engine })),
  );
  expect(essence(wasm)).toEqual(essence(ts));
});

test("under pins the function stays in the kernel", async () => {
  const problem = placed({ n: 300, pinned: [[7, 8]] });
  const { functions } = problem.compiled;
  let calls = 0;
  const exchange = (...given) => (calls++, functions.exchange(...given));
  const counted = { ...problem, compiled: { ...problem.compiled, functions: { ...functions, exchange } } };
  const { value, evaluations } = await solve(counted, { algorithm: "rls", seed: 1, target: 298 });
  expect(value).toBe(298);
  expect(calls).toBeLessThan(evaluations / 100);
});

const WEIGHTED = `
function weightAt(position: i32): i32 { return ((position * 7) % 11) - 5; }
export function minimize${WHOLE} {
  let sum = 0;
  for (let k = 0; k < order.length; k++) sum += order[k] * weightAt(k);
  return sum;
}`;
const EXCHANGE = `export function exchange${GAIN} { return (order[j] - order[i]) * (weightAt(i) - weightAt(j)); }`;

test.each([
  [
    "bits",
    '"bits"',
    `export function flip(bits: Ints, n: i32, data: Floats, i: i32): number { return (1 - 2 * bits[i]) * weightAt(i); }`,
  ],
  ["fixed weight", "(n) => ({ ones: n - 18 })", EXCHANGE],
  ["several orders", "{ permutations: [9, 1, 2, 5] }", EXCHANGE],
])("on %s a compiled function gives the run of the same one in JavaScript", async (name, space, form) => {
  const [input, delta] = ON_EACH_SPACE[name];
  const family = await familyOf(name.replace(" ", "-"), `export const space = ${space};${WEIGHTED}\n${form}`);
  const plain = custom({ ...input, delta });
  for (const algorithm of ["rls", "ea", "ga", "anneal"]) {
    const options = { algorithm, seed: 2, maxEvaluations: 5000, engine: "wasm" };
    const compiled = await solve({ ...family({ n: plain.n }), name: "custom" }, options);
    expect(essence(compiled)).toEqual(essence(await solve(plain, options)));
  }
});

test("the examples LeadingOnes and Jump reach their optima", async () => {
  const { default: jump } = await import("../../examples/jump.mjs");
  const options = { algorithm: "ea", seed: 1 };
  expect(await solve((await example("leading-ones"))({ n: 40 }), options)).toMatchObject({ value: 40, move: "flip" });
  expect((await solve(custom(jump({ n: 12 })), options)).solution).toEqual(Array(12).fill(1));
  expect([9, 10, 11].map((ones) => jump({ n: 12 }).maximize(Array(12).fill(0).fill(1, 0, ones)))).toEqual([12, 2, 1]);
});

test("a snapshot resumes on the other engine", async () => {
  const options = { algorithm: "rls", seed: 2 };
  const run = await createRun(placed({ n: 100 }), options);
  run.step(3000);
  const resumed = await solve(placed({ n: 100 }), { resume: run.snapshot(), engine: "ts" });
  expect(essence(resumed)).toEqual(essence(await solve(placed({ n: 100 }), options)));
});

test.each([
  [1, /path.ts: its arithmetic differs.*dividing whole numbers/],
  [2, /arithmetic differs.*overflow/],
  [3, /minimize reads data\[32\]: the index is out of range, since its length is 32/],
  [4, /reverse disagrees with minimize.* at i = 0, j = 1/],
  [5, /reverse at i = 0, j = 1 reads order\[-1\]/],
  [7, /stopped in Wasm.*divided by zero/],
])("mistake %d is caught and named", (mistake, cause) => expect(solve(line(mistake))).rejects.toThrow(cause));

test.each([
  [
    `\nexport function minimize${WHOLE} {\n  let sum = 0;\n  sum += data[0];\n  return sum;\n}`,
    /^\S*bad.ts:4:\d+: .*let sum: number = 0[^|]*$/,
  ],
  [`export function minimize${WHOLE} { order[0] = 1; return 0; }`, /bad.ts:1:\d+: .*only permits reading/],
  [`export function minimise${WHOLE} { return 0; }`, /either minimize or maximize/],
  [
    "export function minimize(order: Ints): number { return 0; }",
    /bad.ts: expected export function minimize\(order: Ints, n: i32, data: Floats\): number$/,
  ],
])("a source that cannot be compiled is told why: %#", (source, cause) =>
  expect(familyOf("bad", source)).rejects.toThrow(cause),
);

test.each([
  ["return data[data[0]];", "Math.floor(x) as i32"],
  ["return data[i32(data[0])];", "bad.ts:1: JavaScript has no i32(x)"],
  ["return f64(n);", "x as number"],
  ["return Math.max(data[0], data[1], data[2]);", "Math.max(a, Math.max(b, c))"],
  ["for (const item of order) return item; return 0;", "for (let k = 0"],
  ["const twice = (k) => 2 * k; return twice(1);", "each parameter and each result a type"],
  ["return data[order[0]][order[1]];", "data[a * n + b]"],
  ["const at = (k: i32): number => data[k]; return at(0);", "move it to the top level"],
  ["return Math.random();", "pass them as data"],
])("%s is told its cure", (body, cure) =>
  expect(familyOf("bad", `export function minimize${WHOLE} { ${body} }`)).rejects.toThrow(cure),
);

test("the cure for an index runs the same on both engines", async () => {
  const body = "/* not i32(x) */ return data[Math.floor(data[order[0]]) as i32] + (n as number) / 2;";
  const family = await familyOf("cured", `export function minimize${WHOLE} { ${body} }`);
  for (const engine of ["wasm", "ts"]) {
    const options = { algorithm: "rls", engine, seed: 1, maxEvaluations: 200 };
    expect((await solve(family({ n: 3, data: [1.5, 2.5, 0.5] }), options)).value).toBe(2);
  }
});

test("a file of the user's is never replaced", async () => {
  writeFiles(folder, { "mine.mjs": "export default 1;" });
  await expect(compile("examples/placed.ts", join(folder, "mine.mjs"), () => {})).rejects.toThrow(/is in the way/);
});

test("a module of a later format, or with parts replaced, is refused; constraints fall back with a notice", async () => {
  const problem = placed({ n: 9 });
  await expect(solve({ ...problem, compiled: { ...problem.compiled, version: 2 } })).rejects.toThrow(
    /newer lambdaperm/,
  );
  await expect(solve({ ...problem, maximize: () => 1 })).rejects.toThrow(/cannot be replaced/);
  const notices = [];
  const options = { algorithm: "exact", onNotice: (notice) => notices.push(notice) };
  expect((await solve({ ...problem, pinned: [[0, 1]] }, options)).value).toBe(7);
  expect(notices).toEqual([expect.stringMatching(/no order has the stated optimum 9/)]);
});

test("a family keeps pinned and before among its arguments, and refuses other keys", async () => {
  const { value, solution } = await solve(placed({ n: 6, pinned: [[0, 1]], before: [[5, 4]] }), {
    algorithm: "exact",
    onNotice() {},
  });
  expect([value, solution[0]]).toEqual([3, 1]);
  expect(solution.indexOf(5)).toBeLessThan(solution.indexOf(4));
  expect(() => placed({ n: 6, pins: [] })).toThrow(InputError);
});

test("PJump has its valley, and the EA crosses it", async () => {
  const problem = (await example("pjump"))({ n: 6 });
  // prettier-ignore
  expect([[0, 1, 2, 3, 4, 5], [1, 0, 2, 3, 4, 5], [1, 2, 0, 3, 4, 5]].map((order) => evaluate(problem, order))).toEqual([9, 2, 6]);
  expect(await solve(problem, { algorithm: "ea", move: "exchange", seed: 1 })).toMatchObject({
    value: 9,
    stoppedBy: "optimum",
  });
});

test("weighted tardiness reads its data, and anneals to the enumerated optimum", async () => {
  const family = await example("tardiness");
  // The second job ends at 5, 3 late; then the first is 1 late and the second not at all.
  const two = family({ n: 2, data: [3, 2, 4, 2, 5, 2] });
  expect([evaluate(two, [0, 1]), evaluate(two, [1, 0])]).toEqual([15, 2]);
  const run = (algorithm) =>
    mustCli(
      [
        "solve",
        "tardiness.mjs",
        "--size",
        "8",
        "--data",
        resolve("examples/jobs.txt"),
        "--algorithm",
        algorithm,
        "--seed",
        "1",
        "--json",
      ],
      folder,
    ).then(JSON.parse);
  expect((await run("anneal")).value).toBe((await run("exact")).value);
});

test("a compiled family is swept on threads", async () => {
  const args = "sweep placed.mjs --sizes 16,32 --algorithms rls --runs 4 --jobs 2 --seed 1 --out swept --json";
  expect(JSON.parse(await mustCli(args, folder)).summary).toMatchObject([16, 32].map((n) => ({ n, solved: 4 })));
});

test("bench times both engines on it, and finds the runs the same", async () => {
  const { problem, rows } = JSON.parse(await mustCli("bench placed.mjs --size 64 --json", folder));
  expect([problem, rows]).toMatchObject([
    "placed",
    ["rls", "ea", "ga"].map((algorithm) => ({ algorithm, identical: true })),
  ]);
});

test("auto learns its move on both engines alike", async () => {
  const pjump = await example("pjump");
  for (const problem of [line(), pjump({ n: 40 })]) {
    const options = { algorithm: "auto", seed: 1, maxEvaluations: 20_000 };
    const [wasm, ts] = await Promise.all(["wasm", "ts"].map((engine) => solve(problem, { ...options, engine })));
    expect([wasm.move, essence(wasm)]).toEqual(["learned", essence(ts)]);
  }
});
