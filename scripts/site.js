// Builds the playground, with the docs, the examples and the package, into a folder that any static host can serve.
import { cpSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { writeDocs, writeTarball } from "./demo-docs.js";

async function writeExamples(outdir) {
  cpSync("examples", join(outdir, "examples"), { recursive: true });
  for (const name of readdirSync("dist").filter((each) => each.endsWith(".min.js")))
    cpSync(join("dist", name), join(outdir, "dist", name));
  // Its page imports the package by name, so it runs only once it is bundled.
  await vite({
    root: "examples/vite",
    base: "./",
    configFile: false,
    logLevel: "error",
    resolve: { alias: { lambdaperm: resolve("dist/index.js") } },
    build: { outDir: resolve(outdir, "examples/vite"), emptyOutDir: false },
  });
}

export async function writePlayground(outdir) {
  await esbuild({
    entryPoints: ["playground/index.html", "playground/style.css", "playground/main.ts", "playground/heat.ts"],
    loader: { ".html": "copy", ".csv": "text" },
    outdir,
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
  });
}

export async function buildSite(outdir) {
  await writePlayground(outdir);
  writeDocs(outdir);
  await writeExamples(outdir);
  writeTarball(outdir);
}
