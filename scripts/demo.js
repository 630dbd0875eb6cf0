// Builds the playground into build/playground, which any static host can serve, and serves it on loopback.
import { context } from "esbuild";
import { writeDocs, writeTarball } from "./demo-docs.js";

const outdir = "build/playground";
const playground = await context({
  entryPoints: ["playground/index.html", "playground/style.css", "playground/main.ts", "playground/heat.ts"],
  loader: { ".html": "copy" },
  outdir,
  bundle: true,
  format: "esm",
  target: "es2022",
  minify: true,
});
await playground.rebuild();
writeDocs(outdir);
writeTarball(outdir);
// With no PORT, esbuild takes the first free one from 8000.
const port = process.env.PORT ? Number(process.env.PORT) : undefined;
const served = await playground.serve({ host: "127.0.0.1", port, servedir: outdir });
console.log(`The playground is at http://127.0.0.1:${served.port}/ (Ctrl-C stops it)`);
