// What only Node runs. The command, the experiments and their threads are one CommonJS file, which Node starts fastest.
// A part of it is set up only when it is first imported.
import { writeFileSync } from "node:fs";
import { BANNER, plainKernel } from "./bundler.js";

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

/** Few runs need these, so they are files of their own. Built in, they take a tenth of what their packages do. */
const SELDOM_NEEDED = {
  "@observablehq/plot": "plot",
  linkedom: "linkedom",
  jstat: "jstat",
  sucrase: "sucrase",
  "./sources.generated.ts": "kernel-sources",
};

const leaveSeldomNeeded = {
  name: "leave-seldom-needed",
  setup({ onResolve }) {
    onResolve({ filter: /^[^.]|generated/ }, ({ path }) =>
      Object.hasOwn(SELDOM_NEEDED, path) ? { path: `./${SELDOM_NEEDED[path]}.cjs`, external: true } : undefined,
    );
  },
};

const PARTS = `
  exports.command = () => require("./src/node/cli/main.ts");
  exports.experiments = () => require("./src/entries/experiments.ts");
  exports.poolThread = () => require("./src/node/experiments/pool/thread.ts");`;

/** Importing it would make Node scan all its text for exports. */
const requiringLibrary = (code) =>
  `import { createRequire } from "node:module";\nconst library = createRequire(import.meta.url)("./library.cjs");\n${code}\n`;

export async function buildForNode(bundler) {
  const commonJs = { platform: "node", format: "cjs", banner: { js: BANNER } };
  // Each byte that Node has to scan delays the start. Short lines and the names keep a crash readable.
  const quickToStart = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
  const files = {
    "node.js": await bundler.bundle({
      ...quickToStart,
      entryPoints: ["src/entries/index.ts"],
      platform: "browser",
      format: "esm",
      banner: { js: BANNER },
      plugins: [plainKernel],
    }),
    "library.cjs": await bundler.bundle({
      ...commonJs,
      ...quickToStart,
      stdin: { contents: PARTS, resolveDir: "." },
      external: ["piscina", "bullmq", "ioredis", "assemblyscript"],
      alias: { fflate: "fflate/browser" },
      define: { "import.meta.url": "ownUrl" },
      banner: { js: `${BANNER}\n"use strict";\nconst ownUrl = require("node:url").pathToFileURL(__filename).href;` },
      plugins: [leaveSeldomNeeded, plainKernel, withoutChildProcess],
    }),
    "experiments.cjs": 'module.exports = require("./library.cjs").experiments();\n',
    "experiments.js": requiringLibrary(
      "export const { landscape, lemma42, lemma43, lemma44, predict, sweep } = library.experiments();",
    ),
    "pool-thread.js": requiringLibrary("export default library.poolThread().default;"),
  };
  for (const [path, name] of Object.entries(SELDOM_NEEDED)) {
    const stdin = { contents: `module.exports = require("${path}");`, resolveDir: "src/node/compile" };
    files[`${name}.cjs`] = await bundler.bundle({ ...commonJs, stdin, minify: true, external: ["canvas"] });
  }
  for (const [name, code] of Object.entries(files)) writeFileSync(`dist/${name}`, code);
  writeFileSync("dist/cli.cjs", '#!/usr/bin/env node\nrequire("./library.cjs").command();\n', { mode: 0o755 });
}
