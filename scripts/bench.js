// Bundles one of bench/*.ts as the package itself is bundled, and runs it: node scripts/bench.js NAME [arguments]
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [name] = process.argv.splice(2, 1);
const outfile = `build/bench/${name}.js`;
await build({
  entryPoints: [`bench/${name}.ts`],
  outfile,
  bundle: true,
  format: "esm",
  target: "es2022",
  platform: "node",
  packages: "external",
});
await import(pathToFileURL(outfile).href);
