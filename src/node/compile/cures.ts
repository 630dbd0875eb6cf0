// What to write in place of TypeScript that AssemblyScript lacks.
import { InputError } from "../../core/errors.ts";

const AS_INDEX = "write `Math.floor(x) as i32`";

/** By the compiler's message. */
const CURES: [RegExp, string][] = [
  [
    /'f64' to 'i32'/,
    `A whole number is due here. For an index or an i32, ${AS_INDEX}. If it is a sum that began as \`let sum = 0\`, write \`let sum: number = 0\`.`,
  ],
  [
    /Expected 2 arguments, but got [3-9]/,
    "Math.max and Math.min take two arguments here: write `Math.max(a, Math.max(b, c))`.",
  ],
  [/Not implemented: Iterators/, "There is no for…of: write `for (let k = 0; k < n; k++)`."],
  [/Type expected/, "Give each parameter and each result a type: `function f(k: i32, x: number): number`."],
  [/Index signature is missing in type '(f64|i32)'/, "`data` is one flat list: for a matrix write `data[a * n + b]`."],
  [
    /Not implemented: Closures/,
    "An inner function cannot use the variables around it: move it to the top level, and pass them as parameters.",
  ],
];

export function cureFor(message: string): string | undefined {
  return CURES.find(([pattern]) => pattern.test(message))?.[1];
}

/** The compiler takes these, and the module would then fail. */
const FAILING_LATER: [RegExp, (found: string) => string][] = [
  [/(?<![\w$.])(?<!function\s+)[iu](?:8|16|32|64)(?=\s*\()/, (name) => `JavaScript has no ${name}(x): ${AS_INDEX}`],
  [/(?<![\w$.])(?<!function\s+)f(?:32|64)(?=\s*\()/, (name) => `JavaScript has no ${name}(x): write \`x as number\``],
  [
    /\bMath\.random\b/,
    () =>
      "an order must always get the same value, so Math.random cannot be used: draw the numbers beforehand, and pass them as data",
  ],
];

export function refuseWhatFailsLater(path: string, source: string): void {
  // Comments become blanks, so that lines keep their numbers.
  const code = source.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/./g, " "));
  for (const [pattern, cure] of FAILING_LATER) {
    const found = pattern.exec(code);
    if (found) throw new InputError(`${path}:${code.slice(0, found.index).split("\n").length}: ${cure(found[0])}`);
  }
}
