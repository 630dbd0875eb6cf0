import { describe, expect, test } from "vitest";
import { mustRun } from "../helpers/processes.ts";

describe("memory", () => {
  const measure = async (body) => {
    const script = `import { ham, solve } from "lambdaperm"; await solve(ham(300)); ${body}`;
    return Number(await mustRun(process.execPath, ["--expose-gc", "--input-type=module", "-e", script]));
  };

  test("Ham at n = 2^24 takes 16 bytes per item and a constant", async () => {
    const bytes = await measure(`const before = process.memoryUsage.rss();
      await solve(ham(2 ** 24), { maxEvaluations: 1e5 });
      console.log(process.resourceUsage().maxRSS * 1024 - before);`);
    expect(bytes).toBeLessThan(16 * 2 ** 24 + 24 * 2 ** 20);
  });

  test("ten thousand solves leak nothing", async () => {
    const bytes =
      await measure(`const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
      for (let k = 0; k < 2000; k++) await solve(ham(16));
      const before = used();
      for (let k = 0; k < 10000; k++) await solve(ham(16));
      console.log(used() - before);`);
    expect(bytes).toBeLessThan(500_000);
  });
});
