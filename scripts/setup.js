// Installs and builds whatever is missing or stale, so that each npm script works on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { sourceStamp, STAMP_FILE } from "./stamp.js";

// Standard output is left to the command that follows.
const run = (command) => execSync(command, { stdio: ["ignore", 2, 2] });

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
if (!Object.keys({ ...dependencies, ...devDependencies }).every((name) => existsSync(`node_modules/${name}`))) {
  console.error("Installing dependencies…");
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error");
}

if (!existsSync("dist/cli.cjs") || !existsSync(STAMP_FILE) || readFileSync(STAMP_FILE, "utf8") !== sourceStamp()) {
  console.error("Building…");
  run("node scripts/build.js");
}
