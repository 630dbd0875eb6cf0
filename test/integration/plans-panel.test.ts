import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { BROWSERS, usePlayground } from "../helpers/playground.ts";
import { mustRun } from "../helpers/processes.ts";

const recordsOf = (csv) => Papa.parse(csv.trim(), { header: true }).data;
const total = (records, key) => records.reduce((sum, record) => sum + Number(record[key]), 0);
const groupsOf = (records, key) =>
  [...new Set(records.map((record) => record[key]))].map((value) => records.filter((record) => record[key] === value));
const minutes = (time) => time.split(":").reduce((hours, part) => 60 * hours + Number(part), 0);

/** Firefox packs the objects of a PDF into streams. */
function pagesIn(pdf) {
  const text = Buffer.from(pdf).toString("latin1");
  const packed = [...text.matchAll(/\/ObjStm[^]*?stream\r?\n([^]*?)endstream/g)];
  const objects = packed.map(([, stream]) => inflateSync(Buffer.from(stream, "latin1")));
  return [text, ...objects].join().match(/\/Type\s*\/Page\b/g)?.length;
}

/** Runs the code that the page shows, and returns the names in its groups. */
async function groupsByCode(code) {
  const printing = code.replace(
    /console\.log.*/s,
    "console.log(JSON.stringify(groups.map((group) => group.map(({ name }) => name))));",
  );
  return JSON.parse(await mustRun(process.execPath, ["--input-type=module", "-e", printing])).filter(
    ({ length }) => length > 0,
  );
}

