// npm run toolchains. These install some hundred megabytes, so `npm test` only imitates their hosts.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { installInto, packInto } from "../helpers/package.ts";
import { mustRun, scratchFolders } from "../helpers/processes.ts";
import { SAMPLE, SAMPLE_ANSWER, writeFiles } from "../helpers/project.ts";

const newFolder = scratchFolders();
process.env.NEXT_TELEMETRY_DISABLED = "1";
let tarball;

beforeAll(async () => {
  tarball = await packInto(newFolder());
});

async function projectWith(packages, files) {
  const folder = newFolder();
  await installInto(folder, tarball);
  writeFiles(folder, { "package.json": "{}", ...files });
  await mustRun("npm", ["install", "--no-audit", "--no-fund", tarball, ...packages], folder);
  return folder;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("Jest in Node with no configuration, and in jsdom once that has a TextDecoder", async () => {
  const body = `test("it", async () => expect(await ${SAMPLE}(require("lambdaperm"))).toBe("${SAMPLE_ANSWER}"));`;
  const folder = await projectWith(["jest@30", "jest-environment-jsdom@30"], {
    "node.test.js": `require("lambdaperm/experiments"); ${body}`,
    // In one piece, Vitest would take this comment as meant for itself.
    "page.test.js": `/** ${"@"}jest-environment jsdom */ Object.assign(globalThis, { TextDecoder: require("node:util").TextDecoder, TextEncoder: require("node:util").TextEncoder }); require("lambdaperm/worker"); ${body}`,
  });
  const report = await mustRun(join(folder, "node_modules/.bin/jest"), ["--json"], folder);
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 2, success: true });
});

test("a route on Next's edge runtime", async () => {
  const folder = await projectWith(["next@16", "react@19", "react-dom@19"], {
    "app/api/route.js": `import * as library from "lambdaperm";
      export const runtime = "edge";
      export const GET = async () => new Response(await ${SAMPLE}(library));`,
  });
  const next = join(folder, "node_modules/.bin/next");
  await mustRun(next, ["build"], folder);
  const port = await freePort();
  const server = spawn(next, ["start", "--hostname", "127.0.0.1", "--port", String(port)], {
    cwd: folder,
    stdio: "ignore",
  });
  onTestFinished(() => void server.kill());
  await expect
    .poll(async () => (await fetch(`http://127.0.0.1:${port}/api`)).text(), { timeout: 30_000, interval: 500 })
    .toBe(SAMPLE_ANSWER);
});
