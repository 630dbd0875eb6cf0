import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

/** Compiles assembly/ and writes the two modules that src/ imports but git does not hold. */
export async function buildKernel() {
  const { error } = await asc.main(["--target", "release"], { stdout: process.stderr, stderr: process.stderr });
  if (error) throw error;
  // Hexadecimal keeps the bytes aligned, so it gzips a quarter smaller than base64.
  const binary = readFileSync("build/lambdaperm.wasm").toString("hex");
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync("src/engines/wasm/binary.generated.ts", `export const KERNEL_HEX: string = "${binary}";\n`);
  writeFileSync("src/base/release.generated.ts", `export const RELEASE: string = "${version}";\n`);
}
