import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { cli, hasInstances, mustCli, scratchFolders, SHARED } from "../helpers/processes.ts";
import { writeFiles } from "../helpers/project.ts";
import { csvRows, read } from "../helpers/sweeps.ts";
import { workbookParts, zipped } from "../helpers/workbook.ts";

const folder = scratchFolders()();
// Two pairs of customers, on either side of the depot: each round is 3 + 4 + 5 long.
const VRP = `NAME : pairs\nTYPE : CVRP\nDIMENSION : 5\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 10
NODE_COORD_SECTION\n1 0 0\n2 3 0\n3 3 4\n4 -3 0\n5 -3 -4\nDEMAND_SECTION\n1 0\n2 5\n3 5\n4 5\n5 5\nDEPOT_SECTION\n1\n-1\nEOF\n`;
writeFiles(folder, {
  "people.csv": "name,skill,family,rival,note\nAda,1,Berg,,a b\nBen,4,Berg,,\nCy,2,,Ada,<b>\nDi,3,,,007\n",
  "heavy.csv": "name,kg\nA,4\nB,5\nC,6\n",
  "stops.csv":
    "name,x,y,opens,closes,minutes\nDepot,0,0,8:00,6 pm,\n<Late>,30,40,2:30 pm,15:00:00,0:10\nEarly,30,0,08:00:00,8:45,0:15\n",
  "jobs.csv": "name,minutes,due\nLong,60,9:30\nShort,30,8:20\n",
  "pairs.vrp": VRP,
  "limited.vrp": VRP.replace("CAPACITY", "DISTANCE : 9\nCAPACITY"),
  "heavy.sol": "Route #1: 1 2 3\nRoute #2: 4\n",
  "known.csv": "instance,value\npairs,24\n",
});

const run = (args) => mustCli(args, folder);
const json = (args) => run(`${args} --json`).then(JSON.parse);

test("teams are printed with their totals, and every row is written back whole", async () => {
  const printed = await run(
    "plan people.csv --groups 2 --balance skill --together family --apart rival --out teams.csv",
  );
  expect(printed.match(/skill 5\b/g)).toHaveLength(2);
  const rows = Object.fromEntries(csvRows(folder, "teams.csv").map((row) => [row.name, row]));
  expect([rows.Ada.note, rows.Cy.note, rows.Di.note]).toEqual(["a b", "<b>", "007"]);
  expect([rows.Ben, rows.Cy, rows.Di].map(({ group }) => group === rows.Ada.group)).toEqual([true, false, false]);
});

test("a checkpoint goes on to a greater budget, and is refused for another plan", async () => {
  const command = "plan jobs.csv --duration minutes --due due --start 8:00 --seed 1 --checkpoint jobs.json";
  expect(await json(`${command} --max-evaluations 500`)).toMatchObject({ evaluations: 500 });
  const resumed = await cli(`${command} --max-evaluations 900 --json`, folder);
  expect(resumed.stderr).toMatch(/resuming from jobs.json at 500 evaluations/);
  expect(JSON.parse(resumed.stdout)).toMatchObject({ evaluations: 900, value: 10 });
  const saved = read(folder, "jobs.json");
  expect(await cli(`${command} --groups 2`, folder)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/another plan/),
  });
  expect(read(folder, "jobs.json")).toBe(saved);
});

test("a shortlist takes the greatest reward that fits", async () => {
  expect(await json("plan heavy.csv --choose 1..3 --reward kg --capacity kg=10")).toMatchObject({ value: -10 });
});

test("a plan that breaks a rule says which, and exits with 1", async () => {
  const { code, stdout, stderr } = await cli("plan heavy.csv --groups 2 --capacity kg=8", folder);
  expect(code).toBe(1);
  expect(stdout + stderr).toMatch(/kg.* by 1/);
});

const ROUND = "plan stops.csv --origin Depot --window opens,closes --duration minutes --speed 60";

test("times are read as people write them, and written with each row", async () => {
  await run(`${ROUND} --out round.csv --plot round.svg`);
  const rows = Object.fromEntries(csvRows(folder, "round.csv").map((row) => [row.name, row]));
  expect(rows.Early).toMatchObject({
    position: "1",
    arrive: "08:45",
    finish: "09:00",
    "group leaves": "08:15",
    "group done": "15:30",
  });
  expect(rows["<Late>"]).toMatchObject({ position: "2", arrive: "09:40", start: "14:30", finish: "14:40" });
  expect(read(folder, "round.svg")).toContain("&lt;Late&gt;");
});

test("GeoJSON has a line for each round", async () => {
  await run(`plan ${resolve("examples/stops.csv")} --groups 3 --size 1..9 --origin Depot --out rounds.geojson`);
  const lines = JSON.parse(read(folder, "rounds.geojson")).features.filter(
    ({ geometry }) => geometry.type === "LineString",
  );
  expect(lines.map(({ geometry }) => geometry.coordinates[0])).toEqual(Array(3).fill([8.68, 50.11]));
});

