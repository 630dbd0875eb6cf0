// The README, the changelog and docs/ as pages, and the package as a tarball, for the playground to link to.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { marked } from "marked";

const STYLE = `:root { color-scheme: light dark; --well: #f4f2ed; --line: #ccc; --link: #4338ca }
@media (prefers-color-scheme: dark) { :root { --well: #23262e; --line: #444; --link: #a5a0ff } }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 58rem; margin: 1rem auto 3rem; padding: 0 1rem; overflow-wrap: break-word }
nav { display: flex; gap: 1.5rem; padding-bottom: 0.6rem; border-bottom: 1px solid var(--line) } a { color: var(--link) }
img { max-width: 100% } pre, table { display: block; overflow-x: auto } pre { padding: 0.6rem; background: var(--well) }
table { border-collapse: collapse } td, th { padding: 0.3rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top }`;

function anchorOf(heading) {
  return heading
    .replace(/<[^>]*>|&\w+;|&#\d+;/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, "")
    .replaceAll(" ", "-");
}

export function writeDocs(outdir) {
  const docs = readdirSync("docs", { recursive: true }).map((name) => `docs/${name.replaceAll("\\", "/")}`);
  for (const page of ["README.md", "CHANGELOG.md", ...docs.filter((path) => path.endsWith(".md"))]) {
    mkdirSync(join(outdir, dirname(page)), { recursive: true });
    const text = readFileSync(page, "utf8");
    for (const [, path] of text.matchAll(/\]\((?!https:)([^)#]+)/g)) {
      if (!path.endsWith(".md")) cpSync(join(dirname(page), path), join(outdir, dirname(page), path));
    }
    const body = marked
      .parse(text)
      .replace(/(href="(?!https:)[^"#]*)\.md\b/g, "$1.html")
      // What scrolls sideways must be reachable by keyboard.
      .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
      .replace(/<(h\d)>(.*?)<\/\1>/g, (_, tag, heading) => `<${tag} id="${anchorOf(heading)}">${heading}</${tag}>`);
    const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,"><title>${/^# (.*)/.exec(text)[1]}</title>`;
    const root = "../".repeat(page.split("/").length - 1);
    const nav = `<nav><a href="${root}index.html">Playground</a><a href="${root}README.html#documentation">All documentation</a></nav>`;
    writeFileSync(
      join(outdir, page.replace(/md$/, "html")),
      `<!doctype html><html lang="en">${head}<style>${STYLE}</style>${nav}<main>${body}</main>`,
    );
  }
}

/** Packs a copy with no scripts, since npm would otherwise build the package again. */
export function writeTarball(outdir) {
  const staging = "build/demo-package";
  const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  rmSync(staging, { recursive: true, force: true });
  for (const path of [...manifest.files, "README.md", "LICENSE"])
    cpSync(path, join(staging, path), { recursive: true });
  writeFileSync(join(staging, "package.json"), JSON.stringify(manifest, null, 2));
  const name = execSync("npm pack --silent", { cwd: staging, encoding: "utf8" }).trim();
  renameSync(join(staging, name), join(outdir, "lambdaperm.tgz"));
}
