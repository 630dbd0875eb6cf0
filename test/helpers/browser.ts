import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, beforeAll } from "vitest";
import { findProgram } from "./processes.ts";

export const CHROMIUM = findProgram("CHROMIUM_PATH", "chromium", "chromium-browser", "google-chrome");

const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".wasm": "application/wasm",
};

/** Serves a folder on loopback. `?policy=…` comes back as the page's Content-Security-Policy. */
export async function serve(root) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, "http://localhost");
    const policy = url.searchParams.get("policy");
    const body = await readFile(join(root, url.pathname)).catch(() => undefined);
    const headers = { "content-type": TYPES[extname(url.pathname)] ?? "text/plain" };
    response
      .writeHead(body ? 200 : 404, policy ? { ...headers, "content-security-policy": policy } : headers)
      .end(body);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

/** Returns an opener of pages. Each notes its console errors and its requests to other origins as `faults`. */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(() => browser?.close());
  return async (url, options = {}) => {
    const page = await browser.newPage(options);
    const faults = [];
    const requests = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      requests.push(request.url());
      if (new URL(request.url()).origin !== new URL(url).origin) faults.push(`request to ${request.url()}`);
    });
    await page.goto(url);
    return { page, faults, requests };
  };
}

/** What axe-core has against a page as it stands. */
export async function barriersOn(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 100)}`);
}
