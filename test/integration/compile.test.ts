import { cpSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { CHROMIUM, serve, useBrowser } from "../helpers/browser.ts";
import { installInto, packInto } from "../helpers/package.ts";
import { mustRun, scratchFolders } from "../helpers/processes.ts";
import { writeFiles } from "../helpers/project.ts";

const newFolder = scratchFolders();

describe.skipIf(!CHROMIUM)("in a fresh project", () => {
  const open = useBrowser();

  test("a function is compiled, and runs in a page and in a worker without the compiler", async () => {
    const folder = newFolder();
    await installInto(folder, await packInto(folder));
    cpSync("examples/placed.ts", join(folder, "placed.ts"));
    const compile = () => mustRun(join(folder, "node_modules/.bin/lambdaperm"), ["compile", "placed.ts"], folder);
    await expect(compile()).rejects.toThrow(/npm install --save-dev assemblyscript@/);
    // A link stands in for installing 100 MB.
    symlinkSync(resolve("node_modules/assemblyscript"), join(folder, "node_modules/assemblyscript"));
    await compile();
    rmSync(join(folder, "node_modules/assemblyscript"));

    const [, script] = /```html\n([^]*?)```/.exec(readFileSync("docs/guides/compile.md", "utf8"));
    writeFiles(folder, { "index.html": `<!doctype html><link rel="icon" href="data:,"><body>${script}` });
    const server = await serve(folder);
    try {
      const { page, faults } = await open(`${server.origin}/index.html`);
      await page.waitForFunction('document.body.textContent === "500"');
      const inWorker = `import("/node_modules/lambdaperm/dist/lambdaperm.worker.min.js")
        .then(({ solve }) => solve({ module: "./placed.mjs", n: 300 }))`;
      expect(await page.evaluate(inWorker)).toMatchObject({ value: 300, stoppedBy: "optimum", engine: "wasm" });
      expect(faults).toEqual([]);
    } finally {
      server.close();
    }
  }, 240_000);
});
