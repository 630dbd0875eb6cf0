import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseBestKnown } from "../../src/formats/best-known.ts";
import { escapeLatex } from "../../src/node/report/latex.ts";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { SAMPLES } from "../helpers/samples.ts";
import { csvRows, read, recordsIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();

test.each([
  "instance,value\na1,12.5\n",
  "file,instance,n,value,proven\nx/y.txt,a1,,12.5,yes\nx/y.txt,a2,,,no\n",
  "File;Best known\ndata/a1.tsp;12,5\n",
  "a1 12.5\n",
])("%j gives a best known value", (text) => expect(parseBestKnown(text, "f")).toEqual([{ name: "a1", value: 12.5 }]));

test.each([
  ["instance,optimum,ub\na,1,2\n", /"optimum" and "ub" could each be/],
  ["instance,n\na,1\n", /expected the columns/],
  ["instance,value\na,7,542\n", /line 2: expected 2 cells/],
  ["instance,value\na,many\n", /line 2: expected a value/],
])("%j is refused", (text, message) => expect(() => parseBestKnown(text, "f")).toThrow(message));

test("names stay text in LaTeX", () => {
  expect(escapeLatex("[a_b] 5% & $#{\\x}~^\n<")).toBe(
    "{[}a\\_b] 5\\% \\& \\$\\#\\{\\textbackslash{}x\\}\\textasciitilde{}\\textasciicircum{} \\textless{}",
  );
});

test("a whole file is swept, with gaps, hits, LaTeX and each cell's best solution", async () => {
  const folder = newFolder();
  const out = join(folder, "out");
  // On one machine every order takes the sum of the times: 6 and 60.
  const shop = (name, unit) => `instance ${name}\n+++++\nA shop\n3 1\n0 ${unit}\n0 ${2 * unit}\n0 ${3 * unit}\n+++++\n`;
  writeFileSync(join(folder, "shops.txt"), shop("a_1", 1) + shop("b", 10));
  writeFileSync(join(folder, "order"), SAMPLES.ordering);
  writeFileSync(join(folder, "best.csv"), "instance,value\na_1,6\nb,48\norder,100\n");
  const command =
    "sweep shops.txt order --instance all --algorithms rls,anneal --runs 3 --time-limit 0.01 --jobs 1 --out out";
  await mustCli(`${command} --best-known best.csv`, folder);
  const rows = csvRows(out).filter(({ algorithm }) => algorithm === "rls");
  expect(rows.map(({ problem, mean_gap, hits }) => [problem, +mean_gap, +hits])).toEqual([
    ["a_1", 0, 3],
    ["b", 25, 0],
    ["order", expect.closeTo(100 - rows[2].mean_value, 6), 0],
  ]);
  expect(read(out, "gaps.tex")).toContain("a\\_1 & 3 & 6 & 0.00 & 3/3 & 0.00 & 3/3 \\\\");
  expect(read(out, "gap-order-4.svg")).toMatch(/Seconds[^]*Gap to the best known/);
  expect(read(out, "report.html")).toMatch(/signed-rank/);
  expect(recordsIn(out).filter((record) => record.solution || record.best)).toEqual([]);
  const kept = readdirSync(join(out, "solutions"));
  expect(kept).toHaveLength(6);
  expect(
    await mustCli(`evaluate order out/solutions/${kept.find((name) => name.startsWith("order-4-rls"))}`, folder),
  ).toBe(`${rows[2].best_value}\n`);

  writeFileSync(join(out, "summary.tex"), "mine");
  expect((await cli("report out", folder)).stderr).toMatch(/summary.tex is in the way/);
  expect(read(out, "summary.tex")).toBe("mine");
  expect(csvRows(out)[2].mean_gap).toBe("25");
  writeFileSync(join(folder, "best.csv"), "instance,value\nb,61\n");
  expect((await cli(`${command} --best-known best.csv`, folder)).stderr).toMatch(
    /no value for "a_1"[^]*beat the best known value of b/,
  );
});
