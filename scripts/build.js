import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  copyFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { minify } from "terser";
import { buildKernels } from "./build-kernel.js";
import { sourceStamp, STAMP_FILE } from "./stamp.js";

/** jsdom has no TextDecoder. The loader makes one on import, for strings, of which the kernel passes none. */
const loaderWithoutDecoder = {
  name: "loader-without-decoder",
  setup({ onLoad }) {
    onLoad({ filter: /@assemblyscript[\\/]loader[\\/]index\.js$/ }, ({ path }) => ({
      contents: `const TextDecoder = globalThis.TextDecoder ?? class {};\n${readFileSync(path, "utf8")}`,
    }));
  },
};

/** Inflating the kernel would take a fifth of a command's start. */
const plainKernel = {
  name: "plain-kernel",
  setup({ onLoad }) {
    onLoad({ filter: /lambdaperm\.generated\.ts$/ }, () => ({
      contents: `export const KERNEL = "${readFileSync("build/lambdaperm.wasm", "base64")}";`,
    }));
  },
};

/** Commander loads it for subcommands that are programs of their own, of which the command has none. */
const withoutChildProcess = {
  name: "without-child-process",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes("commander") ? { path, namespace: "empty" } : undefined,
    );
    onLoad({ filter: /./, namespace: "empty" }, () => ({ contents: "" }));
  },
};

const common = {
  bundle: true,
  format: "esm",
  target: ["node20", "chrome97", "firefox104", "safari15.4"],
  outdir: "dist",
  logLevel: "warning",
};
const standalone = {
  ...common,
  platform: "browser",
  minify: true,
  plugins: [loaderWithoutDecoder],
};
const commonJs = { format: "cjs", outExtension: { ".js": ".cjs" } };
const banner = {
  js: "/*! lambdaperm (MIT). Includes fflate and xmlchars (MIT), saxes (ISC) and @assemblyscript/loader (Apache-2.0). */",
};

const xmlBanner = { js: "/*! lambdaperm (MIT). Includes xmlchars (MIT) and saxes (ISC). */" };

async function buildSingleFile(name, source, format, more) {
  await build({ ...standalone, format, entryPoints: { [name]: source }, ...more });
  // A page that names no encoding needs ASCII, and esbuild leaves regular expressions as they are.
  // Terser's names also compress better than esbuild's.
  const bundle = readFileSync(`dist/${name}.js`, "utf8");
  const { code } = await minify(bundle, { compress: false, module: format === "esm", format: { ascii_only: true } });
  writeFileSync(`dist/${name}.js`, code);
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
await buildKernels();
copyFileSync("build/lambdaperm.wasm", "dist/lambdaperm.wasm");

const threads = [];
for (const name of ["solve", "plan", "all"]) {
  await buildSingleFile("worker-thread", `src/worker/threads/${name}.ts`, "iife");
  threads.push(
    `export const ${name.toUpperCase()}_THREAD: string = ${JSON.stringify(readFileSync("dist/worker-thread.js", "utf8"))};\n`,
  );
}
writeFileSync("src/worker/thread.generated.ts", threads.slice(0, 2).join(""));

for (const [name, source, globalName] of [
  ["lambdaperm", "src/entries/index.ts", "lambdaperm"],
  ["lambdaperm.worker", "src/entries/worker.ts", "lambdapermWorker"],
  ["lambdaperm.tours", "src/entries/tours.ts", "lambdapermTours"],
  ["lambdaperm.plan", "src/entries/plan.ts", "lambdapermPlan"],
]) {
  await buildSingleFile(`${name}.min`, source, "esm", { banner });
  await buildSingleFile(`${name}.global`, source, "iife", { banner, globalName });
}

// For `require`. Test runners that imitate a page load these too, so they need nothing that jsdom lacks.
await build({
  ...common,
  ...commonJs,
  banner,
  plugins: [loaderWithoutDecoder],
  platform: "browser",
  entryPoints: {
    index: "src/entries/index.ts",
    worker: "src/entries/worker.ts",
    tours: "src/entries/tours.ts",
    plan: "src/entries/plan.ts",
  },
});

// For bundlers. `arrange` is an entry only so that the file readers get a chunk of their own, which a bundler can leave out.
// The XML parser is CommonJS, which not every bundler takes, so it is built in.
const forBundlers = { ...standalone, minify: false, banner: xmlBanner, external: ["fflate", "@assemblyscript/loader"] };
await build({
  ...forBundlers,
  entryPoints: { index: "src/entries/index.ts", worker: "src/entries/worker.ts", "web-solver": "src/arrange/index.ts" },
  splitting: true,
  chunkNames: "web-[hash]",
});
await build({ ...forBundlers, entryPoints: { tours: "src/entries/tours.ts", plan: "src/entries/plan.ts" } });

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
const forNode = { ...common, ...commonJs, platform: "node", packages: "external", plugins: [splitOffDynamicImports] };
// Each file that Node has to find and each byte that it has to scan delays the start. Short lines keep a crash readable.
const quickToStart = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200, banner };
await build({
  ...forNode,
  ...quickToStart,
  entryPoints: { cli: "src/node/cli/main.ts" },
  banner: { js: banner.js.replace("fflate", "commander, fflate") },
  // Tools that guess the format from the text find no other sign of CommonJS once the blanks are gone.
  footer: { js: "module.exports = {};" },
  packages: undefined,
  alias: { fflate: "fflate/browser" },
  plugins: [splitOffDynamicImports, plainKernel, withoutChildProcess],
});
await build({
  ...standalone,
  minify: false,
  ...quickToStart,
  entryPoints: { node: "src/entries/index.ts" },
  plugins: [loaderWithoutDecoder, plainKernel],
});
await build({
  ...forNode,
  entryPoints: { experiments: "src/entries/experiments.ts" },
  define: { "import.meta.url": "ownUrl" },
  banner: { js: '"use strict";\nconst ownUrl = require("node:url").pathToFileURL(__filename).href;' },
});
chmodSync("dist/cli.cjs", 0o755);

// Shared code goes into chunks, so each entry loads only what it uses.
await build({
  ...common,
  entryPoints: {
    experiments: "src/entries/experiments.ts",
    "pool-thread": "src/node/experiments/pool/thread.ts",
    ...onDemand,
  },
  platform: "neutral",
  packages: "external",
  splitting: true,
  plugins: [plainKernel],
});

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
// The names of the portable dialect are global here, and must not be in a user's program.
const dialect = readFileSync("src/core/dialect.d.ts", "utf8");
for (const name of readdirSync("dist/types", { recursive: true }).filter((each) => each.endsWith(".portable.d.ts")))
  appendFileSync(`dist/types/${name}`, `${dialect}export {};\n`);
cpSync("dist/types", "dist/types-cjs", { recursive: true });
writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
writeFileSync(STAMP_FILE, sourceStamp());
