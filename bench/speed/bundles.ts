import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { median, sideBySide, table } from "../harness.ts";

async function bundleOf(entry: string): Promise<Uint8Array> {
  const stdin = { contents: `export { arrange } from "${entry}";`, resolveDir: "." };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return outputFiles[0].contents;
}

/** In a fresh process: from before the import to the tour of 20 stops. */
function millisecondsToFirstResult(path: string): number {
  const script = `const start = performance.now();
    const { arrange } = await import("./${path}");
    await arrange(Array.from({ length: 20 }, (_, k) => [(k * 37) % 101, (k * k * 13) % 97]), { seed: 1 });
    console.log(performance.now() - start);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" }));
}

export async function bundles(): Promise<void> {
  const files: [string, Uint8Array][] = [
    ["lambdaperm.min.js", readFileSync("dist/lambdaperm.min.js")],
    ["arrange from lambdaperm", await bundleOf("lambdaperm")],
    ["arrange from lambdaperm/tours", await bundleOf("lambdaperm/tours")],
  ];
  const contenders = files.map(([, bytes], k) => {
    const path = `build/bench/bundle-${k}.mjs`;
    writeFileSync(path, bytes);
    return () => millisecondsToFirstResult(path);
  });
  const times = await sideBySide(contenders, 21);
  const print = table("Bundles", "bundle", "kB gzipped", "ms from import to a tour of 20 stops");
  files.forEach(([name, bytes], k) => print(name, gzipSync(bytes).length / 1000, median(times[k])));
  for (const name of ["ga", "plan", "read", "worker"].map((entry) => `lambdaperm.${entry}.min.js`))
    print(name, gzipSync(readFileSync(`dist/${name}`)).length / 1000, "");
}
