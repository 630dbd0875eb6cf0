import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 240_000,
    // One more than CI has cores, since several files mostly wait for processes and timeouts.
    maxWorkers: 3,
    isolate: false,
    projects: [
      { extends: true, test: { name: "source", include: ["test/**/*.test.ts"], exclude: ["test/integration/**"] } },
      { extends: true, test: { name: "integration", include: ["test/integration/*.test.ts"] } },
    ],
  },
});
