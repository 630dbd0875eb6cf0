import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, cli, mustCli, scratchFolders, start } from "../helpers/processes.ts";
import { writeFiles } from "../helpers/project.ts";
import { read } from "../helpers/sweeps.ts";

const folder = scratchFolders()();
const save = (name, text) => writeFileSync(join(folder, name), text);
const json = async (args) => JSON.parse(await mustCli(`${args} --json`, folder));

const NAMES = ["=SUM(A1)", '<b>&"x"</b>', "Köln, Süd", "Ås 😀"];
save(
  "stops.csv",
  `Ort;B;L;Notiz\n${NAMES.map((name, k) => `"${name.replaceAll('"', '""')}";5${k},5;-${(k * 7) % 5},25;@${k}\n`).join("")}`,
);
const STOPS = "stops.csv --columns lat=B,lon=L,name=Ort";

test("the output says what was read, and what was guessed", async () => {
  expect((await json(`solve ${STOPS} --algorithm auto`)).read).toEqual({
    format: "points",
    kind: "tsp",
    n: 4,
    goal: "minimize",
    columns: { lat: "B", lon: "L", name: "Ort" },
    metric: "great-circle",
    unit: "kilometres",
    guesses: [],
    warnings: [],
  });
  expect(await mustCli("solve stops.csv --algorithm auto", folder)).toMatch(
    /read as +a tour of 4 stops.*\ncolumns +x = B, y = L, name = Ort\nmetric +euclidean, in the file's own unit\nguessed +B and L are the coordinates\nguessed +they lie on a plane/,
  );
});

test.each(["csv", "geojson", "gpx"])(
  "--out writes %s that reads back as the problem, and as the solution",
  async (extension) => {
    const { value, names } = await json(`solve ${STOPS} --algorithm auto --out tour.${extension}`);
    expect((await json(`evaluate ${STOPS} tour.${extension}`)).value).toBe(value);
    const columns = extension === "csv" ? "--columns lat=B,lon=L " : "";
    const again = await json(`solve tour.${extension} ${columns}--algorithm ils --max-evaluations 1`);
    expect([again.value, again.names]).toEqual([value, names]);
  },
);

test("a table's own columns come back in the new order, and its text stays text", async () => {
  await mustCli(`solve ${STOPS} --algorithm auto --first 1 --last 2 --out own.csv`, folder);
  const lines = read(folder, "own.csv").trim().split("\n");
  expect([lines[0], lines[1], lines[4].slice(0, 4)]).toEqual([
    "position,item,Ort,B,L,Notiz",
    `1,1,"'=SUM(A1)","50,5","-0,25","'@0"`,
    "4,2,",
  ]);
  save("shop.csv", "job,M1,M2,due\nslow,9,1,Mon\nquick,1,9,Tue\n");
  await mustCli("solve shop.csv --algorithm auto --out plan.csv", folder);
  expect(read(folder, "plan.csv")).toBe("position,item,job,M1,M2,due\n1,2,quick,1,9,Tue\n2,1,slow,9,1,Mon\n");
});

test("a map format is refused, before the run, for points on a plane", async () => {
  expect(await cli("solve stops.csv --out flat.gpx", folder)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("great-circle"),
  });
});

test("a stop with no way in can begin a path from a file; a tour with no roads enough ends with code 1", async () => {
  save("depot.csv", ",A,B,C\nA,0,1,2\nB,NA,0,4\nC,NA,8,0\n");
  expect((await json("solve depot.csv --open --algorithm auto")).value).toBe(5);
  expect((await cli("solve depot.csv", folder)).stderr).toMatch(/"A" has no way in/);
  save("apart.csv", "from,to,km\nA,B,1\nC,D,1\n");
  expect(await cli("solve apart.csv --algorithm auto", folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/every tour uses a forbidden leg/),
  });
});

test.each([
  ["x,y\n", "1,2\n", 3e6, /number of points/],
  ["[", "[1,2],", 3e6, /at most 2000000/],
  ["", `${"1,".repeat(4199)}1\n`, 4200, /order of the matrix/],
])("a file past a limit is refused within a small heap: %j", async (head, line, count, message) => {
  save("large", head + line.repeat(count));
  const { code, stderr } = await start(process.execPath, ["--max-old-space-size=32", CLI, "solve", "large"], {
    cwd: folder,
  }).ended;
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.each(["book.xlsx", "book.ODS", "map.kml", "tour.csv.gz"])(
  "--out %s is refused, and leaves the file alone",
  async (name) => {
    writeFiles(folder, { [name]: "mine", "two.csv": "name,x,y\nA,0,0\nB,3,4\n" });
    expect(await cli(`solve two.csv --out ${name}`, folder)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("cannot write"),
    });
    expect(read(folder, name)).toBe("mine");
  },
);

test("--out .tsv has tabs, and reads back", async () => {
  writeFiles(folder, { "two.csv": "name,x,y\nA,0,0\nB,3,4\n" });
  await mustCli("solve two.csv --algorithm auto --first A --out best.tsv", folder);
  expect(read(folder, "best.tsv")).toBe("position\titem\tname\tx\ty\n1\t1\tA\t0\t0\n2\t2\tB\t3\t4\n");
  expect(await mustCli("evaluate two.csv best.tsv", folder)).toBe("10\n");
});
