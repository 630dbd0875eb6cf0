import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build as esbuild } from "esbuild";
import { rollup } from "rollup";
import { build as vite } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { CHROMIUM, serve, useBrowser } from "../helpers/browser.ts";
import { installInto, packInto } from "../helpers/package.ts";
import { mustRun, scratchFolders } from "../helpers/processes.ts";
import { SAMPLE, SAMPLE_ANSWER, writeFiles } from "../helpers/project.ts";

const folder = scratchFolders()();
const dist = join(folder, "node_modules/lambdaperm/dist");
const tool = (name, ...args) => mustRun(resolve("node_modules/.bin", name), args, folder);
let tarball;

beforeAll(async () => {
  tarball = await packInto(folder);
  await installInto(folder, tarball);
}, 240_000);

test("publint finds nothing wrong", async () => {
  expect(await tool("publint", "--strict", "--level", "warning", tarball)).toMatch(/All good/);
});

test("every entry has its types under every resolution", async () => {
  expect(await tool("attw", tarball, "--entrypoints", ".", "worker", "tours", "ga", "plan", "experiments")).toMatch(
    /No problems found/,
  );
}, 120_000);

test.each([
  ["cts", "--module node16"],
  ["mts", "--module node16 --exactOptionalPropertyTypes"],
  ["ts", "--module commonjs --moduleResolution node10"],
])(
  "calls compile as .%s with %s",
  async (extension, flags) => {
    cpSync("test/integration/calls.ts.txt", join(folder, `calls.${extension}`));
    expect(
      await tool(
        "tsc",
        ..."--noEmit --strict --skipDefaultLibCheck --target es2022".split(" "),
        ...flags.split(" "),
        `calls.${extension}`,
      ),
    ).toBe("");
  },
  120_000,
);

test("require works where Node cannot require a module, and its errors are the imported class", async () => {
  writeFiles(folder, {
    "use.cjs": `(async () => {
      const { sweep } = require("lambdaperm/experiments");
      const { InputError } = await import("lambdaperm");
      class Own extends InputError {}
      const error = await require("lambdaperm").solve(7).catch((thrown) => thrown);
      console.log(await ${SAMPLE}(require("lambdaperm")));
      console.log((await sweep({ problems: [require("lambdaperm").ham(8)], runs: 3, algorithms: ["rls"], out: "swept", jobs: 2 })).summary[0].runs);
      console.log(error instanceof InputError, error instanceof Own, new Error() instanceof InputError);
      console.log(typeof require("lambdaperm/worker").arrange);
      console.log((await require("lambdaperm/tours").arrange([[0, 0], [3, 4]])).value);
    })();`,
  });
  const flags = process.features.require_module ? ["--no-experimental-require-module"] : [];
  expect(await mustRun(process.execPath, [...flags, "use.cjs"], folder)).toBe(
    `${SAMPLE_ANSWER}\n3\ntrue false false\nfunction\n10\n`,
  );
});

function refuse() {
  throw new Error("not supported here");
}

test.each([
  ["no setImmediate and no MessageChannel", {}],
  [
    "a setImmediate that throws, like Next's edge runtime",
    { EdgeRuntime: "edge", setImmediate: refuse, MessageChannel: refuse },
  ],
])("it runs on a host with %s", async (_, globals) => {
  const host = { module: {}, atob, btoa, performance, setTimeout, crypto, TextDecoder, TextEncoder, ...globals };
  runInNewContext(readFileSync(join(dist, "index.cjs"), "utf8"), host);
  expect(await runInNewContext(`${SAMPLE}(module.exports)`, host)).toBe(SAMPLE_ANSWER);
});

test("Rollup needs no commonjs plugin, and a bundle that never calls custom() keeps constraints", async () => {
  writeFiles(folder, {
    "rolled.js": `import { arrange, ham, parseProblem, solve } from "lambdaperm";
      const own = { type: "custom", name: "own", n: 3, maximize: (order) => order[0] };
      console.log((await solve(own, { algorithm: "auto" })).value, (await solve({ ...own, before: [[1, 2]] }, { algorithm: "auto" })).value);
      console.log(await ${SAMPLE}({ arrange, ham, parseProblem, solve }));`,
  });
  const warnings = [];
  const bundle = await rollup({
    input: join(folder, "rolled.js"),
    plugins: [nodeResolve({ browser: true })],
    onwarn: ({ message }) => warnings.push(message),
  });
  await bundle.write({ file: join(folder, "rolled.out.js") });
  expect([warnings, await mustRun(process.execPath, ["rolled.out.js"], folder)]).toEqual([
    [],
    `2 1\n${SAMPLE_ANSWER}\n`,
  ]);
});

test.each([
  ["qap({ flow: matrix, distance: matrix })", "120"],
  ["{ type: 'linear-ordering', name: 'posted', n: 3, matrix }", "30"],
])("a bundle solves on the TypeScript engine a problem made elsewhere: %s", async (problem, printed) => {
  const contents = `import { solve } from "lambdaperm";
    import { qap } from "lambdaperm/worker";
    const matrix = [[0, 1, 2], [10, 0, 3], [10, 10, 0]];
    const options = { algorithm: "ils", engine: "ts", maxEvaluations: 1000 };
    console.log(await solve(${problem}, options).then(({ value }) => String(value), String));`;
  await esbuild({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    format: "esm",
    outfile: join(folder, "steps.js"),
  });
  expect(await mustRun(process.execPath, ["steps.js"], folder)).toBe(`${printed}\n`);
});

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  const open = useBrowser();

  test("classic scripts run in a page opened from a file, on the main thread and in a worker", async () => {
    const scripts = [
      "lambdaperm.global.js",
      "lambdaperm.worker.global.js",
      "lambdaperm.tours.global.js",
      "lambdaperm.read.global.js",
    ];
    // A page that names no encoding must read them right.
    for (const name of scripts) expect(readFileSync(join(dist, name)).every((byte) => byte < 128)).toBe(true);
    writeFiles(folder, {
      "file.html": scripts.map((name) => `<script src="node_modules/lambdaperm/dist/${name}"></script>`).join(""),
    });
    const { page, faults } = await open(pathToFileURL(join(folder, "file.html")).href);
    for (const name of ["lambdaperm", "lambdapermWorker"])
      expect(await page.evaluate(`${SAMPLE}({ ...${name}, ...lambdapermRead })`)).toBe(SAMPLE_ANSWER);
    const line = "Array.from({ length: 30 }, (_, k) => [(k * 7) % 30, 0])";
    expect(await page.evaluate(`lambdapermTours.arrange(${line})`)).toMatchObject({ value: 58, algorithm: "ils" });
    expect(faults).toEqual([]);
  });

  test("the recipe for a fitness function with imports works in Vite's build", async () => {
    const root = join(folder, "recipe");
    cpSync("examples/vite", root, { recursive: true });
    await vite({ root, base: "./", configFile: false, logLevel: "error" });
    const server = await serve(join(root, "dist"));
    try {
      const { page, faults } = await open(`${server.origin}/index.html`);
      await page.getByText("total age gap 63", { exact: true }).waitFor();
      expect(faults).toEqual([]);
    } finally {
      server.close();
    }
  });
});
