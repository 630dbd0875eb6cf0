// Builds the playground, with the docs, the examples and the package, into a folder that any static host can serve.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { writeDocs, writeTarball } from "./demo-docs.js";

async function writeExamples(outdir) {
  cpSync("examples", join(outdir, "examples"), { recursive: true });
  // Many hosts leave out a folder called node_modules, and the site need not lie at their root.
  for (const name of readdirSync("examples").filter((each) => each.endsWith(".js"))) {
    const code = readFileSync(join("examples", name), "utf8");
    writeFileSync(join(outdir, "examples", name), code.replace("/node_modules/lambdaperm/", "../"));
  }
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
