// The module that `compile` writes. It imports nothing, so it loads in a page or a worker as it is.
import { RELEASE } from "../../core/release.generated.ts";
import { COMPILED_VERSION } from "../../problems/custom/compiled.ts";
import type { Shape } from "./entry.ts";

/** By this, a file is known to be ours to replace. */
export const HEADER = "// Written by lambdaperm compile. Change its source, and compile again.";

export const TYPES = `${HEADER}
import type { CustomInput, CustomProblem } from "lambdaperm";

export default function family(
  input: Pick<CustomInput, "n" | "pinned" | "before" | "noise"> & { data?: ArrayLike<number> | undefined },
): CustomProblem;
`;

export function moduleText(source: string, shape: Shape, script: string, kernel: string): string {
  const build = JSON.stringify({ version: COMPILED_VERSION, release: RELEASE, source, ...shape, kernel });
  return `${HEADER}
const functions = {};
((exports) => {
${script}
})(functions);

// A copy for the calls with every index checked, which would leave the first slow for good.
const checked = {};
((exports) => {
${script}
})(checked);

const build = ${build};

export default function family({ n, data: numbers = [], pinned, before, noise, ...others } = {}) {
  for (const key of Object.keys(others)) {
    const error = new Error(\`unknown key "\${key}" for \${build.source}; choose from n, data, pinned, before, noise\`);
    throw Object.assign(error, { name: "InputError", [Symbol.for("lambdaperm.InputError")]: true });
  }
  const data = Float64Array.from(numbers);
  const space = typeof functions.space === "function" ? functions.space(n, data) : functions.space;
  const fitness = (solution) => functions.${shape.goal}(space?.permutations ? solution.flat() : solution, n, data);
  return {
    type: "custom",
    name: ${JSON.stringify(source.replace(/\.\w+$/, ""))},
    n,
    space,
    ${shape.goal}: fitness,
    optimum: functions.optimum?.(n, data),
    pinned,
    before,
    noise,
    growth: functions.growth,
    compiled: { ...build, functions, checked, n, data, fitness },
  };
}
`;
}
