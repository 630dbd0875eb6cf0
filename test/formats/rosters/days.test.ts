import { expect, test } from "vitest";
import { tablePlanner } from "../../helpers/tables.ts";

const planOf = tablePlanner();
const { save } = planOf;
/** At 60 an hour, a leg takes as many minutes as it is long. */
const ROUNDS = "--origin Depot --metric euclidean --speed 60";
const kindsOf = ({ routes }) => routes[0].steps.map(({ kind }) => kind).join(" ");

test("each van has its own depot, shift and capacity", async () => {
  const vans = save("van,home,from,kg / Small,West,8:00,10 / Large,East,9:30,100 kg");
  const stops = "name,x,y,kg / West,0,0, / East,100,0, / A,5,0,5 / B,20,0,50 / C,90,0,5";
  const result = await planOf(
    stops,
    `--groups ${vans} --origin home --metric euclidean --speed 60 --start from --capacity kg`,
  );
  expect(result).toMatchObject({
    groupNames: ["Small", "Large"],
    sets: ["A", "B C"],
    value: 170,
    starts: { A: "08:05" },
  });
  expect(result.routes[1]).toMatchObject({ depart: 570, done: 730 });
});

test.each(["--capacity kg", "--size kg"])("%s refuses a van with a blank, and says where", (flag) =>
  expect(planOf("name,kg / A,1 / B,1", `--groups ${save("van,kg / Small,n/a / Large,100")} ${flag}`)).rejects.toThrow(
    /in the table of groups, "kg" of "Small": it could have no limit, or no room/,
  ),
);

test("a size may have no upper end", async () => {
  expect((await planOf("name,kg / A,1 / B,1 / C,2", "--groups 2 --size 1..inf --balance kg")).sets).toEqual([
    "A B",
    "C",
  ]);
});

test("a round ends at its destination", async () => {
  const result = await planOf(
    "name,x,y / Depot,0,0 / Home,100,0 / B,60,0 / A,30,0",
    "--origin Depot --destination Home --metric euclidean",
  );
  expect(result).toMatchObject({ order: "A B", value: 100 });
});

test("a break is taken on the road, and a stop waits for its second window", async () => {
  const result = await planOf(
    'name,x,y,hours / Depot,0,0, / A,120,0,"9-12, 14-18"',
    `${ROUNDS} --window hours --start 11:00 --break 12:30-13:00=30`,
  );
  expect([result.starts.A, kindsOf(result), result.routes[0].depart]).toEqual(["14:00", "break item", 690]);
});

test("a van goes back to reload", async () => {
  const result = await planOf(
    "name,x,y,kg / Depot,0,0, / A,10,0,8 / B,0,20,8",
    `${ROUNDS} --capacity kg=10 --start 8:00 --reload 15`,
  );
  expect([kindsOf(result), result.value, result.routes[0].done]).toEqual(["item reload item", 60, 555]);
  expect(result.routes[0].steps.map(({ loads }) => loads["capacity kg"])).toEqual([0, 8, 0]);
});

test("what is collected needs the room that deliveries leave", async () => {
  const stops = "name,x,y,out,back / Depot,0,0,, / A,10,0,,8 / B,20,0,8,";
  expect(await planOf(stops, `${ROUNDS} --capacity out=10 --collect back`)).toMatchObject({
    order: "B A",
    feasible: true,
  });
});

test.each(["8,", ",8", "8,8", "8,-8"])(
  "a pair's goods, written %s, are aboard from pickup to delivery",
  async (amounts) => {
    const [up, down] = amounts.split(",");
    const stops = `name,x,y,kg,from / Depot,0,0,, / P,10,0,${up}, / Q,20,0,${up}, / R,30,0,${down},P / S,40,0,${down},Q`;
    expect(await planOf(stops, `${ROUNDS} --capacity kg=10 --pickup from`)).toMatchObject({
      order: "P R Q S",
      value: 100,
    });
  },
);

test("a row is left out where that costs less, and never with a blank", async () => {
  const stops = "name,x,y,fine / Depot,0,0, / A,50,0, / B,0,90,20 / C,51,0,20";
  expect(await planOf(stops, "--origin Depot --metric euclidean --optional fine")).toMatchObject({
    sets: ["A C"],
    value: 122,
  });
});

