import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { runsIn } from "../helpers/sweeps.ts";

const cost = (order) => order.reduce((sum, item, k) => sum + ((item * 7 + k * 3) % 11) * (k + 1), 0);
const scratch = scratchFolders();

test("modules work so in solve, evaluate and sweep, and a hung one does not hold the command", async () => {
  const folder = scratch();
  const save = (name, prefix, body = `(${cost})(order)`) =>
    writeFileSync(join(folder, name), `export default { n: 12, name: "m", minimize: ${prefix} (order) => ${body} };`);
  save("now.mjs", "");
  save("later.mjs", "async");
  save("hung.mjs", "", "new Promise(() => setInterval(() => {}, 1000))");
  const flags = "--max-evaluations 300 --seed 1 --concurrency 4";
  for (const name of ["now", "later"])
    await mustCli(`sweep ${name}.mjs --algorithms ga,auto --runs 2 ${flags} --out ${name}`, folder);
  expect(runsIn(join(folder, "later"))).toEqual(runsIn(join(folder, "now")));
  const { value } = JSON.parse(await mustCli(`solve later.mjs ${flags} --json --out best`, folder));
  expect(Number(await mustCli("evaluate later.mjs best", folder))).toBe(value);
  expect((await cli("solve hung.mjs --time-limit 0.1", folder)).stderr).toMatch(
    /before the fitness function had answered/,
  );
});
