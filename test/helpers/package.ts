import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustRun } from "./processes.ts";

/** Packs a copy without its `prepare` script, which would rebuild dist/ under the other tests. */
export async function packInto(folder) {
  const copy = join(folder, "source");
  const { scripts, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const path of [...manifest.files, "LICENSE", "README.md"]) cpSync(path, join(copy, path), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
  return join(copy, (await mustRun("npm", ["pack", "--silent"], copy)).trim());
}

export async function installInto(folder, source) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  await mustRun("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], folder);
}