test("a row goes to a van that has all its skills", async () => {
  const vans = save('van,has / One,gas / Two,"Gas, lift"');
  const stops = 'name,x,y,needs / Depot,0,0, / A,10,0,"lift; gas" / B,0,10,gas';
  const flags = `--groups ${vans} --origin Depot --metric euclidean --size 1 --skills needs=has`;
  expect((await planOf(stops, flags)).names).toEqual([["B"], ["A"]]);
  await expect(planOf(stops.replace("lift;", "crane;"), flags)).rejects.toThrow(
    /"needs" of "A": no group has "crane; gas"/,
  );
});

test("students get their wishes as far as there are places, and that is proved", async () => {
  const projects = save("project,places / Bees,1 / Robots,2 / Maps,2");
  const students = "name,first,second / Ann,bees,Maps / Bo,Bees,Robots / Cy,Bees, / Di,Robots,Bees";
  const flags = `--groups ${projects} --size places --prefer first,second`;
  expect(await planOf(students, flags)).toMatchObject({
    names: [["Cy"], ["Bo", "Di"], ["Ann"]],
    value: 2,
    stoppedBy: "optimum",
  });
  await expect(planOf(students.replace("Maps", "Mops"), flags)).rejects.toThrow(/no group is called "Mops"/);
});

test("the fewest groups come before the length", async () => {
  const stops = "name,x,y,kg / Depot,0,0, / A,100,0,6 / B,-100,0,6 / C,0,100,4 / D,0,101,4";
  const flags = "--origin Depot --metric euclidean --groups 4 --capacity kg=10";
  const used = ({ groups }) => groups.filter(({ length }) => length > 0).length;
  expect([used(await planOf(stops, flags)), used(await planOf(stops, `${flags} --fewest`))]).toEqual([3, 2]);
  expect((await planOf("name,kg / A,6 / B,6 / C,4 / D,4", "--groups 4 --capacity kg=10 --fewest")).value).toBe(2);
});

test("fair hours and a longest day share the work", async () => {
  const stops = "name,x,y,minutes / Depot,0,0, / A,10,0,60 / B,11,0,60 / C,0,10,5";
  const flags = `${ROUNDS} --groups 2 --duration minutes --start 8:00`;
  expect((await planOf(stops, `${flags} --longest 2h`)).sets).toEqual(["A", "B C"]);
  expect((await planOf(stops, `${flags} --size 1..2`)).sets).toEqual(["A B", "C"]);
  expect((await planOf(stops, `${flags} --size 1..2 --fair`)).sets).toEqual(["A C", "B"]);
});

test("times of travel come from a file, by name and in its unit", async () => {
  const stops = "name,minutes / Depot, / A,5 / B,5";
  const flags = (file) => `--origin Depot --start 8:00 --duration minutes --travel-times ${file}`;
  const named = save(",B,Depot,A / B,0,10,50 / Depot,50,0,10 / A,10,50,0");
  const answer = {
    code: "Ok",
    durations: [
      [0, 600, 3000],
      [3000, 0, 600],
      [600, 3000, 0],
    ],
    distances: [
      [0, 9, 1],
      [1, 0, 9],
      [9, 1, 0],
    ],
  };
  const expected = { starts: { A: "08:10", B: "08:25" }, value: 30 };
  expect(await planOf(stops, `${flags(named)} --travel-unit minutes`)).toMatchObject(expected);
  expect(await planOf(stops, flags(save(JSON.stringify(answer), "table.json")))).toMatchObject(expected);
  await expect(planOf(stops, flags(named))).rejects.toThrow(/names no unit/);
  await expect(planOf(`${stops} / C,5`, `${flags(named)} --travel-unit minutes`)).rejects.toThrow(
    /no place called "C"/,
  );
});

test.each([
  ["--break 12:00-13:00", /written like 12:00-13:30=30/],
  ["--capacity kg", /written like kg=800/],
  ["--collect kg", /one capacity/],
  ["--skills kg", /table of the groups/],
  ["--size 1..2..3", /8 or 8\.\.10/],
  ["--fewest --optional kg", /leave out every row/],
])("%s is refused", (flags, message) =>
  expect(planOf("name,x,y,kg / Depot,0,0, / A,10,0,8", `${ROUNDS} ${flags}`)).rejects.toThrow(message),
);
