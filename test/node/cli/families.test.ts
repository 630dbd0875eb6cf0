import { expect, test } from "vitest";
import { parseNumberList } from "../../../src/formats/text/number-list.ts";
import { cli, mustCli, scratchFolders } from "../../helpers/processes.ts";
import { writeFiles } from "../../helpers/project.ts";

const folder = scratchFolders()();
writeFiles(folder, {
  "weighted.mjs": `export default ({ n = 3, data }) => ({
    n,
    maximize: (order) => order.reduce((sum, item, position) => sum + (item === position ? data[item] : 0), 0),
    optimum: data.slice(0, n).reduce((sum, weight) => sum + weight),
  });`,
  "fixed.mjs": "export default { n: 3, minimize: (order) => order[0] };",
  "stubborn.mjs": "export default () => ({ n: 3, minimize: (order) => order[0] });",
  "weights.txt": "1 2 3\n4 5 6\n7 8\n",
  "order.txt": "1 3 2 4",
});

test("a family takes its size and its numbers in solve, evaluate and sweep", async () => {
  const run = (args) => mustCli(`${args} --data weights.txt`, folder).then(JSON.parse);
  expect(await run("solve weighted.mjs --size 8 --json")).toMatchObject({ value: 36, stoppedBy: "optimum" });
  expect(await run("evaluate weighted.mjs order.txt --size 4")).toBe(5);
  const { summary } = await run("sweep weighted.mjs --sizes 4,8 --algorithms ea --runs 3 --out swept --json");
  expect(summary).toMatchObject([4, 8].map((n) => ({ problem: "weighted", n, runs: 3 })));
});

test.each([
  ["solve weighted.mjs", /is a family, and needs a size/],
  ["solve fixed.mjs --size 4", /is no family/],
  ["solve stubborn.mjs --size 4", /asked for the size 4, and gave a problem of size 3/],
  ["solve ham:4 --data weights.txt", /apply to a module/],
  ["sweep fixed.mjs --sizes 4,8 --out never", /--sizes applies to/],
])("%s is refused", async (args, cause) =>
  expect(await cli(args, folder)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) }),
);

test.each(["1 2.5\r\n-3", "\ufeff1,2.5,\n-3\n", "1;2,5\n-3", "[[1, 2.5], [-3]]"])("%j holds three numbers", (text) =>
  expect([...parseNumberList(text, "data")]).toEqual([1, 2.5, -3]),
);

test.each([
  ["1,,2", /line 1.*found nothing/],
  ["1\ndue", /line 2.*"due"/],
  ["1,5 2,5", /could part numbers or mark decimals/],
  ["[]", /no numbers/],
])("%j is refused as data", (text, cause) => expect(() => parseNumberList(text, "data")).toThrow(cause));

test("a folder refuses other data, even where the values tried do not show it", async () => {
  writeFiles(folder, {
    "needle.mjs":
      "export default ({ n, data }) => ({ n, minimize: (order) => (order.every((item, k) => item === k) ? data[0] : 0) });",
    "other.txt": "9",
  });
  const args = "sweep needle.mjs --size 12 --algorithms rls --runs 1 --max-evaluations 9 --seed 1 --out needle --data";
  await mustCli(`${args} weights.txt`, folder);
  expect(await cli(`${args} other.txt`, folder)).toMatchObject({ code: 2, stderr: expect.stringMatching(/needle/) });
});
