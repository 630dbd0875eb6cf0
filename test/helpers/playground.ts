// Drives the playground in Chromium and in Firefox. Playwright cannot drive a stock Firefox, so this uses Puppeteer.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { writePlayground } from "../../scripts/site.js";
import { barriersOn, CHROMIUM, serve } from "./browser.ts";
import { findProgram } from "./processes.ts";

export const BROWSERS = [
  { browser: "chrome", executablePath: CHROMIUM, args: ["--no-sandbox", "--disable-gpu", "--disable-quic"] },
  { browser: "firefox", executablePath: findProgram("FIREFOX_PATH", "firefox-esr", "firefox") },
].filter(({ executablePath }) => executablePath);

class Visitor {
  constructor(readonly page) {}

  texts(selector) {
    const shown = (nodes) => nodes.filter((node) => node.checkVisibility()).map(({ innerText }) => innerText);
    return this.page.$$eval(selector, shown).then((texts) => texts.map((text) => text.replace(/\s+/g, " ").trim()));
  }

  /** Waits until an element shows this text. */
  sees(selector, text) {
    return expect.poll(async () => (await this.texts(selector)).join("|"), { timeout: 60_000 }).toMatch(text);
  }

  valueOf(selector) {
    return this.page.$eval(selector, (field) => (field.type === "checkbox" ? field.checked : field.value));
  }

  /** Types into a field, and leaves it unless told to stay. */
  async type(selector, text, { stay = false } = {}) {
    await this.page.focus(selector);
    await this.page.$eval(selector, (field) => field.select());
    await this.page.keyboard.press("Backspace");
    await this.page.keyboard.type(text);
    if (!stay) await this.page.keyboard.press("Tab");
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async paste(text, panel = "tour") {
    await this.page.click(`#${panel}-paste`);
    await this.page.$eval(`#${panel}-pasted`, (field, value) => void (field.value += value), text);
    await this.page.click(`#${panel}-dialog .primary`);
  }

  /** Where a share of the map's width and height is on the screen. */
  async onMap(across, down) {
    const { x, y, width, height } = await this.page.$eval("#map", (map) => {
      map.scrollIntoView({ block: "center" });
      return map.getBoundingClientRect().toJSON();
    });
    return [Math.round(x + across * width), Math.round(y + down * height)];
  }

  /** Waits for the answer, and returns the text that its button saves. */
  async download(panel = "tour") {
    await this.page.waitForSelector(`#${panel}-download:enabled`, { timeout: 60_000 });
    return this.page.evaluate(`new Promise((done) => {
      URL.createObjectURL = (blob) => (blob.text().then(done), "about:blank");
      HTMLAnchorElement.prototype.click = () => {};
      document.querySelector("#${panel}-download").click();
    })`);
  }

  async code(panel) {
    await this.page.click(`#${panel}-code summary`);
    await this.sees(`#${panel}-call`, /await plan/);
    return this.page.$$eval(`#${panel}-code pre`, (parts) => parts.map((part) => part.textContent).join("\n"));
  }

  /** What axe-core has against the page, and whether it is wider than the screen. */
  async barriers() {
    const isTooWide = await this.page.evaluate("document.documentElement.scrollWidth > innerWidth");
    return [...(await barriersOn(this.page)), ...(isTooWide ? ["too wide"] : [])];
  }
}

/** Returns an opener of the playground, each time for a new visitor. A page that throws fails its test. */
export function usePlayground(launch) {
  let browser, server, folder;
  const contexts = [];
  const faults = [];
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "lambdaperm-site-"));
    await writePlayground(folder);
    [server, browser] = await Promise.all([serve(folder), puppeteer.launch(launch)]);
  });
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return async (hash = "#stops=", viewport = { width: 1280, height: 900 }) => {
    contexts.push(await browser.createBrowserContext());
    const page = await contexts.at(-1).newPage();
    page.on("pageerror", (error) => faults.push(error.message));
    await page.setViewport(viewport);
    await page.goto(`${server.origin}/index.html${hash}`);
    const visitor = new Visitor(page);
    await visitor.sees("#tour-status", /./);
    return visitor;
  };
}
