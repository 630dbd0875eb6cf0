import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const LONGEST = [
  "queue",
  "install",
  "docs",
  "playground",
  "stops-panel",
  "plans-panel",
  "sweep",
  "local-search",
  "runtimes",
  "compile",
];

const QUICK = readdirSync("test", { recursive: true })
  .map((name) => `test/${name.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts") && !/^test\/(slow|integration)\//.test(path));
/** Those with random cases, of which the quick suite draws a share. */
const RANDOM = QUICK.filter((path) => /\bcheck\(|SHARE_OF_CASES/.test(readFileSync(path, "utf8")));

/** A long file that starts last leaves the other cores idle. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => LONGEST.some((name) => moduleId.endsWith(`/${name}.test.ts`));
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // One more than CI has cores, since several files mostly wait for processes and timeouts.
    maxWorkers: 3,
    isolate: false,
    // Tests that are about notices collect them.
    onConsoleLog: (text) => !text.startsWith("lambdaperm: "),
    sequence: { sequencer: LongestFirst },
    projects: [
      { extends: true, test: { name: "quick", include: QUICK, env: { SHARE_OF_CASES: "0.1" } } },
      {
        extends: true,
        test: { name: "slow", include: ["test/slow/*.test.ts", ...RANDOM], env: { SHARE_OF_CASES: "1" } },
      },
      { extends: true, test: { name: "integration", include: ["test/integration/*.test.ts"] } },
    ],
  },
});