test("--out keeps the separator and the decimal mark, and the ids and types of features", async () => {
  const feature = (id, x) => ({
    type: "Feature",
    id,
    properties: { kg: 5, cold: true },
    geometry: { type: "Point", coordinates: [x, 50, 99] },
  });
  writeFiles(folder, {
    "german.csv": "name;hours;due\nA;1,5;2\nB;0,25;1\n",
    "typed.geojson": JSON.stringify({ type: "FeatureCollection", features: [feature("depot", 8), feature(7, 8.1)] }),
  });
  await run("plan german.csv --duration hours --due due --out german-plan.csv");
  expect(read(folder, "german-plan.csv")).toBe(
    "name;hours;due;group;position;arrive;start;finish\nB;0,25;1;1;1;0;0;0,25\nA;1,5;2;1;2;0,25;0,25;1,75\n",
  );
  await run("plan typed.geojson --origin 1 --out typed-plan.geojson");
  expect(JSON.parse(read(folder, "typed-plan.geojson")).features[0]).toEqual({
    ...feature(7, 8.1),
    properties: { kg: 5, cold: true, group: 1, position: 1 },
  });
});

test("a workbook is written with numbers as numbers, and text as text", async () => {
  await run("plan people.csv --groups 2 --balance skill --together family --out teams.xlsx");
  const parts = unzipSync(readFileSync(join(folder, "teams.xlsx")));
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/<c r="B3"[^>s]*><v>4<\/v>/);
  await run("plan teams.xlsx --groups 2 --together group --out again.csv");
  expect(csvRows(folder, "again.csv").map(({ note }) => note)).toEqual(["a b", "", "<b>", "007"]);
});

test("jobs are queued against their due times", async () => {
  expect(await json("plan jobs.csv --duration minutes --due due --start 8:00 --plot jobs.svg")).toMatchObject({
    value: 10,
  });
  expect(read(folder, "jobs.svg")).toContain("Short");
});

test("a plan with nothing to aim for says so", async () => {
  expect((await cli("plan people.csv --groups 2", folder)).stderr).toMatch(/no flag names a cost or a rule/);
});

test("a Solomon file is known with other headings too", async () => {
  writeFiles(folder, {
    "one.txt": "ONE\nVEHICLE\nNUMBER CAPACITY\n2 9\nCUSTOMER\nID X Y Q E L S\n0 0 0 0 0 99 0\n1 1 1 5 0 9 1\n",
  });
  // √2 is cut to 1.4.
  expect(await json("plan one.txt")).toMatchObject({ value: 2.8 });
});

test.each([
  ["h:mm", 0, "8:00"],
  ["dd/mm/yyyy hh:mm", 45797, "2025-05-20T08:00"],
])("a workbook's times in the format %s are due times", async (format, day, start) => {
  const due = (minutes) => ({ days: day + minutes / 1440 });
  const parts = workbookParts({
    Jobs: [
      ["name", "minutes", "due"],
      ["Long", 60, due(570)],
      ["Short", 30, due(500)],
    ],
  });
  parts["xl/styles.xml"] = parts["xl/styles.xml"].replace("dd/mm/yyyy", format);
  writeFileSync(join(folder, "jobs.xlsx"), zipped(parts));
  expect(await json(`plan jobs.xlsx --duration minutes --due due --start ${start}`)).toMatchObject({ value: 10 });
});

test("solve points to plan where a table has opening hours", async () => {
  expect((await cli("solve stops.csv", folder)).stderr).toContain("lambdaperm plan");
});

test("plan, solve, evaluate and sweep take a CVRPLIB file", async () => {
  await run("plan pairs.vrp --out best.sol");
  expect(read(folder, "best.sol")).toMatch(/^(Route #\d: (1 2|2 1|3 4|4 3)\n){2}Cost 24\n$/);
  expect(Number(await run("evaluate pairs.vrp best.sol"))).toBe(24);
  expect(await json("solve pairs.vrp")).toMatchObject({ value: 24 });
  const { summary } = await json(
    "sweep pairs.vrp --algorithms auto --runs 2 --max-evaluations 5000 --best-known known.csv --out swept",
  );
  expect(summary).toMatchObject([{ problem: "pairs", runs: 2, bestKnown: 24, meanGap: 0 }]);
});

test("evaluate says why an overloaded solution has no value", async () => {
  const { stdout, stderr } = await cli("evaluate pairs.vrp heavy.sol", folder);
  expect([stdout, stderr]).toEqual(["Infinity\n", expect.stringMatching(/breaks "capacity" by 5/)]);
});

test.each([
  ["plan limited.vrp", /DISTANCE/],

  ["plan people.csv --balance height", /--balance.*height/],
  ["plan people.csv --groups 2 --capacity note=3", /note.*a b/],
])("%s is refused", async (args, message) => {
  const { code, stderr } = await cli(args, folder);
  expect(code).toBeGreaterThan(0);
  expect(stderr).toMatch(message);
});

describe.skipIf(!hasInstances())("published solutions", () => {
  test("each evaluates to its stated cost", async () => {
    const instances = join(SHARED, "instances");
    const files = readdirSync(instances, { recursive: true });
    const solutions = files.filter((name) => /^(cvrp|vrptw).*\.sol$/.test(name));
    expect(solutions.length).toBeGreaterThan(5);
    for (const solution of solutions) {
      const problem = files.find((name) => name !== solution && name.startsWith(solution.slice(0, -3)));
      const [, stated] = /Cost:? (\S+)/.exec(readFileSync(join(instances, solution), "utf8"));
      expect(Number(await mustCli(["evaluate", problem, solution], instances)), solution).toBeCloseTo(
        Number(stated),
        9,
      );
    }
  });
});
