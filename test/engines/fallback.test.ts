import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ham, solve } from "../../src/index.ts";
import { CLI, start } from "../helpers/processes.ts";
import { essence } from "../helpers/runs.ts";

const BREAK_COMPILE = "data:text/javascript,WebAssembly.compile=()=>Promise.reject(new Error('invalid opcode 0xfd'))";
const withoutSimd = (...args) =>
  start(process.execPath, ["--import", BREAK_COMPILE, CLI, "solve", "ham:40", ...args]).ended;

test("without SIMD the TypeScript engine takes over, with a notice", async () => {
  const { stdout, stderr } = await withoutSimd("--seed", "3", "--json");
  expect(stderr).toMatch(/using the TypeScript engine.*SIMD/);
  expect(JSON.parse(stdout).engine).toBe("ts");
  expect(essence(JSON.parse(stdout))).toEqual(essence(await solve(ham(40), { seed: 3 })));
});

test("a demand for Wasm is then an error", async () => {
  expect(await withoutSimd("--engine", "wasm")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("cannot run"),
  });
});

test("a host can hand in its own module, but not another program", async () => {
  const wasmModule = new WebAssembly.Module(readFileSync("dist/lambdaperm.wasm"));
  expect(await solve(ham(30), { wasmModule })).toMatchObject({ engine: "wasm", value: 30 });
  const empty = new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  await expect(solve(ham(30), { wasmModule: empty })).rejects.toThrow(/lambdaperm\.wasm/);
});
