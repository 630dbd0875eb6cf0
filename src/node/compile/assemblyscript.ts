// The only user of the compiler, which is an optional peer. It works on files in memory.
import { posix } from "node:path";
import { inflateRawSync } from "node:zlib";
import type * as Asc from "assemblyscript/asc";
import { InputError } from "../../core/errors.ts";
import { codeOf } from "../files/system-errors.ts";
import { cureFor } from "./cures.ts";
import { ENTRY_FILE, OWN_FILE, signatureFor } from "./entry.ts";
import { COMPILER_RANGE, DEFLATED_SOURCES } from "./sources.generated.ts";
import { withWholeChoices } from "./whole-choices.ts";

const ERROR_CATEGORY = 3;
const MOST_ERRORS = 5;

interface Fault {
  file: string | undefined;
  offset: number;
  message: string;
}

export interface Build {
  /** The user's file, as errors name it. */
  path: string;
  own: string;
  entry: string;
  flags: string[];
}

async function loadCompiler(): Promise<typeof Asc> {
  try {
    return await import("assemblyscript/asc");
  } catch (error) {
    if (codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new InputError(
      `compile needs the compiler beside lambdaperm: npm install --save-dev assemblyscript@${COMPILER_RANGE}`,
    );
  }
}

function inWords({ file, offset, message }: Fault, { path, own, entry }: Build): string {
  const linesBefore = (text: string): string[] => text.slice(0, offset).split("\n");
  if (file === OWN_FILE) {
    const lines = linesBefore(own);
    const cure = cureFor(message);
    return `${path}:${lines.length}:${lines[lines.length - 1].length + 1}: ${cure === undefined ? message : `${message.replace(/\.$/, "")}. ${cure}`}`;
  }
  const signature = file === ENTRY_FILE && signatureFor(entry.split("\n")[linesBefore(entry).length - 1]);
  return `${path}: ${signature ? `expected ${signature}` : message}`;
}

/** The binary, and its text where the flags ask for that. */
export async function assemble(build: Build): Promise<{ binary: Uint8Array; text: string }> {
  const asc = await loadCompiler();
  const sources = JSON.parse(inflateRawSync(Buffer.from(DEFLATED_SOURCES, "base64")).toString()) as Record<
    string,
    string
  >;
  const files = new Map(Object.entries({ ...sources, [OWN_FILE]: build.own, [ENTRY_FILE]: build.entry }));
  const faults: Fault[] = [];
  const built: { binary: Uint8Array; text: string } = { binary: new Uint8Array(), text: "" };
  const { error } = await asc.main([ENTRY_FILE, "--config", "asconfig.json", "--outFile", "out.wasm", ...build.flags], {
    stderr: asc.createMemoryStream(),
    readFile: (name) => files.get(posix.normalize(name.replaceAll("\\", "/"))) ?? null,
    listFiles: () => [],
    writeFile(_, content) {
      if (typeof content === "string") built.text = content;
      else built.binary = content;
    },
    reportDiagnostic({ category, message, range }) {
      if (category === ERROR_CATEGORY)
        faults.push({ file: range?.source.normalizedPath, offset: range?.start ?? 0, message });
    },
  });
  if (!error) return built;
  const own = faults.filter(({ file }) => file === OWN_FILE);
  const lines = [...new Set((own.length > 0 ? own : faults).map((fault) => inWords(fault, build)))];
  throw new InputError(lines.slice(0, MOST_ERRORS).join(" | ") || `${build.path}: ${error.message}`);
}

/** Optimises a kernel. Binaryen comes with the compiler. */
export async function assembleKernel(build: Omit<Build, "flags">): Promise<Uint8Array> {
  const { text } = await assemble({ ...build, flags: ["--target", "release", "--textFile", "out.wast"] });
  const { default: binaryen } = await import("assemblyscript/binaryen");
  const module = binaryen.parseText(withWholeChoices(text));
  try {
    const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt, SIMD128 } = binaryen.Features;
    module.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt | SIMD128);
    module.runPasses(["optimize-instructions"]);
    return module.emitBinary();
  } finally {
    module.dispose();
  }
}
