import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeWhole } from "../../src/node/files/write.ts";
import { CLI, scratchFolders, start } from "../helpers/processes.ts";
import { read } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();

/** Runs Node where no file can grow past 1 KiB. */
const onFullDisk = (args, cwd, redirection = "") =>
  start("bash", ["-c", `ulimit -f 1; exec "$@" ${redirection}`, "bash", process.execPath, ...args], { cwd }).ended;

const SOLVE = [CLI, ..."solve ham:4000 --max-evaluations 100".split(" ")];

test("a short write leaves the earlier file, and is an error", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "s.txt"), "earlier");
  expect(await onFullDisk([...SOLVE, "--out", "s.txt"], folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^lambdaperm: cannot write s.txt: EFBIG.*\n$/),
  });
  expect([readdirSync(folder), read(folder, "s.txt")]).toEqual([["s.txt"], "earlier"]);
});

test("a library sweep on a full disk rejects, and leaves neither a cut file nor its lock", async () => {
  const out = newFolder();
  const script = `import { ham } from "lambdaperm"; import { sweep } from "lambdaperm/experiments";
    const problems = Array.from({ length: 12 }, (_, k) => ham(k + 2));
    await sweep({ problems, algorithms: ["rls"], out: process.argv[1] }).catch(({ message }) => console.log(message));`;
  const { code, stdout } = await onFullDisk(["--input-type=module", "-e", script, out], ".");
  expect([code, stdout, readdirSync(out)]).toEqual([0, expect.stringMatching(/experiment.json: EFBIG/), []]);
});

test("a replaced file keeps its mode, and a link stays a link", () => {
  const folder = newFolder();
  const [file, link] = ["file", "link"].map((name) => join(folder, name));
  writeFileSync(file, "old");
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  writeWhole(link, "new");
  expect([read(folder, "file"), statSync(file).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
    "new",
    0o600,
    true,
  ]);
});

test("so is a short write to a file that standard output was sent to", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "log"), "x".repeat(1000));
  for (const command of [SOLVE, [CLI, "bench", "--size", "8", "--json"]]) {
    expect(await onFullDisk(command, folder, ">> log")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^lambdaperm: cannot write standard output: .*\n$/),
    });
  }
});
