import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { barriersOn, CHROMIUM, useBrowser } from "../helpers/browser.ts";
import { scratchFolders } from "../helpers/processes.ts";
import { MARKUP, writeExperiments } from "../helpers/reports.ts";
import { read } from "../helpers/sweeps.ts";

const folder = scratchFolders()();
const at = (path) => join(folder, path);

beforeAll(() => writeExperiments(folder));

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  const open = useBrowser();

  test("every SVG is well-formed, with no undefined number", async () => {
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".svg"));
    expect(names.length).toBeGreaterThan(6);
    const { page } = await open("about:blank");
    for (const name of names) {
      const text = read(folder, name);
      const root = await page.evaluate((svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        return parsed.querySelector("parsererror, script, b")?.textContent ?? parsed.documentElement.tagName;
      }, text);
      expect(name).toEqual(name);
      expect(root).toEqual("svg");
      expect(text).not.toMatch(/NaN|undefined/);
    }
  });

  test.each(["ham", "odd"])("the report of %s passes axe-core, at phone width", async (name) => {
    const { page } = await open(pathToFileURL(at(`${name}/report.html`)).href, {
      viewport: { width: 360, height: 640 },
    });
    expect(await barriersOn(page)).toEqual([]);
  });
  test("on a phone, no text is tiny and nothing is off the screen", async () => {
    const { page } = await open(pathToFileURL(at("ham/report.html")).href, { viewport: { width: 390, height: 800 } });
    const shown = await page.$$eval("svg text, td", (nodes) =>
      nodes
        .map((node) => {
          const { a, b } = node.getScreenCTM?.() ?? { a: 1, b: 0 };
          const size = parseFloat(getComputedStyle(node).fontSize) * Math.hypot(a, b);
          return { ...node.getBoundingClientRect().toJSON(), size };
        })
        .filter(({ width }) => width > 0),
    );
    expect(shown.length).toBeGreaterThan(100);
    expect(shown.filter(({ size, right }) => size < 11 || right > 390)).toEqual([]);
    expect(await page.locator("li").first().textContent()).toMatch(/^ham, n = 1024: .*lower is better/);
    expect(await page.locator("figcaption").first().textContent()).toMatch(/^Running time on Ham. Lower is better/);
  });

  test("in dark mode the figures are light on dark", async () => {
    const { page } = await open(pathToFileURL(at("ham/report.html")).href, { colorScheme: "dark" });
    const redOf = (selector) => page.$eval(selector, (node) => Number(/\d+/.exec(getComputedStyle(node).fill)));
    expect(await redOf("svg > rect")).toBeLessThan(50);
    expect(await redOf("svg text")).toBeGreaterThan(200);
  });

  test("the page needs no request, and shows markup as text", async () => {
    const { page, faults, requests } = await open(pathToFileURL(at("odd/report.html")).href);
    expect(await page.locator("td").first().textContent()).toBe(MARKUP);
    expect([await page.locator("script").count(), faults, requests.length]).toEqual([0, [], 1]);
  });
});
