import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const LONGEST = ["queue", "install", "docs", "playground", "sweep", "local-search", "runtimes", "compile"];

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
    sequence: { sequencer: LongestFirst },
    projects: [
      { extends: true, test: { name: "source", include: ["test/**/*.test.ts"], exclude: ["test/integration/**"] } },
      { extends: true, test: { name: "integration", include: ["test/integration/*.test.ts"] } },
    ],
  },
});
