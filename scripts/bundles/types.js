// A file of declarations for each entry, and a few that they share.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

const ENTRIES = ["index", "worker", "tours", "ga", "plan", "experiments"];

export async function buildTypes() {
  rmSync("build/types", { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.types.json"], { stdio: "inherit" });
  // The names of the portable dialect are global here, and must not be in a user's program.
  const dialect = readFileSync("src/core/dialect.d.ts", "utf8");
  for (const name of readdirSync("build/types", { recursive: true }).filter((each) => each.endsWith(".portable.d.ts")))
    appendFileSync(`build/types/${name}`, `${dialect}export {};\n`);
  const input = Object.fromEntries(ENTRIES.map((entry) => [entry, `build/types/entries/${entry}.d.ts`]));
  // The plugin would list the types that no entry exports, which is on purpose.
  const onwarn = (warning, warn) => warning.plugin !== "dts" && warn(warning);
  const bundle = await rollup({ input, plugins: [dts()], onwarn });
  await bundle.write({ dir: "dist/types", chunkFileNames: "shared-[hash].d.ts" });
  cpSync("dist/types", "dist/types-cjs", { recursive: true });
  writeFileSync("dist/types-cjs/package.json", '{ "type": "commonjs" }\n');
}
