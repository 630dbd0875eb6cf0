import { existsSync } from "node:fs";
import { basename } from "node:path";
import { runInNewContext } from "node:vm";
import { deflateRawSync } from "node:zlib";
import { transform } from "sucrase";
import { InputError, messageOf } from "../../core/errors.ts";
import type { Notify } from "../../core/notices.ts";
import { DELTA_MOVES, type MoveName } from "../../spaces/moves.ts";
import { readInput } from "../files/read.ts";
import { writeTogether } from "../files/write.ts";
import { assemble, assembleKernel } from "./assemblyscript.ts";
import { refuseWhatFailsLater } from "./cures.ts";
import { kernelEntry, PROBE_ENTRY, type Shape, withArrays, withInlining } from "./entry.ts";
import { HEADER, moduleText, TYPES } from "./module.ts";

const GOALS = ["minimize", "maximize"] as const;

const textOf = (path: string): string => new TextDecoder().decode(readInput(path));

/** The source without its types, and the names of the functions that it exports, in its order. */
function asJavaScript(path: string, source: string): { script: string; names: string[] } {
  try {
    const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
    const exports: Record<string, unknown> = {};
    runInNewContext(code, { exports });
    return { script: code, names: Object.keys(exports).filter((name) => typeof exports[name] === "function") };
  } catch (error) {
    throw new InputError(`${path} must be TypeScript too: ${messageOf(error)}`);
  }
}

function shapeOf(path: string, names: string[], onNotice: Notify): Shape {
  const goals = GOALS.filter((goal) => names.includes(goal));
  if (goals.length !== 1) throw new InputError(`${path} must export one function: either minimize or maximize`);
  const known = [...GOALS, ...DELTA_MOVES, "optimum", "space", "growth"];
  for (const name of names.filter((each) => !known.includes(each)))
    onNotice(`${path}: the export ${name} is not used, since it is none of ${known.join(", ")}`, "function");
  return { goal: goals[0], moves: names.filter((name): name is MoveName => DELTA_MOVES.some((move) => move === name)) };
}

async function checkLoads(path: string, binary: Uint8Array): Promise<void> {
  const module = await WebAssembly.compile(binary.slice());
  const foreign = WebAssembly.Module.imports(module).find((each) => each.module !== "host");
  if (foreign) throw new InputError(`${path} needs ${foreign.name} from JavaScript, which a kernel cannot call`);
  const host = { auditCustom: () => undefined, useCustomMove: () => undefined, outOfMemory: () => undefined };
  const { exports } = await WebAssembly.instantiate(module, { host });
  if (!(exports.fitsBelowOrder as () => boolean)())
    throw new InputError(
      `${path} has too much in arrays outside its functions: make them inside, or pass them as data`,
    );
}

/** Writes a family and its types. Returns their paths. */
export async function compile(path: string, out: string, onNotice: Notify): Promise<string[]> {
  if (!/\.m?js$/.test(out)) throw new InputError("--out needs a name that ends in .mjs or .js");
  const typesPath = out.replace(/\.(m?)js$/, ".d.$1ts");
  for (const target of [out, typesPath]) {
    if (existsSync(target) && !textOf(target).startsWith(HEADER))
      throw new InputError(`${target} is in the way, and compile did not write it: move it, or choose another --out`);
  }
  const source = textOf(path);
  refuseWhatFailsLater(path, source);
  const own = withArrays(source);
  // Alone and unoptimised first, which finds the user's mistakes quickly.
  const probe = await assemble({
    path,
    own,
    entry: PROBE_ENTRY,
    flags: ["--target", "debug", "--optimizeLevel", "0", "--textFile", "out.wat"],
  });
  const { script, names } = asJavaScript(path, source);
  const shape = shapeOf(path, names, onNotice);
  const entry = kernelEntry(shape, probe.text.includes("__alloc"));
  const binary = await assembleKernel({ path, own: withInlining(own, shape), entry });
  await checkLoads(path, binary);
  const kernel = deflateRawSync(binary, { level: 9 }).toString("base64");
  writeTogether([
    [out, moduleText(basename(path), shape, script, kernel)],
    [typesPath, TYPES],
  ]);
  return [out, typesPath];
}