describe.each(BROWSERS)("the playground's plans in $browser", (launch) => {
  const open = usePlayground(launch);

  test("the example's rounds keep their loads and hours, and the code makes the same", async () => {
    const user = await open("#stops=", { width: 390, height: 800 });
    await user.page.click("#tour-example");
    const records = recordsOf(await user.download());
    const rounds = groupsOf(records, "van");
    expect(new Set(records.map(({ name }) => name)).size).toBe(15);
    for (const round of rounds) expect(total(round, "kg")).toBeLessThanOrEqual(800);
    for (const { start, opens, closes } of records.filter(({ start, opens }) => start && /^\d+:\d+$/.test(opens))) {
      expect(minutes(start)).toBeGreaterThanOrEqual(minutes(opens));
      expect(minutes(start)).toBeLessThanOrEqual(minutes(closes));
    }
    await user.sees("#tour-status", `3 rounds: ${total(records, "km to next").toFixed(1)} km`);
    expect(await groupsByCode(await user.code("tour"))).toEqual(
      rounds.map((round) => round.slice(1).map(({ name }) => name)),
    );
    expect(await user.barriers()).toEqual([]);
  });

  test("a download that is opened again has each stop once, and fresh positions", async () => {
    const user = await open();
    await user.page.click("#tour-example");
    const first = recordsOf(await user.download());
    await user.paste(await user.download());
    await user.sees("#tour-name", /^15 stops from your table/);
    const second = recordsOf(await user.download());
    expect([Object.keys(second[0]), second.length]).toEqual([Object.keys(first[0]), first.length]);
  });

  test("a table's hours and durations give arrival times, and a stop that is added has neither", async () => {
    const user = await open();
    await user.paste(
      "name,x,y,Opening hours,minutes\nYard,0,0,8:00-18:00,\nLate,0,40,12:00-13:00,5\nEarly,30,0,8:00-9:00,15",
    );
    await user.sees("#tour-order", /^Yard start/);
    await user.page.click("#use-suggested");
    await user.sees(
      "#tour-order",
      "Van 1: 2 stops, 08:15 to 13:05, 120 Sheet Leaves Yard 08:15 Early 09:00 30 Late 10:30, waits until 12:00 50 Back to Yard 13:05 40",
    );
    await user.page.mouse.click(...(await user.onMap(0.5, 0.5)));
    await user.sees("#tour-order", /Van 1: 3 stops.*Stop 4 \d\d:\d\d/);
  });

  test("the depot is found by its name, and does not carry over to a table where it is a customer", async () => {
    const user = await open();
    await user.paste("name,x,y\nInn,0,4\nDepot,0,0\nMill,3,0");
    await user.type("#vans", "2");
    await user.sees("#tour-status", /^2 rounds: 14$/);
    await user.paste("name,x,y\nInn,0,4\nDepot,0,0\nHub,3,0");
    await user.sees("#tour-error", /^Which stop is the depot/);
  });

  /** One van of 100 kg must reload once, and cannot reach Far within its shift. */
  async function planADay(viewport) {
    const user = await open("#stops=", viewport);
    await user.paste("name,x,y,kg,phone\nEast,40,0,80,011\nDepot,0,0,,\nFar,0,400,5,022\nWest,-20,0,70,033");
    await user.page.click("#use-suggested");
    const van = {
      name: "Blue",
      takes: "100",
      from: "8:00",
      until: "12:00",
      break: "8:00-9:30",
      minutes: "30",
      cost: "7",
    };
    for (const [key, text] of Object.entries(van)) await user.type(`#fleet [data-key=${key}]`, text);
    return user;
  }

  test("a van has a shift, a break and a cost, reloads, and leaves out what does not fit", async () => {
    const user = await planADay({ width: 390, height: 800 });
    await user.sees("#fleet + #tour-error", /^The vans take too little/);
    await user.page.click("#mayReload");
    await user.type("#reloadMinutes", "30");
    await user.sees("#tour-error", /"Far".*or let stops be left out/);
    await user.page.click("#mayLeaveOut");
    await user.sees("#tour-status", /^Round trip: 120, and 7 for the vans, 1 stop left out$/);
    // Three hours of driving, the break and the reload fill the shift.
    await user.sees(
      "#tour-order",
      /^Left out Far Blue: 2 stops, kg 150, 08:00 to 12:00, 120 Sheet Leaves Depot 08:00, with kg [78]0 (?=.*Break 0).*Reloads at Depot .*, with kg [78]0 .*Back to Depot 12:00/,
    );
    const records = recordsOf(await user.download());
    expect([total(records, "distance to next"), records.at(-1).van]).toEqual([120, "left out"]);
    const served = records.filter(({ name, van }) => van === "Blue" && name !== "Depot").map(({ name }) => name);
    expect(await groupsByCode(await user.code("tour"))).toEqual([served]);
    expect(await user.barriers()).toEqual([]);
    await user.page.reload();
    await user.page.locator(".van button").click();
    await user.sees("#sheet", /^Blue .*Time Stop kg phone Then aboard .*West 70 033 0/);
  });

  test("an error stands on the screen, below the field that caused it", async () => {
    const user = await planADay({ width: 390, height: 600 });
    await user.page.click("#fleet-add");
    await user.type("#fleet .record:last-child [data-key=takes]", "lots");
    await user.type("#fleet .record:last-child [data-key=from]", "soon");
    await user.sees("#fleet + #tour-error", /^Expected a time .*"soon"\.$/);
    const { top, bottom } = await user.page.$eval("#tour-error", (error) => error.getBoundingClientRect().toJSON());
    const marked = await user.page.$eval("[aria-invalid]", ({ ariaLabel }) => ariaLabel);
    expect([top >= 0 && bottom <= 601, marked]).toEqual([true, "Shift from (kind of van 2)"]);
    await user.paste("name,x,y,pallets\nDepot,0,0,\nInn,1,1,3\nMill,2,2,few");
    await user.page.click("#use-suggested");
    await user.sees("#tour-columns + #tour-error", /"pallets" of "Mill"/);
  });

  test("the sheet of a long round prints on one page", async () => {
    const user = await open();
    const rows = Array.from(
      { length: 70 },
      (_, k) => `Shop ${k},${k % 9},${k % 7},1,"${k} Long Street, ring twice and wait at the back door"`,
    );
    await user.paste(`name,x,y,kg,notes\nDepot,0,0,,\n${rows.join("\n")}`);
    await user.page.click("#use-suggested");
    await user.download();
    await user.page.click(".van button");
    await user.sees("#sheet", /Back to Depot/);
    for (const format of ["a4", "letter"]) expect(pagesIn(await user.page.pdf({ format }))).toBe(1);
  });

  test("a link of format 1 with vans, and one of format 2, give their plans", async () => {
    for (const name of ["playground-link-1-vans.txt", "playground-link-2.txt"]) {
      const user = await open(readFileSync(`test/fixtures/${name}`, "utf8").trim());
      await user.sees("#tour-status", /^2 rounds: 14$/);
      await user.sees("#tour-order", /Leaves Yard 08:00, with kg 6/);
    }
  });

  test("vans share stops that have no loads, also those of a matrix, and a broken rule is named", async () => {
    const user = await open();
    await user.paste(",A,B,C\nA,0,1,2\nB,1,0,1\nC,2,1,0");
    await user.type("#vans", "2");
    await user.sees("#trip-fields + #tour-error", /^Which stop is the depot/);
    await user.page.select("#start", "0");
    await user.sees("#tour-status", /^2 rounds: 6$/);
    expect((await groupsByCode(await user.code("tour"))).sort()).toEqual([["B"], ["C"]]);
    await user.paste("name,x,y,opens,closes\nYard,0,0,8:00,\nWest,-20,0,8:00,8:40\nEast,20,0,8:00,9:00");
    await user.page.click("#use-suggested");
    await user.sees("#tour-broken", "Opening hours are missed, 30 minutes late: East.");
    await user.sees("#tour-status", /with a rule broken/);
  });

  test("the example's teams are even and keep their rules, and the code makes the same", async () => {
    const user = await open("#stops=", { width: 390, height: 800 });
    await user.page.click("#teams-example");
    const records = recordsOf(await user.download("teams"));
    const teams = groupsOf(records, "group");
    const groupOf = Object.fromEntries(records.map(({ name, group }) => [name, group]));
    // The skills add up to 142.
    expect(teams.map((team) => total(team, "skill")).sort()).toEqual([35, 35, 36, 36]);
    expect([groupOf.Ada, groupOf.Gus, groupOf.Mina]).toEqual([groupOf.Ben, groupOf.Hana, groupOf.Nils]);
    for (const { name, rival } of records) expect(groupOf[name]).not.toBe(groupOf[rival]);
    await user.sees("#teams-list", /^Group 1 6 people skill 3[56] \(mean [\d.]+\) 3 × f, 3 × m/);
    expect(await groupsByCode(await user.code("teams"))).toEqual(teams.map((team) => team.map(({ name }) => name)));
    expect(await user.barriers()).toEqual([]);
  });

  test("a large column does not drown out a small one, and the choices outlive a reload", async () => {
    const user = await open();
    await user.paste("name;pay (€);side\n<b>A</b>;1000,5;left\nB;9000;left\nC;4000;right\nD;6000;right", "teams");
    for (const column of ["pay (€)", "side"]) await user.page.select(`[data-column="${column}"]`, "balance");
    await user.page.reload();
    await user.sees("#teams-list", /pay \(€\) 7000.5 \(mean 3500\) 1 × left, 1 × right <b>A<\/b> D/);
    expect(await user.download("teams")).toMatch(/^name;pay \(€\);side;group\n/);
    expect((await groupsByCode(await user.code("teams"))).sort()).toEqual([
      ["<b>A</b>", "D"],
      ["B", "C"],
    ]);
  });

  test("ranked wishes go to named groups of the sizes given, and the cards have full names", async () => {
    const user = await open("#stops=", { width: 390, height: 800 });
    await user.paste(
      "First name,Last name,1st choice,2nd choice\nAnn,Lee,Chess,Drama\nAnn,Roy,chess,Art\nBo,Kim,Chess,Drama\nCy,Orr,Drama,Art",
      "teams",
    );
    await user.sees("#teams-note", /No column is used yet/);
    await user.page.click("#teams-suggested");
    await user.sees(
      "#teams-list",
      /^Art 1 person .*Ann Roy 2nd choice Chess 2 people .*Ann Lee 1st choice Bo Kim 1st choice Drama 1 person/,
    );
    await user.type("#named-groups .record:nth-child(2) [data-key=most]", "3");
    await user.sees("#teams-list", /^Art 0 people Chess 3 people/);
    expect(recordsOf(await user.download("teams")).map(({ group }) => group)).toEqual([
      "Chess",
      "Chess",
      "Chess",
      "Drama",
    ]);
    expect(await groupsByCode(await user.code("teams"))).toEqual([["Ann Lee", "Ann Roy", "Bo Kim"], ["Cy Orr"]]);
    expect(await user.barriers()).toEqual([]);
    await user.type("#named-groups [data-key=name]", "Band");
    await user.sees("#roles + #teams-error", /"2nd choice" of "Ann Roy": no group is called "Art"/);
  });

  test("a rule that breaks names its people, and a list without a heading loses nobody", async () => {
    const user = await open();
    await user.paste("name,avoids\nAnn,Bo\nBo,Cy\nCy,Ann\nDi,", "teams");
    await user.page.select('[data-column="avoids"]', "apart");
    await user.sees("#teams-broken, #teams-error", /avoids.*(Ann|Bo|Cy).*(Ann|Bo|Cy)/);
    await user.paste("Ann Lee\nBo\nCy\nDi", "teams");
    await user.sees("#teams-name", "4 people");
  });
});
