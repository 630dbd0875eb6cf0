import { chmodSync, fstatSync, lstatSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeWhole } from "../../../src/node/files/write.ts";
import { withPatchedFs } from "../../helpers/fs-faults.ts";
import { CLI, cli, scratchFolders, start } from "../../helpers/processes.ts";
import { read } from "../../helpers/sweeps.ts";

const newFolder = scratchFolders();
const SOLVE = "solve ham:4 --seed 1";

test.each(["/dev/stdout >> log", "log >> log", "/dev/stderr 2>> log", "/dev/fd/3 3>> log"])(
  "--out %s adds to the log",
  async (redirection) => {
    const folder = newFolder();
    writeFileSync(join(folder, "log"), "earlier\n");
    const { code } = await start("bash", ["-c", `"$0" "$1" ${SOLVE} --out ${redirection}`, process.execPath, CLI], {
      cwd: folder,
    }).ended;
    expect([code, read(folder, "log")]).toEqual([0, expect.stringMatching(/^earlier\n([^]*\n)?1 2 3 4\n$/)]);
  },
);

test("a read-only file is refused before the run, and by any other writer", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "kept"), "mine");
  chmodSync(join(folder, "kept"), 0o444);
  expect(await cli(`${SOLVE} --out kept`, folder)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(/read-only/),
  });
  expect(() => writeWhole(join(folder, "kept"), "ours")).toThrow(/read-only/);
  expect([readdirSync(folder), read(folder, "kept")]).toEqual([["kept"], "mine"]);
});

test("a link that leads nowhere yet stays a link, and its target is written", async () => {
  const folder = newFolder();
  mkdirSync(join(folder, "real"));
  symlinkSync("real/best.txt", join(folder, "link"));
  symlinkSync("missing/best.txt", join(folder, "broken"));
  expect((await cli(`${SOLVE} --out link`, folder)).code).toBe(0);
  expect([lstatSync(join(folder, "link")).isSymbolicLink(), read(folder, "real/best.txt")]).toEqual([
    true,
    "1 2 3 4\n",
  ]);
  expect(await cli(`${SOLVE} --out broken`, folder)).toMatchObject({ code: 2, stdout: "" });
});

test.each(["linked/run", "pointer"])("one new file under two names, real/run and %s, is refused", async (other) => {
  const folder = newFolder();
  mkdirSync(join(folder, "real"));
  symlinkSync("real", join(folder, "linked"));
  symlinkSync("real/run", join(folder, "pointer"));
  expect(await cli(`${SOLVE} --checkpoint real/run --out ${other}`, folder)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/already uses that file/),
  });
});

test("the folder is synced after the rename", async () => {
  const calls = [];
  const patches = {
    renameSync: (rename, ...args) => (calls.push("rename"), rename(...args)),
    fsyncSync: (sync, file) => (calls.push(fstatSync(file).isDirectory() ? "folder" : "file"), sync(file)),
  };
  await withPatchedFs(patches, () => writeWhole(join(newFolder(), "out"), "text"));
  expect(calls).toEqual(["file", "rename", "folder"]);
});
