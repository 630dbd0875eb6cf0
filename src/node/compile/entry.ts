// The AssemblyScript that is written around a user's source.
import { DELTA_MOVES, type MoveName } from "../../spaces/moves.ts";

export const OWN_FILE = "own.ts";
export const ENTRY_FILE = "entry.ts";
const CODES = { exchange: "Exchange", reverse: "Reverse", jump: "Jump", flip: "Flip" };

export interface Shape {
  goal: "minimize" | "maximize";
  moves: MoveName[];
}

/** The import goes last, so that the user's lines keep their numbers. Only JavaScript reads the line of the space. */
export function withArrays(source: string): string {
  return `${source.replace(/^export const space\b.*/m, "")}\n;import { Floats, Ints } from "./assembly/compiled/arrays";\n`;
}

/** Compiles the source and nothing of ours. */
export const PROBE_ENTRY = 'import "./assembly/workspace";\nexport * from "./own";\n';

export function withInlining(source: string, { moves }: Shape): string {
  return moves.reduce(
    (text, move) => text.replace(new RegExp(`^export function ${move}\\b`, "m"), "@inline $&"),
    source,
  );
}

export function kernelEntry({ goal, moves }: Shape, allocates: boolean): string {
  const sign = goal === "minimize" ? "-" : "";
  const is = (move: MoveName): string => `move === MoveCode.${CODES[move as keyof typeof CODES]}`;
  const gains = moves.map(
    (move) => `if (${is(move)}) return ${sign}(<f64>own.${move}(order, n, data, ${move === "flip" ? "i" : "i, j"}));`,
  );
  return `import * as own from "./own";
import { startCompiled } from "./assembly/compiled/index";
import { Floats, Ints } from "./assembly/compiled/arrays";
import { MoveCode } from "./src/core/codes.portable";
export * from "./assembly/boundary";
export { fitsBelowOrder } from "./assembly/compiled/heap";

@final class Own {
  @inline get allocates(): bool { return ${allocates}; }
  @inline hasGain(move: MoveCode): bool { return ${[...moves.map(is), "false"].join(" || ")}; }
  @inline score(order: Ints, n: i32, data: Floats): f64 { return ${sign}(<f64>own.${goal}(order, n, data)); }
  @inline gain(move: MoveCode, order: Ints, n: i32, data: Floats, i: i32, j: i32): f64 {
    ${gains.join("\n    ")}
    return NaN;
  }
}

export function start(): bool { return startCompiled<Own>(); }
`;
}

/** What the source must look like, given the line of the entry that does not compile. */
export function signatureFor(line: string): string | undefined {
  const [, name] = /\bown\.(\w+)\(/.exec(line) ?? [];
  const ends = DELTA_MOVES.some((move) => move === name) ? `, i: i32${name === "flip" ? "" : ", j: i32"}` : "";
  return name && `export function ${name}(order: Ints, n: i32, data: Floats${ends}): number`;
}
