import { readFileSync } from "node:fs";
import { build } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as main from "../../src/entries/index.ts";
import { arrange, InputError } from "../../src/entries/tours.ts";
import { grid, range } from "../helpers/instances.ts";
import { start } from "../helpers/processes.ts";
import { check, essence } from "../helpers/runs.ts";

const stopsOf = (n, seed) => grid(n, 2, seed).map(([x, y]) => ({ x, y: y / 7 }));
const uphill = (a, b) => Math.abs(a.x - b.x) + Math.max(0, b.y - a.y);
const stops = stopsOf(20, 1);

test("it gives the main entry's run for the same seed", () => {
  const anyTour = fc.record({
    n: fc.integer({ min: 0, max: 60 }),
    seed: fc.nat(1e6),
    how: fc.constantFrom({}, { metric: "EUC_2D" }, { distance: uphill }),
    open: fc.boolean(),
    hasFirst: fc.boolean(),
    isRuled: fc.boolean(),
    maxEvaluations: fc.integer({ min: 1, max: 30_000 }),
  });
  const property = fc.asyncProperty(anyTour, async ({ n, how, hasFirst, isRuled, ...rest }) => {
    const items = stopsOf(n, rest.seed);
    const rules = isRuled && n > 5 ? { before: [[items[2], items[1]]], pinned: [[3, items[0]]] } : {};
    const options = {
      ...how,
      ...rules,
      ...rest,
      first: hasFirst ? items.at(-1) : undefined,
      trace: true,
      onNotice() {},
    };
    expect(essence(await arrange(items, options))).toEqual(essence(await main.arrange(items, options)));
  });
  return check(property, 100);
});

test.each([
  { minimize: () => 1 },
  { maximize: () => 1 },
  { algorithm: "ga" },
  { algorithm: "anneal" },
  { move: "exchange" },
  { engine: "ts" },
])("anything else is an error that names the main entry: %j", async (options) => {
  const error = await arrange(stops, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/main entry: import from "lambdaperm"/);
});

test("without Wasm it names the main entry too", async () => {
  const script = `delete globalThis.WebAssembly;
    const { arrange } = await import("lambdaperm/tours");
    console.log(await arrange([[0, 0]]).catch(String));`;
  const { stdout } = await start(process.execPath, ["--input-type=module", "-e", script]).ended;
  expect(stdout).toMatch(/InputError: this host has no WebAssembly.*import from "lambdaperm"/);
});

test("a host may hand in lambdaperm.wasm", async () => {
  const wasmModule = new WebAssembly.Module(readFileSync("dist/lambdaperm.wasm"));
  const line = range(30).map((x) => [(x * 7) % 30, 0]);
  expect(await arrange(line, { wasmModule, open: true })).toMatchObject({ value: 29, algorithm: "ils" });
});

test("it holds no other problem, algorithm or engine", async () => {
  const { metafile } = await build({
    entryPoints: ["src/entries/tours.ts"],
    bundle: true,
    metafile: true,
    write: false,
  });
  const unwanted = /engines\/ts|ga\/|formats\/|tsp\/local-search|custom|qap|anneal|lambdaperm\.generated/;
  expect(Object.keys(metafile.inputs).filter((path) => unwanted.test(path))).toEqual([]);
});

test.each(["lambdaperm", "lambdaperm/tours"])("a bundle of %s has no dynamic import", async (entry) => {
  const stdin = { contents: `export * from "${entry}";`, resolveDir: "." };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  expect(outputFiles[0].text).not.toMatch(/\bimport\(/);
});
