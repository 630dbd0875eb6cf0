// The entries that run anywhere: each as a module, as a classic script, and for `require`.
import { writeFileSync } from "node:fs";
import { minify } from "terser";
import { BANNER } from "./bundler.js";

/** By the name of a file: its source in src/entries, and its global. */
const SINGLE_FILES = {
  lambdaperm: ["solver", "lambdaperm"],
  "lambdaperm.read": ["read", "lambdapermRead"],
  "lambdaperm.worker": ["worker-solver", "lambdapermWorker"],
  "lambdaperm.tours": ["tours", "lambdapermTours"],
  "lambdaperm.ga": ["ga", "lambdapermGa"],
  "lambdaperm.plan": ["plan", "lambdapermPlan"],
};
const REQUIRED = ["index", "tours", "ga", "plan"];

const TS_ENGINE = "lambdaperm.plan-ts.min.js";

/** A page that has Wasm never needs the second engine of `plan`, which is a quarter of the download. */
const tsEngineOnDemand = {
  name: "ts-engine-on-demand",
  setup({ onLoad }) {
    onLoad({ filter: /plan.ts-engine\.ts$/ }, () => ({
      contents: `export const tsAnnealer = async (...given) => (await import("./${TS_ENGINE}")).tsAnnealer(...given);`,
    }));
  },
};

export async function buildForPages(bundler) {
  const minified = (source, format, more) =>
    bundler.bundle({
      entryPoints: [source],
      platform: "browser",
      format,
      minify: true,
      banner: { js: BANNER },
      ...more,
    });
  // A page that names no encoding needs ASCII, and esbuild leaves regular expressions as they are.
  // Terser's names also compress better than esbuild's.
  const singleFile = async (source, format, more) => {
    // Functions that are inlined into their callers would run slower.
    const compress = format === "esm" && { inline: false, reduce_funcs: false };
    const options = { compress, module: format === "esm", format: { ascii_only: true } };
    return (await minify(await minified(source, format, more), options)).code;
  };

  const thread = (name) => singleFile(`src/worker/threads/${name}.ts`, "iife");
  writeFileSync("dist/worker-thread.js", await thread("all"));
  writeFileSync(
    "src/worker/thread.generated.ts",
    `export const SOLVE_THREAD: string = ${JSON.stringify(await thread("solve"))};\n` +
      `export const PLAN_THREAD: string = ${JSON.stringify(await thread("plan"))};\n`,
  );
  for (const [name, [entry, globalName]] of Object.entries(SINGLE_FILES)) {
    const split = { plugins: [tsEngineOnDemand], external: [`./${TS_ENGINE}`] };
    writeFileSync(`dist/${name}.min.js`, await singleFile(`src/entries/${entry}.ts`, "esm", entry === "plan" && split));
    writeFileSync(`dist/${name}.global.js`, await singleFile(`src/entries/${entry}.ts`, "iife", { globalName }));
  }
  writeFileSync(`dist/${TS_ENGINE}`, await singleFile("src/plan/ts-engine.ts", "esm"));
  for (const entry of REQUIRED) writeFileSync(`dist/${entry}.cjs`, await minified(`src/entries/${entry}.ts`, "cjs"));
  const sharedReaders = `module.exports = { ...module.exports, parseProblem: (...given) => require("./index.cjs").parseProblem(...given) };`;
  writeFileSync(
    "dist/worker.cjs",
    await minified("src/entries/worker-solver.ts", "cjs", { footer: { js: sharedReaders } }),
  );
  // A bundler leaves the readers' file out unless it is used.
  for (const [entry, name] of Object.entries({ index: "lambdaperm", worker: "lambdaperm.worker" }))
    writeFileSync(
      `dist/${entry}.js`,
      `export * from "./${name}.min.js";\nexport { parseProblem } from "./lambdaperm.read.min.js";\n`,
    );
}
