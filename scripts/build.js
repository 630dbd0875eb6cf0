import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { buildKernel } from "./build-kernel.js";
import { privateNames } from "./private-names.js";
import { sourceStamp, STAMP_FILE } from "./stamp.js";

const common = {
  bundle: true,
  format: "esm",
  target: "es2022",
  outdir: "dist",
  logLevel: "warning",
  define: { PACKED_KERNEL: "undefined" },
};
const standalone = {
  ...common,
  platform: "browser",
  minify: true,
  define: { PACKED_KERNEL: "true" },
  alias: { "@assemblyscript/loader": "./src/engines/wasm/page-loader.ts" },
  mangleProps: privateNames(["fflate", "saxen"]),
};
const banner = {
  js: "/*! lambdaperm (MIT). Includes fflate and saxen (MIT). */",
};

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await buildKernel();
copyFileSync("build/lambdaperm.wasm", "dist/lambdaperm.wasm");

await build({ ...standalone, entryPoints: { "worker-thread": "src/worker/thread.ts" } });
const thread = JSON.stringify(readFileSync("dist/worker-thread.js", "utf8"));
writeFileSync("src/worker/thread.generated.ts", `export const THREAD_SOURCE: string = ${thread};\n`);

await build({
  ...standalone,
  banner,
  entryPoints: { "lambdaperm.min": "src/index.ts", "lambdaperm.worker.min": "src/worker/index.ts" },
});

// For bundlers. The solver is an entry only so that the file readers get a chunk of their own, which a bundler can leave out.
await build({
  ...standalone,
  minify: false,
  minifySyntax: true,
  packages: "external",
  entryPoints: { index: "src/index.ts", worker: "src/worker/index.ts", "web-solver": "src/solver/solve.ts" },
  splitting: true,
  chunkNames: "web-[hash]",
});

// The command is one CommonJS file, which Node starts fastest. What it imports on demand becomes entries below.
const onDemand = {};
const splitOffDynamicImports = {
  name: "split-off-dynamic-imports",
  setup({ onResolve }) {
    onResolve({ filter: /\.ts$/ }, ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const source = resolve(resolveDir, path);
      const name = relative("src", source).replace(/\.ts$/, "").replaceAll(sep, "-");
      onDemand[name] = source;
      return { path: `./${name}.js`, external: true };
    });
  },
};
await build({
  ...common,
  entryPoints: { cli: "src/cli/main.ts" },
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  platform: "node",
  packages: "external",
  plugins: [splitOffDynamicImports],
});
chmodSync("dist/cli.cjs", 0o755);

// Shared code goes into chunks, so each entry loads only what it uses.
await build({
  ...common,
  entryPoints: {
    node: "src/index.ts",
    experiments: "src/experiments/index.ts",
    "pool-thread": "src/experiments/pool/thread.ts",
    ...onDemand,
  },
  platform: "neutral",
  packages: "external",
  splitting: true,
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
writeFileSync(STAMP_FILE, sourceStamp());
