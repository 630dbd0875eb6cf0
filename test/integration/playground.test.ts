import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { formatCount } from "../../src/core/text/notation.ts";
import { ham, solve } from "../../src/entries/index.ts";
import { barriersOn, CHROMIUM, useBrowser } from "../helpers/browser.ts";
import { mustRun, scratchFolders, start, until } from "../helpers/processes.ts";
import { SAMPLES } from "../helpers/samples.ts";

describe.skipIf(!CHROMIUM)("the playground", () => {
  const open = useBrowser();
  const newFolder = scratchFolders();
  let demo;
  let url;

  beforeAll(async () => {
    demo = start(process.execPath, ["scripts/demo.js"], { env: { ...process.env, PORT: "0" } });
    await until(() => (url = /http:\S+/.exec(demo.output.stdout)?.[0]));
  });
  afterAll(() => demo?.child.kill());

  const choose = (page, name, text) =>
    page.setInputFiles("#tour-file", { name, mimeType: "text/plain", buffer: Buffer.from(text) });

  async function downloaded(page) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#tour-download")]);
    return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
  }

  async function listed(page) {
    await page.locator("#tour-download:enabled").waitFor();
    return page
      .locator("#tour-order li")
      .allInnerTexts()
      .then((lines) => lines.map((line) => line.replace(/\s+/g, " ")));
  }

  test("a pasted table is solved at once, from the start that is picked, and comes back with its legs", async () => {
    const table = "name,x,y,phone\nMill,0,0,011\nPond,30,40,022\nGate,3,4,033\nBarn,6,8,044\n";
    const { page, faults } = await open(`${url}#stops=1-1_9-9`, { viewport: { width: 1366, height: 660 } });
    await page.click("#tour-paste");
    await page.fill("#tour-pasted", table);
    await page.getByRole("button", { name: "Put in order" }).click();
    await page.getByText("Round trip: 100").waitFor();
    expect(page.url()).not.toContain("stops=");
    await page.selectOption("#start", "Pond");
    await page.check("#one-way");
    expect(await listed(page)).toEqual(["Pond start", "Barn 40", "Gate 5", "Mill 5"]);
    const { y, height } = await page.locator("#tour-download").boundingBox();
    expect(y + height).toBeLessThan(660);
    expect(await downloaded(page)).toEqual({
      name: "Your-table-in-order.csv",
      text: "name,x,y,phone,position,distance to next\nPond,30,40,022,1,40\nBarn,6,8,044,2,5\nGate,3,4,033,3,5\nMill,0,0,011,4,\n",
    });
    expect([await barriersOn(page), faults]).toEqual([[], []]);
  });

  test("its install line names the package, and its links lead to the docs", async () => {
    const { page } = await open(`${url}#stops=`, { colorScheme: "dark" });
    expect(await barriersOn(page)).toEqual([]);
    const [, address] = /^npm install (\S+)$/.exec(await page.textContent("#install"));
    const folder = newFolder();
    writeFileSync(join(folder, "package.tgz"), Buffer.from(await (await fetch(address)).arrayBuffer()));
    expect(await mustRun("tar", ["tzf", "package.tgz"], folder)).toContain("package/dist/cli.cjs");
    await page.getByRole("link", { name: "Documentation" }).click();
    await page.getByRole("link", { name: "Recipes", exact: true }).first().click();
    expect(await page.locator("h1#recipes").textContent()).toBe("Recipes");
  });

  test("every link of the site leads somewhere, every example gives its answer, and every doc leads back", async () => {
    const { page, faults } = await open(`${url}#stops=`, {
      viewport: { width: 390, height: 800 },
      colorScheme: "dark",
    });
    const due = new Set([`${url}index.html`]);
    const anchors = new Map();
    const links = [];
    for (const address of due) {
      expect((await fetch(address)).status, address).toBe(200);
      if (!address.endsWith(".html")) continue;
      await page.goto(address);
      const own = await page.$$eval("a[href], img", (nodes) => nodes.map((node) => node.href ?? node.src));
      links.push(...own.filter((link) => link.startsWith(url)));
      for (const link of links) due.add(link.split("#")[0]);
      anchors.set(address, await page.$$eval("[id]", (nodes) => nodes.map(({ id }) => id)));
      if (address.includes("/examples/"))
        await page.locator("output", { hasText: /^(length|value|total age gap) \d/ }).waitFor();
      else if (address !== `${url}index.html`) {
        expect(own, address).toContain(`${url}index.html`);
        expect(await page.evaluate("document.documentElement.scrollWidth"), address).toBe(390);
      }
    }
    const lost = links
      .map((link) => decodeURI(link).split("#"))
      .filter(([address, id]) => id && !anchors.get(address).includes(id));
    const written = ["examples", "docs"].flatMap((folder) =>
      readdirSync(folder, { recursive: true })
        .filter((name) => /\.(html|md)$/.test(name))
        .map((name) => `${url}${folder}/${name.replace(/md$/, "html")}`),
    );
    expect({ lost, unreached: written.filter((address) => !due.has(address)), faults }).toEqual({
      lost: [],
      unreached: [],
      faults: [],
    });
  });

  test("the race takes its settings from the address and gives the library's counts", async () => {
    const { page, faults } = await open(`${url}#n=100&seed=5&pace=full&lambda=nonsense`);
    await page.selectOption("[name=lambda]", "power-law");
    expect(page.url()).toContain("lambda=power-law");
    await page.click("#race-start");
    await page.getByText("Finishing order").waitFor();
    const racers = [{ algorithm: "rls" }, { algorithm: "ea" }, {}, { lambda: "power-law" }];
    const results = await Promise.all(racers.map((options) => solve(ham(100), { ...options, seed: 5 })));
    const counts = results.map(({ evaluations }) => `solved in ${formatCount(evaluations)} evaluations`);
    const fewest = Math.min(...results.map(({ evaluations }) => evaluations));
    const marks = results.map(({ evaluations }) => (evaluations === fewest ? "winner" : ""));
    expect(await page.locator("#lanes mark").allTextContents()).toEqual(marks);
    expect([await page.locator("#lanes span").allTextContents(), faults]).toEqual([counts, []]);
  });

  test("it opens on a tour being solved, in sight on a phone, and solves 10,000 stops as it stands", async () => {
    const { page, faults } = await open(url, { viewport: { width: 360, height: 640 } });
    const { y, height } = await page.locator("#tour-order li").nth(3).boundingBox();
    expect(y + height).toBeLessThan(640);
    await page.click("#many");
    await page.locator("#tour-download:enabled").waitFor({ timeout: 100_000 });
    const length = /Round trip: ([\d,.]+)/.exec(await page.textContent("#tour-status"))[1].replaceAll(",", "");
    // Optimal tours of random points come to about 0.72 of this root.
    expect(length / Math.sqrt(10_000 * 400 * 300)).toBeCloseTo(0.725, 1);
    expect([await page.textContent("#tour-name"), faults]).toEqual(["10,000 stops", []]);
  }, 120_000);

  test("its five lines of code run", async () => {
    const { page } = await open(`${url}#stops=`);
    const code = (await page.textContent("#example")).replace("timeLimit: 3", "timeLimit: 0.3");
    expect(code.split("\n")).toHaveLength(5);
    expect(await mustRun(process.execPath, ["--input-type=module", "-e", code])).toMatch(/^[\d.]+ \{ x: /);
  });

  test("a panel that another one stops says why", async () => {
    const { page } = await open(`${url}#n=8192&stops=`);
    await page.click("#race-start");
    await page.click("#random");
    expect(await page.textContent("#race-interrupted")).toMatch(/another panel started/);
  });

  test("the race marks its winner, and racers with equal counts tie", async () => {
    // At n = 2 the start often is the optimum, and then each needs one evaluation.
    const starts = await Promise.all([1, 2, 3, 4, 5, 6].map((seed) => solve(ham(2), { seed })));
    const { seed } = starts.find(({ evaluations }) => evaluations === 1);
    const { page } = await open(`${url}#n=2&seed=${seed}&stops=`);
    await page.click("#race-start");
    await page.getByText("RLS tied with (1+1) EA tied with").waitFor();
    expect(await page.locator("#lanes mark").allTextContents()).toEqual(Array(4).fill("joint winner"));
  });

  test("stops added by pointer and keyboard survive a reload, are solved and can be downloaded, at phone width", async () => {
    const { page, faults } = await open(url, { viewport: { width: 360, height: 700 } });
    await page.click("#clear");
    await page.focus("#map");
    for (const key of ["Enter", "ArrowRight", "ArrowUp", "Enter", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await page.click("#map", { position: { x: 30, y: 30 } });
    await page.click("#map", { position: { x: 60, y: 30 } });
    await page.click("#tour-undo");
    await page.reload();
    await page.getByText("4 stops").waitFor();
    expect((await downloaded(page)).text).toMatch(
      /^name,x,y,position,distance to next\n(Stop \d,\d+,\d+,\d,[\d.]+\n){4}$/,
    );
    expect([await page.evaluate("document.documentElement.scrollWidth"), faults]).toEqual([360, []]);
  });

  test("a dropped file is solved, and its markup stays text", async () => {
    const { page, faults } = await open(`${url}#budget=1e5`);
    const markup = "<img src=x onerror=alert(1)>";
    const text = SAMPLES["five.tsp"].replace("five", markup);
    await page.evaluate(`{ const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([${JSON.stringify(text)}], "five.tsp"));
      document.querySelector("#map").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true })); }`);
    await page.getByText("5 stops from five.tsp").waitFor();
    expect((await downloaded(page)).text).toContain("COMMENT : Length 24");
    await choose(page, "towns.csv", SAMPLES["towns.csv"].replace("Delta", markup));
    await page.getByText("4 stops from towns.csv").waitFor();
    expect((await downloaded(page)).name).toBe("towns-in-order.csv");
    expect(await page.textContent("#tour-order")).toContain(markup);

    expect([await page.locator("img").count(), faults]).toEqual([0, []]);
  });

  test("a bad file's message shows in place, and a file of several instances asks for one", async () => {
    const { page, faults } = await open(`${url}#budget=1e5`);
    await page.getByText("30 stops").waitFor();
    await choose(page, "bad.tsp", SAMPLES["five.tsp"].replace("6.5", "<b>"));
    await page.getByText('bad.tsp, line 9: expected a coordinate, found "<b>"').waitFor();
    expect(await page.textContent("#tour-name")).toBe("30 stops");
    await choose(page, "two.txt", SAMPLES["taillard.txt"].repeat(2));
    await page.getByText("it holds 2 instances").waitFor();
    await page.fill("#instance", "2");
    await page.keyboard.press("Enter");
    await page.getByText("4 jobs from two.txt").waitFor();
    expect([(await downloaded(page)).text, faults]).toEqual([expect.stringMatching(/^\d \d \d \d\n$/), []]);
  });

  test("one button compares the engines", async () => {
    const { page, faults } = await open(`${url}#duelN=256`);
    await page.locator("#duel-start").press("Enter");
    await page
      .getByText(/^GA: (\w+ is [\d.]+× as fast|too (close|noisy) to call|\w+ is faster, but too noisy for a ratio)/)
      .waitFor({ timeout: 100_000 });
    expect([await page.getByText("Identical runs").count(), faults]).toEqual([3, []]);
  });
});
