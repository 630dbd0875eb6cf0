import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ham, solve } from "../../src/entries/index.ts";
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

test.runIf(process.platform === "linux")(
  "without room for Wasm memory TypeScript takes over, in one line",
  async () => {
    const command = `ulimit -v 4000000; exec "$0" "$1" solve ham:100 --seed 1 --json`;
    const { code, stdout, stderr } = await start("bash", ["-c", command, process.execPath, CLI]).ended;
    expect(stderr).toMatch(/^lambdaperm: using the TypeScript engine.*not enough memory.*\n$/);
    expect([code, JSON.parse(stdout).value]).toEqual([0, 100]);
  },
);

test("so it does where the memory cannot grow to the problem's size", async () => {
  const args = ["--wasm-max-mem-pages=100", CLI, "solve", "ham:1000000", "--max-evaluations", "100"];
  expect(await start(process.execPath, args).ended).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/using the TypeScript engine.*cannot grow/),
  });
});
