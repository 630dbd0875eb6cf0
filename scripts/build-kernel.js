import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { compress } from "lzma1";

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
  const embed = (name, bytes) => `export const ${name}: string = "${Buffer.from(bytes).toString("base64")}";\n`;
  writeFileSync(
    "src/engines/wasm/binary.generated.ts",
    embed("KERNEL_PLAIN", binary) + embed("KERNEL_PACKED", compress(new Uint8Array(binary), 9)),
  );
  writeFileSync("src/base/release.generated.ts", `export const RELEASE: string = "${version}";\n`);
}
