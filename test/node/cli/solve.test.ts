import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ham, solve } from "../../../src/entries/index.ts";
import { cli, mustCli, scratchFolders } from "../../helpers/processes.ts";
import { essence } from "../../helpers/runs.ts";
import { SAMPLES } from "../../helpers/samples.ts";

const newFolder = scratchFolders();

function folderWith(files = {}) {
  const folder = newFolder();
  for (const [name, text] of Object.entries({ ...SAMPLES, ...files })) writeFileSync(join(folder, name), text);
  return folder;
}

const json = async (args, folder?) => JSON.parse(await mustCli(`${args} --json`, folder));

test("--json prints the library's result and nothing else", async () => {
  const printed = await json("solve ham:2^6 --algorithm ga:10 --seed 1 --max-evaluations 1e9");
  expect(essence(printed)).toEqual(essence(await solve(ham(64), { lambda: 10, seed: 1 })));
});

test("the readable output has the value and the tour", async () => {
  const text = await mustCli("solve towns.csv --open --first Šibenik --max-evaluations 1000", folderWith());
  expect(text).toMatch(/^value +15$/m);
  expect(text).toMatch(/^path +Šibenik → Zürich → Café → Delta$/m);
});

test("a stop without a name is shown by its number", async () => {
  const folder = folderWith({ "gaps.csv": "name,x,y\nA,0,0\n,1,0\nC,2,0" });
  expect(await mustCli("solve gaps.csv --open --first A", folder)).toMatch(/^path +A → 2 → C$/m);
});

test("every command's help has examples", async () => {
  const commands = [...(await mustCli("--help")).matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(commands).toContain("solve");
  for (const name of commands) expect(await mustCli(`${name} --help`)).toContain(`Examples:\n  lambdaperm ${name}`);
});

test.each([
  ["five.tsp", "best.tour", /TOUR_SECTION\n(\d\n){5}-1\nEOF\n$/],
  ["three.dat", "best", /^3 \d+\n\d \d \d\n$/],
  ["bare.txt", "best.txt", /^\d \d \d \d\n$/],
  ["towns.csv", "best", /^position,item,name,x,y\n/],
  ["ordering", "best.json", /"solution":\[/],
])("--out for %s writes %s, which evaluate and --initial read", async (file, out, shape) => {
  const folder = folderWith();
  const { value, solution } = await json(`solve ${file} --max-evaluations 1000 --out ${out}`, folder);
  expect(readFileSync(join(folder, out), "utf8")).toMatch(shape);
  expect((await json(`evaluate ${file} ${out}`, folder)).value).toBe(value);
  expect((await json(`solve ${file} --initial ${out} --max-evaluations 1`, folder)).solution).toEqual(solution);
});

test("a module is a problem, and its exceptions keep their stack", async () => {
  const folder = folderWith({
    "mine.mjs": "export default { n: 6, maximize: (order) => order[0] - order[5] };",
    "throws.mjs": "export default { n: 6, minimize() { throw new Error('my own'); } };",
  });
  expect(await json("solve ./mine.mjs --max-evaluations 2000", folder)).toMatchObject({ problem: "mine", value: 5 });
  expect(await cli("solve throws.mjs", folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/my own\n.*throws\.mjs/),
  });
});

test.each([
  ["solve ham:0", /size n/],
  ["solve ham", /needs a size/],
  ["solve ham:9 --seed -1", /seed/],
  ["solve ham:9 --seed abc", /--seed must be a number/],
  ["solve ham:9 --sede 1", /unknown option.*--seed/],
  ["solve ham:9 --algorithm ga:3 --lambda 4", /twice/],
  ["solve ham:9 --open", /apply to tours/],
  ["solve missing.tsp", /missing.tsp: no such file/],
  ["solve .", /folder/],
  ["solve cut.tsp", /cut.tsp, line 8: /],
  ["solve broken.mjs", /broken.mjs: /],
  ["solve five.tsp --out five.tsp", /already uses/],
  ["solve ham:2^20 --out nowhere/best.txt", /nowhere\/best.txt: no such/],
  ["solve ham:9 --checkpoint five.tsp", /not a lambdaperm checkpoint/],
  ["solve towns.csv --first Nowhere", /no stop is called/],
  ["evaluate five.tsp three.dat", /three.dat, line/],
  ["slove", /unknown command.*solve/],
])("%s is refused in one line, and changes no file", async (args, message) => {
  const folder = folderWith({ "cut.tsp": SAMPLES["five.tsp"].split("\n3 ")[0], "broken.mjs": "export default {" });
  const before = readdirSync(folder);
  const { code, stdout, stderr } = await cli(args, folder);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "" });
  expect(stderr).toMatch(/^lambdaperm: .*\n$/);
  expect(stderr).toMatch(message);
  expect(readdirSync(folder)).toEqual(before);
  expect(readFileSync(join(folder, "five.tsp"), "utf8")).toBe(SAMPLES["five.tsp"]);
});

test("a function that is nowhere feasible is no success", async () => {
  const path = join(newFolder(), "nowhere.mjs");
  writeFileSync(path, "export default { n: 4, minimize: () => Infinity };");
  expect(await cli(["solve", path])).toMatchObject({ code: 1, stderr: expect.stringContaining("no feasible") });
});
