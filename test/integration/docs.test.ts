import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import * as experiments from "../../src/entries/experiments.ts";
import * as main from "../../src/entries/index.ts";
import * as plans from "../../src/entries/plan.ts";
import { barriersOn, CHROMIUM, serve, useBrowser } from "../helpers/browser.ts";
import { mustCli, mustRun, scratchFolders } from "../helpers/processes.ts";

const newFolder = scratchFolders();
const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true }).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const COMMANDS = "solve plan evaluate sweep landscape predict report export worker compile bench".split(" ");
const text = (page) => readFileSync(page, "utf8");

/** Each block of code, with the output that the page shows for it. */
function examplesIn(page, language) {
  const blocks = new RegExp(
    `^\`\`\`${language}\\n([^]*?)^\`\`\`(?:\\n\\nIt \\w+:\\n\\n\`\`\`text\\n([^]*?)^\`\`\`)?`,
    "gm",
  );
  return [...text(page).matchAll(blocks)].map(([, code, shown]) => ({ page, code, shown }));
}

/** In the output that a page shows, … stands for any text. */
function patternOf(shown) {
  const parts = shown
    .trim()
    .split(/\s*…\s*/)
    .map((part) => part.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return new RegExp(`^${parts.join("[^]*?")}\\s*$`);
}

/** A user's project that has lambdaperm installed. */
function project() {
  const folder = newFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/lambdaperm"));
  cpSync("examples", join(folder, "examples"), { recursive: true });
  return folder;
}

test.each(PAGES.flatMap((page) => examplesIn(page, "js")))(
  "$page: example %# prints what the page says",
  async ({ code, shown }) => {
    const printed = await mustRun(process.execPath, ["--input-type=module", "-e", code], project());
    expect(printed).toMatch(shown ? patternOf(shown) : /\d/);
    expect(printed).not.toMatch(/undefined|NaN/);
  },
);

// Commands that take minutes, or need a queue, stand in `console` blocks.
test.each(PAGES.filter((page) => examplesIn(page, "sh").length > 0))(
  "%s: its commands print what it says",
  async (page) => {
    const folder = project();
    for (const { code, shown } of examplesIn(page, "sh")) {
      let printed = "";
      for (const line of code.trim().split("\n")) printed = await mustCli(line.replace(/^npx lambdaperm /, ""), folder);
      expect(printed).toMatch(shown ? patternOf(shown) : /\S/);
    }
  },
);

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  const open = useBrowser();

  test.each(examplesIn("docs/guides/web-page.md", "html"))(
    "the guide's page %# shows what the guide says",
    async ({ code, shown }) => {
      const folder = project();
      writeFileSync(join(folder, "index.html"), code);
      const server = await serve(folder);
      onTestFinished(server.close);
      const { page, faults } = await open(`${server.origin}/index.html`);
      await page.getByText(shown.trim(), { exact: true }).waitFor();
      expect(faults.filter((fault) => !fault.includes("404"))).toEqual([]);
    },
  );

  test.each(["plain", "worker", "custom"])(
    "%s.html runs on a phone once it is copied, and says so if it cannot",
    async (name) => {
      const folder = project();
      const [whole, alone] = await Promise.all([serve(folder), serve(join(folder, "examples"))]);
      for (const { close } of [whole, alone]) onTestFinished(close);
      const { page } = await open(`${whole.origin}/examples/${name}.html`, {
        viewport: { width: 390, height: 800 },
        isMobile: true,
      });
      await page.locator("output", { hasText: /^(length|value|total age gap) \d/ }).waitFor();
      expect([await page.evaluate("innerWidth"), await barriersOn(page)]).toEqual([390, []]);
      await page.goto(`${alone.origin}/${name}.html`);
      await page.getByText("lambdaperm did not load").waitFor();
    },
  );
});

test("the reference names every export and every flag", async () => {
  const reference = PAGES.filter((page) => page.includes("reference/"))
    .map(text)
    .join("\n");
  const exported = Object.keys({ ...main, ...plans, ...experiments });
  const helps = await Promise.all(COMMANDS.map((command) => mustCli(`${command} --help`)));
  const flags = [...new Set(helps.join("\n").match(/^ {2}--[a-z-]+/gm))].map((flag) => flag.trim());
  const isNamed = (name) => new RegExp(`[\` ]${name}[\`( ]`).test(reference);
  const optionOf = (flag) => flag.slice(2).replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  expect(flags.length).toBeGreaterThan(50);
  expect(exported.filter((name) => !isNamed(name))).toEqual([]);
  expect(
    flags.filter(
      (flag) =>
        !isNamed(flag) &&
        !reference.includes(`| \`${optionOf(flag)}\``) &&
        !reference.includes(`, \`${optionOf(flag)}\``),
    ),
  ).toEqual([]);
});

test("no example of a command has a caret, which cmd.exe would drop", async () => {
  const helps = await Promise.all(["", ...COMMANDS].map((command) => mustCli(`${command} --help`.trim())));
  expect([...PAGES.map(text), ...helps].join("\n").match(/^ *(npx )?lambdaperm .*\^.*/gm)).toBeNull();
});

test.each(PAGES)("%s: its links lead somewhere", (page) => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  const broken = [...text(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    return anchor && ![...text(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
