import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { deflateAsync } from "@gfx/zopfli";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

// Zopfli would bury any error of the build under its own source.
for (const event of ["uncaughtException", "unhandledRejection"]) process.removeAllListeners(event);

/** Lets the library refuse a host's module of another release. Lengths below 128 take one byte. */
function customSection(name, text) {
  return Buffer.concat([Buffer.of(0, 1 + name.length + text.length, name.length), Buffer.from(name + text)]);
}

/** Zopfli's streams are a twentieth shorter than zlib's. */
async function deflatedBase64(bytes) {
  return Buffer.from(await deflateAsync(bytes, { numiterations: 15 })).toString("base64");
}

/** Copies of these in all their callers would make the kernel of plans a tenth larger, and no faster. */
const NOT_INLINED = [
  "*Input#int*",
  "*Input#float*",
  "*Tape#int*",
  "*Tape#float*",
  "*Workspace#*",
  "*#push",
  "*reserve*",
  "*#fill",
  "*Random#below",
  "*Random#fraction",
  "*Random#exponential",
  "*#setValue",
  "*Windows#soonest",
  "*Windows#outOfGaps",
  "*Layout#*code",
];

const sparingInlines = {
  afterCompile(module) {
    for (const pattern of NOT_INLINED) {
      binaryen.setPassArgument("no-inline", pattern);
      module.runPasses(["no-inline"]);
    }
  },
};

async function buildKernel(name, entry, version) {
  const outFile = `build/${name}.wasm`;
  const streams = { stdout: process.stderr, stderr: process.stderr };
  // Only the search of plans has AssemblyScript's own arrays in its hot loops.
  const flags = name === "plan" ? ["--uncheckedBehavior", "always"] : [];
  const { error } = await asc.main([entry, "--target", "release", "--outFile", outFile, ...flags], {
    ...streams,
    transforms: name === "plan" ? [sparingInlines] : [],
  });
  if (error) throw error;
  appendFileSync(outFile, customSection("lambdaperm-release", version));
  const deflated = await deflatedBase64(readFileSync(outFile));
  writeFileSync(`src/engines/wasm/${name}.generated.ts`, `export const KERNEL: string = "${deflated}";\n`);
}

/** What `lambdaperm compile` builds a user's kernel from. */
function writeKernelSources(compilerRange) {
  const paths = ["assembly", "src"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`.replaceAll("\\", "/")),
    )
    .filter((path) => /^assembly.*\.ts$|\.portable\.ts$/.test(path) && !/\bplan\b/.test(path))
    .sort();
  const sources = Object.fromEntries(["asconfig.json", ...paths].map((path) => [path, readFileSync(path, "utf8")]));
  writeFileSync(
    "src/node/compile/sources.generated.ts",
    `export const COMPILER_RANGE: string = "${compilerRange}";\n` +
      `export const DEFLATED_SOURCES: string = "${deflateRawSync(JSON.stringify(sources)).toString("base64")}";\n`,
  );
}

/** Compiles assembly/ and writes the modules that src/ imports but git does not hold. */
export async function buildKernels() {
  const { version, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  await buildKernel("lambdaperm", "assembly/index.ts", version);
  await buildKernel("tours", "assembly/tours.ts", version);
  await buildKernel("ga", "assembly/ga.ts", version);
  await buildKernel("plan", "assembly/plan.ts", version);
  writeKernelSources(peerDependencies.assemblyscript);
  writeFileSync("src/core/release.generated.ts", `export const RELEASE: string = "${version}";\n`);
}
