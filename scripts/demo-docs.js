// The README and docs/ as pages, and the package as a tarball, for the playground to link to.
import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { marked } from "marked";

const STYLE = `body { font: 16px/1.5 system-ui, sans-serif; max-width: 58rem; margin: 2rem auto; padding: 0 1rem }
img { max-width: 100% } pre, table { display: block; overflow-x: auto } pre { padding: 0.6rem; background: #f4f2ed }
table { border-collapse: collapse } td, th { padding: 0.3rem 0.6rem; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top }`;

function anchorOf(heading) {
  return heading
    .replace(/<[^>]*>|&\w+;|&#\d+;/g, "")
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, "")
    .replaceAll(" ", "-");
}

export function writeDocs(outdir) {
  const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
  mkdirSync(join(outdir, "docs"), { recursive: true });
  for (const page of pages) {
    const text = readFileSync(page, "utf8");
    for (const [, path] of text.matchAll(/\]\((?!https:)([^)#]+)/g)) {
      if (!path.endsWith(".md")) cpSync(join(dirname(page), path), join(outdir, dirname(page), path));
    }
    const body = marked
      .parse(text)
      .replace(/(href="(?!https:)[^"#]*)\.md\b/g, "$1.html")
      .replace(/<(h\d)>(.*?)<\/\1>/g, (_, tag, heading) => `<${tag} id="${anchorOf(heading)}">${heading}</${tag}>`);
    const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${/^# (.*)/.exec(text)[1]}</title>`;
    writeFileSync(
      join(outdir, page.replace(/md$/, "html")),
      `<!doctype html><html lang="en">${head}<style>${STYLE}</style><main>${body}</main>`,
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
