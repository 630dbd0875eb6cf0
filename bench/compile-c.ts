import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { basename } from "node:path";

/** Returns the program's path, or says that there is no compiler. */
export function compileC(source: string, macro?: string): string | undefined {
  const [compiler, binary] = [process.env.CC ?? "cc", `build/bench/${basename(source, ".c")}${macro ?? ""}`];
  mkdirSync("build/bench", { recursive: true });
  try {
    execFileSync(compiler, ["-O3", "-march=native", ...(macro ? [`-D${macro}`] : []), "-o", binary, source, "-lm"]);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    console.warn(`Skipping the C baseline: there is no compiler called ${compiler} (set CC).`);
    return undefined;
  }
  return binary;
}
