import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import asc from "assemblyscript/asc";

/** Lets the library refuse a host's module of another release. Lengths below 128 take one byte. */
function customSection(name, text) {
  return Buffer.concat([Buffer.of(0, 1 + name.length + text.length, name.length), Buffer.from(name + text)]);
}

/** Compiles assembly/ and writes the two modules that src/ imports but git does not hold. */
export async function buildKernel() {
  const { error } = await asc.main(["--target", "release"], { stdout: process.stderr, stderr: process.stderr });
  if (error) throw error;
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  appendFileSync("build/lambdaperm.wasm", customSection("lambdaperm-release", version));
  const binary = readFileSync("build/lambdaperm.wasm");
  const deflated = deflateRawSync(binary, { level: 9 }).toString("base64");
  writeFileSync("src/engines/wasm/lambdaperm.generated.ts", `export const KERNEL: string = "${deflated}";\n`);
  writeFileSync("src/base/release.generated.ts", `export const RELEASE: string = "${version}";\n`);
}
