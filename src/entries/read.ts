// The file readers, which stand apart so that a page pays for them only if it reads files.
export { InputError } from "../core/errors.ts";
export { parseProblem } from "../formats/parse-problem.ts";
