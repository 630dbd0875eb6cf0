import { InputError } from "../core/errors.ts";
import { type ParseOptions, readProblem } from "./parse-problem.ts";
import type { FileContent } from "./text/decode.ts";

/** What `instance` may be for a file. Empty if it holds one problem, or cannot be read. */
export function instancesOf(content: FileContent, options: ParseOptions): string[] {
  const found: string[][] = [];
  try {
    readProblem(content, { ...options, instance: undefined }, (choices) => found.push(choices));
  } catch (error) {
    // Reading each of them will say what is wrong.
    if (!(error instanceof InputError)) throw error;
  }
  return found[0] ?? [];
}
