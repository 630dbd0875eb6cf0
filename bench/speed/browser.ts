import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import type * as Library from "../../src/entries/index.ts";
import { median, ratio, sideBySide, table } from "../harness.ts";
import { ALGORITHMS } from "./ham.ts";

/** Runs in both places. It goes by the wall clock, so time lost to yielding counts. */
async function timeRun([source, algorithm]: [string, (typeof ALGORITHMS)[number]]): Promise<{
  nanoseconds: number;
  longestTask: number;
}> {
  const { ham, solve } = (await import(source)) as typeof Library;
  let longestTask = 0;
  let last = performance.now();
  const onProgress = (): void => {
    const now = performance.now();
    longestTask = Math.max(longestTask, now - last);
    last = now;
  };
  const start = last;
  const { evaluations } = await solve(ham(4096), { algorithm, seed: 1, onProgress, progressInterval: 0 });
  return { nanoseconds: ((performance.now() - start) * 1e6) / evaluations, longestTask };
}

export async function browser(): Promise<void> {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM_PATH ?? onPath.find(existsSync);
  if (!executablePath)
    return console.warn("Skipping the browser: there is no chromium on the PATH (set CHROMIUM_PATH).");
  const source = `data:text/javascript;base64,${readFileSync("dist/lambdaperm.min.js", "base64")}`;
  const app = await chromium.launch({ executablePath });
  try {
    const page = await app.newPage();
    const title = `Ham, n = 4096, on the main thread of Chromium ${app.version()}: nanoseconds per evaluation`;
    const print = table(title, "algorithm", "Node", "Chromium", "Chromium's speed / Node's", "longest task, ms");
    for (const algorithm of ALGORITHMS) {
      let longest = 0;
      const [inNode, inPage] = await sideBySide([
        async () => (await timeRun([source, algorithm])).nanoseconds,
        async () => {
          const { nanoseconds, longestTask } = await page.evaluate(timeRun, [source, algorithm] as Parameters<
            typeof timeRun
          >[0]);
          longest = Math.max(longest, longestTask);
          return nanoseconds;
        },
      ]);
      print(algorithm, median(inNode), median(inPage), ratio(inNode, inPage), longest);
    }
  } finally {
    await app.close();
  }
}
