import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { buildKernel } from "./build-kernel.js";
import { sourceStamp, STAMP_FILE } from "./stamp.js";

const common = { bundle: true, format: "esm", target: "es2022", charset: "utf8", logLevel: "warning" };

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await buildKernel();
copyFileSync("build/lambdaperm.wasm", "dist/lambdaperm.wasm");

// Few files start faster than many. Shared code goes into chunks, so each entry loads only what it uses.
await build({
  ...common,
  entryPoints: {
    index: "src/index.ts",
    cli: "src/cli/main.ts",
    experiments: "src/experiments/index.ts",
    "pool-thread": "src/experiments/pool/thread.ts",
  },
  outdir: "dist",
  platform: "neutral",
  packages: "external",
  splitting: true,
});
chmodSync("dist/cli.js", 0o755);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
writeFileSync(STAMP_FILE, sourceStamp());
