import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, mustRun, scratchFolders } from "../../helpers/processes.ts";

const newFolder = scratchFolders();
const locksIn = (folder) => readdirSync(folder).filter((name) => name.startsWith(".lock"));

test("replies that cross the closing of the pool crash nothing", async () => {
  const out = newFolder();
  const script = `import { ham } from "lambdaperm"; import { sweep } from "lambdaperm/experiments";
    const controller = new AbortController();
    const onProgress = ({ done }) => {
      if (done < 50) return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
      controller.abort();
    };
    const options = { runs: 1e5, jobs: 2, out: process.argv[1], signal: controller.signal, onProgress };
    console.log((await sweep({ problems: [ham(64)], algorithms: ["rls"], ...options })).complete);`;
  expect(await mustRun(process.execPath, ["--input-type=module", "-e", script, out])).toBe("false\n");
  expect(locksIn(out)).toEqual([]);
});

test("a module that logs and then throws keeps its whole log", async () => {
  const folder = newFolder();
  writeFileSync(
    join(folder, "loud.mjs"),
    `let calls = 0;
     export default { n: 9, minimize(order) {
       if (++calls > 500) throw new Error("enough");
       console.log("call", calls);
       return order[0];
     } };`,
  );
  const { code, stdout, stderr } = await cli("sweep loud.mjs --algorithms rls --runs 1 --out out", folder);
  expect([code, stderr]).toEqual([1, expect.stringContaining("enough")]);
  expect(stdout).toContain(Array.from({ length: 500 }, (_, k) => `call ${k + 1}\n`).join(""));
  expect(locksIn(join(folder, "out"))).toEqual([]);
});

test("a notice from the threads is given once", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "top.mjs"), "export default { n: 5, maximize: (order) => 1 / order[0] };");
  const { stderr } = await cli("sweep top.mjs --algorithms rls --runs 9 --max-evaluations 99 --out out", folder);
  expect(stderr.match(/returned Infinity/g)).toHaveLength(1);
});

test.each([0, 3])("a thread that exits with %d is one line, and no success", async (exitCode) => {
  const folder = newFolder();
  writeFileSync(
    join(folder, "quit.mjs"),
    `import { isMainThread } from "node:worker_threads";
     export default { n: 9, minimize: (order) => (isMainThread ? order[0] : process.exit(${exitCode})) };`,
  );
  const { code, stderr } = await cli("sweep quit.mjs --algorithms rls --runs 1 --out out", folder);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(new RegExp(`^lambdaperm: a thread exited with code ${exitCode}.*\\n$`)),
  ]);
});
