import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { mustCli, mustRun, scratchFolders } from "../helpers/processes.ts";

const newFolder = scratchFolders();
const PAGES = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? [`docs/${name}`] : []))];
const text = (page) => readFileSync(page, "utf8");
const blocks = (page, language) =>
  [...text(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, code]) => code);

/** A user's project that has lambdaperm installed. */
function project() {
  const folder = newFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/lambdaperm"));
  cpSync("examples", join(folder, "examples"), { recursive: true });
  return folder;
}

test.each(PAGES.flatMap((page) => blocks(page, "js").map((code, k) => [page, k + 1, code])))(
  "%s: example %d runs",
  async (_, __, code) => {
    const printed = await mustRun(process.execPath, ["--input-type=module", "-e", code], project());
    expect(printed).toMatch(/\d/);
    expect(printed).not.toMatch(/undefined|NaN/);
  },
);

// Commands that take minutes, or need a queue, stand in `console` blocks.
test.each(PAGES.filter((page) => /^lambdaperm /m.test(blocks(page, "sh").join(""))))(
  "%s: its commands run",
  async (page) => {
    const folder = project();
    for (const [, args] of blocks(page, "sh")
      .join("")
      .matchAll(/^lambdaperm ([^#\n]*)/gm)) {
      expect(await mustCli(args.trim(), folder)).not.toBe("");
    }
  },
);

test("no example of a command has a caret, which cmd.exe would drop", async () => {
  const commands = "solve plan evaluate sweep landscape predict report export worker compile bench".split(" ");
  const helps = await Promise.all(["", ...commands].map((command) => mustCli(`${command} --help`.trim())));
  expect([...PAGES.map(text), ...helps].join("\n").match(/^ *lambdaperm .*\^.*/gm)).toBeNull();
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
