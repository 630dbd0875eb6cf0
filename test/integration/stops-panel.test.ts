import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { grid } from "../helpers/instances.ts";
import { BROWSERS, usePlayground } from "../helpers/playground.ts";

/** The map is fitted so that its corners lie at 8% and 92% of both sides. */
const OBLONG = "name,x,y,phone\nMill,0,0,011\nPond,400,300,022\nGate,400,0,033\nBarn,0,300,044\n";
const rowsOf = (csv) =>
  csv
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
const placesIn = (csv) => Object.fromEntries(rowsOf(csv).map(([name, x, y]) => [name, [Number(x), Number(y)]]));
const near = (...point) => point.map((value) => expect.closeTo(value, -1));
const hashOf = ({ page }) => page.evaluate("location.hash");

describe.each(BROWSERS)("the playground's stops in $browser", (launch) => {
  const open = usePlayground(launch);

  test("pasted stops are moved, added and deleted by mouse, and each edit is undone", async () => {
    const user = await open();
    const { mouse } = user.page;
    await user.paste(OBLONG);
    const before = await user.download();
    await mouse.move(...(await user.onMap(0.92, 0.08)));
    await mouse.down();
    await mouse.move(...(await user.onMap(0.5, 0.5)), { steps: 3 });
    await mouse.up();
    await mouse.click(...(await user.onMap(0.92, 0.5)));
    await mouse.click(...(await user.onMap(0.08, 0.08)));
    await user.sees("#selected-name", "Barn");
    await user.page.click("#delete");
    const edited = await user.download();
    expect(placesIn(edited)).toEqual({ Mill: [0, 0], Gate: [400, 0], Pond: near(200, 150), "Stop 5": near(400, 150) });
    expect(edited).toMatch(/^Pond,[\d.]+,[\d.]+,022,/m);
    for (let edit = 0; edit < 3; edit++) await user.page.click("#tour-undo");
    expect(await user.download()).toBe(before);
  });

  test("the same by touch, on a phone", async () => {
    const user = await open("#stops=100-100_300-200_200-50", { width: 390, height: 800, hasTouch: true });
    const { touchscreen } = user.page;
    await touchscreen.touchStart(...(await user.onMap(0.25, 2 / 3)));
    await touchscreen.touchMove(...(await user.onMap(0.25, 0.5)));
    await touchscreen.touchMove(...(await user.onMap(0.25, 1 / 6)));
    await touchscreen.touchEnd();
    await touchscreen.tap(...(await user.onMap(0.5, 0.5)));
    await touchscreen.tap(...(await user.onMap(0.75, 1 / 3)));
    await user.sees("#selected-name", "Stop 2");
    expect(await user.barriers()).toEqual([]);
    await user.page.click("#delete");
    expect(placesIn(await user.download())).toEqual({
      "Stop 1": near(100, 250),
      "Stop 3": [200, 50],
      "Stop 4": near(200, 150),
    });
  });

  test("the wheel, a drag and the keys zoom and pan, and a stop is added where it is seen", async () => {
    const user = await open();
    const { mouse, keyboard } = user.page;
    await user.paste(OBLONG);
    await user.download();
    await mouse.move(...(await user.onMap(0.08, 0.92)));
    await mouse.wheel({ deltaY: -1000 });
    await user.page.waitForSelector("#map.zoomed");
    await mouse.click(...(await user.onMap(0.5, 0.5)));
    const [x, y] = placesIn(await user.download())["Stop 5"];
    expect([x > 0 && x < 150, y]).toEqual([true, expect.closeTo(0.75 * x, -1)]);
    await user.press("0", "+");
    await mouse.down();
    await mouse.move(...(await user.onMap(0.3, 0.5)), { steps: 3 });
    await mouse.up();
    await keyboard.down("Shift");
    await user.press("ArrowUp");
    await keyboard.up("Shift");
    await user.press("Enter");
    // The whole map is 476 by 357, and half of that is in sight.
    expect(placesIn(await user.download())["Stop 6"]).toEqual(near(200 + 0.2 * 238, 150 + 357 / 8));
  });

  test("on a phone, a tap into a crowd zooms until it is clear which stop is meant", async () => {
    const user = await open("#stops=200-150_204-150_200-154_380-280", { width: 390, height: 800, hasTouch: true });
    await user.download();
    const picks = [];
    for (let tap = 0; tap < 3; tap++) {
      await user.page.touchscreen.tap(...(await user.onMap(0.51, 0.5)));
      picks.push(...(await user.texts("#selected-name")));
    }
    expect(picks.join()).toMatch(/^Stop 2(,Stop 2)?$/);
    await user.sees("#tour-name", "4 stops");
  });

  test("a pinch zooms", async () => {
    const user = await open("#stops=200-150_380-280", { width: 390, height: 800, hasTouch: true });
    const fingers = [];
    for (const across of [0.3, 0.4])
      fingers.push(await user.page.touchscreen.touchStart(...(await user.onMap(across, 0.8))));
    for (const across of [0.5, 0.7]) await fingers[1].move(...(await user.onMap(across, 0.8)));
    for (const finger of fingers) await finger.end();
    await user.page.waitForSelector("#map.zoomed", { timeout: 60_000 });
    await user.sees("#tour-name", "2 stops");
  });

  test("stops at one address are picked in turn, by buttons that are on a phone's screen", async () => {
    const user = await open("#stops=", { width: 390, height: 500, hasTouch: true });
    await user.paste(`${OBLONG}Mill house,0,0,055`);
    await user.download();
    await user.page.click('#tour-order [data-stop="4"]');
    await user.sees("#selected-name", "Mill house (2 of 2 here)");
    const boxes = await user.page.$$eval("#selection button", (all) =>
      all.map((each) => each.getBoundingClientRect().toJSON()),
    );
    expect(boxes.filter(({ top, bottom, right }) => top < 0 || bottom > 500 || right > 390)).toEqual([]);
    await user.page.click("#next-here");
    await user.sees("#selected-name", "Mill (1 of 2 here)");
  });

  test("a click on the small world adds no stop", async () => {
    const user = await open();
    await user.paste("lat,lon\n50.2,8\n50,8.5");
    await user.download();
    await user.page.mouse.click(...(await user.onMap(0.1, 0.9)));
    await user.page.mouse.click(...(await user.onMap(0.9, 0.1)));
    await user.sees("#tour-name", /^3 stops/);
  });

  test("the same by keyboard", async () => {
    const user = await open("#stops=100-100_300-200");
    await user.download();
    await user.page.focus("#map");
    await user.press("Enter", "Enter", "ArrowRight", "ArrowUp", "Escape", "n", "Delete");
    expect(placesIn(await user.download())).toEqual({ "Stop 2": [300, 200], "Stop 3": [210, 160] });
    await user.page.keyboard.down("Control");
    await user.press("z");
    await user.sees("#tour-name", "3 stops");
  });

  test("a stop of a matrix is deleted from the list", async () => {
    const user = await open();
    await user.paste(",A,B,C,D\nA,0,1,2,30\nB,1,0,4,30\nC,2,4,0,30\nD,30,30,30,0");
    await user.download();
    await user.page.click('#tour-order [data-stop="3"]');
    await user.page.click("#delete");
    await user.sees("#tour-status", /^Round trip: 7$/);
  });

  test("a stop with no road can be deleted, also after another edit", async () => {
    const user = await open();
    await user.paste(",A,B,C,D\nA,0,1,2,NA\nB,1,0,4,NA\nC,2,4,0,NA\nD,NA,NA,NA,0");
    await user.sees("#tour-error", /"D" has no way in or out/);
    await user.page.focus("#map");
    await user.press("n", "Delete", "p", "Delete");
    await user.sees("#tour-status", /^Round trip: 8$/);
  });

  test("edited GeoJSON and GPX keep what they held", async () => {
    const user = await open();
    const editAndSave = async (text) => {
      await user.paste(text);
      await user.download();
      await user.page.focus("#map");
      await user.press("Enter", "n", "ArrowRight");
      return user.download();
    };
    const at = (id, coordinates) => ({ type: "Feature", properties: { id }, geometry: { type: "Point", coordinates } });
    const { features } = JSON.parse(
      await editAndSave(JSON.stringify({ type: "FeatureCollection", features: [at(1, [0, 0]), at(2, [8, 2, 50])] })),
    );
    expect(features.slice(0, 3).sort((a, b) => a.properties.item - b.properties.item)).toMatchObject([
      at(1, [expect.closeTo(0.24, 1), 0]),
      at(2, [8, 2, 50]),
      { geometry: { coordinates: [4, 1] } },
    ]);
    const gpx = await editAndSave('<gpx><wpt lat="0" lon="0"><ele>5</ele></wpt><wpt lat="2" lon="9"/></gpx>');
    expect(gpx).toMatch(/<wpt lat="0\.0+" lon="0\.2\d+"><ele>5<\/ele><\/wpt>/);
    expect(gpx.match(/<wpt /g)).toHaveLength(3);
  });

  test("pasted stops outlive a reload and a visit elsewhere, and their link shows them to others", async () => {
    const user = await open();
    await user.paste(OBLONG);
    await user.page.select("#start", "2");
    await user.page.click("#one-way");
    const answer = await user.download();
    expect(rowsOf(answer).map(([name]) => name)).toEqual(["Gate", "Pond", "Barn", "Mill"]);
    await user.sees("#tour-kept", /in the address/);
    expect(await (await open(await hashOf(user))).download()).toBe(answer);
    await user.page.bringToFront();
    await user.page.reload();
    expect(await user.download()).toBe(answer);
    await user.page.goto(new URL("index.html?again", user.page.url()).href);
    expect(await user.download()).toBe(answer);
    expect(await hashOf(user)).toBe("");
    await user.page.click("#tour-kept button");
    expect(await hashOf(user)).toMatch(/^#tour=/);
  });

  test("a link of format 1 opens, and a cut one says so", async () => {
    const hash = readFileSync("test/fixtures/playground-link-1.txt", "utf8").trim();
    const user = await open(hash);
    await user.sees("#tour-status", /^One way: 800$/);
    await user.sees("#teams-name", "3 people");
    await (await open(hash.slice(0, 60))).sees("#tour-error", /cut short/);
  });

  test("degrees under x and y are asked about, and a link that took them for a plane still opens", async () => {
    const table = "x,y\n10.7001,59.9001\n10.7031,59.9001\n10.7031,59.9041\n";
    const state = {
      version: 1,
      edits: {},
      start: 0,
      oneWay: false,
      vans: { vans: "1", capacity: "", speed: "40", setOut: "", load: "", opens: "", closes: "", duration: "" },
      file: { name: "a.csv", options: {} },
    };
    const user = await open(`#tour=${deflateRawSync(`${JSON.stringify(state)}\n${table}`).toString("base64url")}`);
    await user.sees("#tour-status", /^Round trip: 0.012$/);
    await user.paste(table);
    await user.page.click('#question [value="lon,lat"]');
    await user.sees("#tour-status", /km$/);
    await user.page.click('#question [value="x,y"]');
    await user.sees("#tour-status", /^Round trip: 0.012$/);
  });

  test("stops that do not fit the address stay in the browser, and Start and Stop say what they leave out", async () => {
    const user = await open("#stops=&budget=1e8");
    await user.paste(`x,y\n${grid(6000, 2, 1, (x) => Math.round(1e6 * x)).join("\n")}`);
    await user.sees("#tour-kept", /Too large for the address.*kept in this browser/);
    await user.page.reload();
    await user.sees("#tour-status", /Solving… Round trip/);
    await user.page.click("#tour-stop");
    await user.sees("#tour-status", /unfinished/);
    expect(await user.page.$eval("#start", ({ lastChild }) => lastChild.text)).toMatch(/^1,000 more/);
    await (await open(await hashOf(user))).sees("#tour-error", /not in this browser/);
  });

  test("Start and One way outlive a new metric and a new paste, and Undo brings back the file that the fields act on", async () => {
    const user = await open();
    await user.paste(OBLONG);
    await user.page.select("#start", "2");
    await user.page.click("#one-way");
    await user.paste("name,x,y\nWell,9,9\nGate,0,0\nYard,3,4");
    await user.sees("#tour-order", /^Gate start Yard 5 Well/);
    await user.page.click("#tour-undo");
    await user.page.click("#file-options summary");
    await user.page.select("#metric", "manhattan");
    await user.sees("#tour-order", /^Gate start Pond 300 Barn 400 Mill 300$/);
  });

  test("bare coordinates, one column of both, and a latitude out of range each get the question", async () => {
    const user = await open();
    // Oslo and Rome lie 2,006 km apart.
    await user.paste("Oslo 59.91 10.75\nRome 41.90 12.50");
    await user.sees("#question", /Are columns 2 and 3 degrees/);
    await user.page.click('#question [value="lat,lon"]');
    await user.sees("#tour-status", /^Round trip: 4,01\d km$/);
    expect(await user.download()).toMatch(/^name,lat,lon,position,km to next\nOslo,59.91,10.75,1,200\d\./);
    await user.paste('Place,Coordinates\nA,"0.5, 0"\nB,"0.5, 1.5"');
    await user.sees("#question", /the two numbers in column 2/);
    await user.page.click('#question [value="lon,lat"]');
    await user.sees("#tour-status", /^Round trip: 334 km$/);
    await user.page.mouse.click(...(await user.onMap(0.5, 0.5)));
    expect(await user.download()).toMatch(/^Stop 3,"0.[45]\d*, 0.7\d+",/m);
    await user.paste("name,lat,lon\nA,179.5,0\nB,-179.5,0");
    await user.sees("#tour-error", /may be swapped\.$/);
    await user.page.click('#question [value="lon,lat"]');
    await user.sees("#tour-status", /^Round trip: 222 km$/);
  });

  test("each column shows its role, which can be changed, and a suggested one is only offered", async () => {
    const user = await open();
    await user.paste("name,town,x,y,east,kg\nMill,Ash,0,0,0,5\nPond,Elm,3,4,0,7");
    const roles = () => user.page.$$eval("#tour-columns select", (all) => all.map(({ value }) => value).join());
    await user.sees("#tour-order", /^Mill start Pond 5/);
    expect([await roles(), await user.texts("#tour-columns button")]).toEqual(["name,,x,y,,", ["Use as load"]]);
    await user.page.select('[data-column="town"]', "name");
    await user.page.select('[data-column="east"]', "x");
    await user.sees("#tour-order", /^Ash start Elm 4/);
    await user.page.click("#tour-columns button:not([hidden])");
    expect([await roles(), await user.barriers()]).toEqual([",name,,y,x,load", []]);
  });

  test("a bare table with an id or a postcode is asked about, also after a reload", async () => {
    const user = await open();
    await user.paste("4711,Oslo,59.91,10.75,0150\n17,Rome,41.90,12.50,00184");
    await user.sees("#question", /Are columns 3 and 4 degrees/);
    await user.page.reload();
    await user.sees("#question", /Are columns 3 and 4 degrees/);
    await user.page.click('#question [value="lat,lon"]');
    await user.sees("#tour-order", /^Oslo start Rome 2,00\d km/);
    await user.paste("A,4711,0,0\nB,17,3,4");
    await user.sees("#tour-reading + #tour-error", /give the columns their roles/);
    await user.page.select('[data-column="column 3"]', "x");
    await user.page.select('[data-column="column 4"]', "y");
    await user.sees("#tour-status", /^Round trip: 10$/);
  });

  test("land is drawn under places, so that swapped columns show", async () => {
    const user = await open();
    const colourInTheMiddle = () =>
      user.page.$eval("#map", (map) =>
        [...map.getContext("2d").getImageData(map.width / 2, map.height / 2, 1, 1).data].join(),
      );
    // Around Germany, or swapped, in the Arabian Sea.
    await user.paste("lat,lon\n50,6\n50,14\n56,6\n56,14");
    await user.download();
    const land = await colourInTheMiddle();
    await user.page.click("#swap");
    await user.download();
    expect([land, await colourInTheMiddle()]).toEqual(["250,248,241,255", "227,237,245,255"]);
  });

  test("stops are named by their numbers, and what cannot be used is told in plain words", async () => {
    const user = await open();
    await user.paste("Store,x,y,Notes\n101,0,0,back door\n205,3,4,ring twice");
    await user.sees("#tour-order", /^Store 101 start Store 205 5/);
    await user.paste(" ");
    await user.sees("#tour-error", /Nothing was pasted/);
    await user.paste("name,lat,lon");
    await user.sees("#tour-error", /headings, but no rows$/);
    await user.page.click("#solve-options summary");
    await user.type("[name=tourSeed]", "");
    await user.sees("#tour-error", /^Seed needs a whole number/);
    await user.sees("#tour-status", "Not solved.");
  });

  test("the download has the table's own columns, delimiter and decimal mark, and the legs", async () => {
    const user = await open();
    await user.paste("Name;X;Y;Größe\nA;0;0;1,5\nB;1,5;2;2");
    expect(await user.download()).toBe("Name;X;Y;Größe;position;distance to next\nA;0;0;1,5;1;2,5\nB;1,5;2;2;2;2,5\n");
  });

  test("a double click starts the race, and new settings end it and take its counts away", async () => {
    const user = await open("#n=8192&stops=");
    await user.page.click("#race-start", { count: 2 });
    await user.sees("#lanes", /\d\d\d of 8192 after/);
    await user.type("[name=n]", "4000", { stay: true });
    await user.page.click("#race-stop");
    await user.sees("#race-interrupted", /settings have changed/);
    expect([await user.texts("#race button"), await user.texts("#lanes span")]).toEqual([
      ["Start"],
      Array(4).fill("ready"),
    ]);
  });

  test("a wrong size ends the duel, and nothing is said to be timed", async () => {
    const user = await open("#duelN=4096&stops=");
    await user.page.click("#duel-start");
    await user.sees("#duel-status", /Timing/);
    await user.type("[name=duelN]", "5", { stay: true });
    await user.press("Enter");
    await user.sees("#duel-error", /^Items needs a whole number from 256/);
    expect(await user.texts("#duel-status:not(:empty), #duel-progress, #duel-stop")).toEqual([]);
  });

  test("the duel shows its progress, and labels its results", async () => {
    const user = await open("#duelN=256&duelSeed=7&stops=");
    await user.page.click("#duel-start");
    await user.sees("#duel-status", /run \d+ of 30/);
    await user.sees(
      "#duel-results",
      /^RLS: (\w+ is [\d.]+× as fast|too (close|noisy) to call|\w+ is faster, but too noisy for a ratio) 256 items, seed 7 .*Identical runs/,
    );
  });
});
