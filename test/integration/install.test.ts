import { cpSync, existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ham, solve } from "../../src/entries/index.ts";
import { installInto, packInto } from "../helpers/package.ts";
import { mustRun, scratchFolders } from "../helpers/processes.ts";

const newFolder = scratchFolders();

async function expectWorking(folder) {
  const { evaluations } = await solve(ham(100), { seed: 1 });
  const printed = await mustRun(
    join(folder, "node_modules/.bin/lambdaperm"),
    "solve ham:100 --seed 1 --json".split(" "),
    folder,
  );
  expect(JSON.parse(printed)).toMatchObject({ evaluations, engine: "wasm" });
  const script =
    'import { ham, solve } from "lambdaperm"; console.log((await solve(ham(100), { seed: 1 })).evaluations)';
  expect(Number(await mustRun(process.execPath, ["--input-type=module", "-e", script], folder))).toBe(evaluations);
}

test("the tarball installs and runs outside the checkout, without its optional packages", async () => {
  const folder = newFolder();
  await installInto(folder, await packInto(folder));
  await expectWorking(folder);
  const filesIn = (path) =>
    readdirSync(join(folder, path), { recursive: true })
      .map((name) => statSync(join(folder, path, name)))
      .filter((each) => each.isFile());
  expect(filesIn("node_modules/lambdaperm").length).toBeLessThanOrEqual(150);
  expect(filesIn("node_modules").reduce((bytes, { size }) => bytes + size, 0)).toBeLessThan(12e6);
  const command = join(folder, "node_modules/.bin/lambdaperm");
  expect(await mustRun(command, "sweep ham --sizes 8 --runs 3 --out results".split(" "), folder)).toMatch(
    /ga:log +8 +3/,
  );
  expect(existsSync(join(folder, "node_modules/bullmq"))).toBe(false);
  for (const args of ["report results", "export results --out ioh", "solve ham:9 --plot ham.svg"])
    expect(await mustRun(command, args.split(" "), folder)).not.toBe("");
  await expect(mustRun(command, ["worker", "--queue", "redis://127.0.0.1:1"], folder)).rejects.toThrow(
    /npm install bullmq/,
  );
}, 240_000);

test.skipIf(!existsSync(".git"))(
  "a git URL installs and runs, building itself",
  async () => {
    const repository = newFolder();
    const files = await mustRun("git", ["ls-files", "--cached", "--others", "--exclude-standard"]);
    for (const file of files.trim().split("\n").filter(existsSync)) cpSync(file, join(repository, file));
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
    for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]])
      await mustRun("git", args, repository);
    const folder = newFolder();
    await installInto(folder, `git+file://${repository}`);
    await expectWorking(folder);
  },
  300_000,
);
