import { spawn } from "node:child_process";
import { accessSync, constants, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll } from "vitest";

export const CLI = resolve("dist/cli.cjs");
export const SHARED = resolve("../shared");
const hasShared = existsSync(join(SHARED, "instances"));

/** Whether the tests of public instances can run. Like `findProgram`, it fails where the run demands all tests. */
export function hasInstances() {
  if (!hasShared && process.env.LAMBDAPERM_REQUIRE_ALL)
    throw new Error(`${SHARED}/instances is missing, and no test may be skipped`);
  return hasShared;
}

/** Returns a maker of empty folders, which are removed after the file's tests. */
export function scratchFolders() {
  const root = mkdtempSync(join(tmpdir(), "lambdaperm-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }), 60_000);
  return () => mkdtempSync(join(root, "case-"));
}

export function start(command, args, options = {}) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = new Promise((done, fail) => {
    child.on("error", fail).on("close", (code, signal) => done({ code, signal, ...output }));
  });
  return { child, output, ended };
}

const words = (args) => (typeof args === "string" ? args.split(" ") : args);

export const startCli = (args, cwd?) => start(process.execPath, [CLI, ...words(args)], { cwd });
export const cli = (args, cwd?) => startCli(args, cwd).ended;

/** Runs a command that must succeed, and returns what it printed. */
export async function mustRun(command, args, cwd?) {
  const { code, stdout, stderr } = await start(command, args, { cwd }).ended;
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${stdout}\n${stderr}`);
  return stdout;
}

export const mustCli = (args, cwd?) => mustRun(process.execPath, [CLI, ...words(args)], cwd);

export async function until(condition) {
  for (const deadline = Date.now() + 60_000; !(await condition());) {
    if (Date.now() > deadline) throw new Error(`gave up waiting for ${condition}`);
    await new Promise((done) => setTimeout(done, 10));
  }
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** A program that some tests need. Without it they are skipped with a notice, unless the run demands them all. */
export function findProgram(setting, ...names) {
  const onPath = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = process.env[setting] ?? onPath.find(isExecutable);
  if (found) return found;
  if (process.env.LAMBDAPERM_REQUIRE_ALL) throw new Error(`${names[0]} is missing, and no test may be skipped`);
  process.stderr.write(`Skipping the tests that need ${names[0]}: install it, or set ${setting}.\n`);
  return undefined;
}
