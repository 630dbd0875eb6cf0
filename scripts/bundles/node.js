// What only Node runs, as CommonJS, which it starts fastest. The command holds what a plain solve needs. All that it
// imports on demand is in one library with the experiments, whose parts are set up when they are first asked for.
import { writeFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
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

/** Notes in `parts` the source of each dynamic import, and takes that from the library. */
const takeFromLibrary = (parts) => ({
  name: "take-from-library",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\.ts$/ }, ({ kind, path, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const source = relative(".", resolve(resolveDir, path)).replaceAll(sep, "/");
      parts[source] = source;
      return { path: source, namespace: "part" };
    });
    onLoad({ filter: /./, namespace: "part" }, ({ path }) => ({
      contents: `module.exports = require("./library.cjs")["${path}"]();`,
    }));
    onResolve({ filter: /library\.cjs$/ }, ({ path }) => ({ path, external: true }));
  },
});

/** Importing it would make Node scan all its text for exports. */
const requiringLibrary = (code) =>
  `import { createRequire } from "node:module";\nconst library = createRequire(import.meta.url)("./library.cjs");\n${code}\n`;

export async function buildForNode(bundler) {
  const commonJs = { platform: "node", format: "cjs", banner: { js: BANNER } };
  // Each byte that Node has to scan delays the start. Short lines and the names keep a crash readable.
  const quickToStart = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };
  const parts = { experiments: "src/entries/experiments.ts", poolThread: "src/node/experiments/pool/thread.ts" };
  const command = await bundler.bundle({
    ...commonJs,
    ...quickToStart,
    entryPoints: ["src/node/cli/main.ts"],
    alias: { fflate: "fflate/browser" },
    banner: { js: `#!/usr/bin/env node\n${BANNER}` },
    // Tools that guess the format from the text find no other sign of CommonJS once the blanks are gone.
    footer: { js: "module.exports = {};" },
    plugins: [takeFromLibrary(parts), plainKernel, withoutChildProcess],
  });
  const exported = Object.keys(parts)
    .sort()
    .map((name) => `exports["${name}"] = () => require("./${parts[name]}");`);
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
      stdin: { contents: exported.join("\n"), resolveDir: "." },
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
  writeFileSync("dist/cli.cjs", command, { mode: 0o755 });
}
