// The options that `plan` shares with `solve`. They stand apart, so that its bundle holds no others.
import { checkFinite, checkInteger } from "../core/checks.ts";
import { parseNumber } from "../core/text/notation.ts";
import type { EngineName } from "../search/engine.ts";
import { COUNTS, numbers, oneOf, type Option } from "./option.ts";

export const COMMON_OPTIONS = {
  /** Left out, Wasm is used where it works, and TypeScript with a notice elsewhere. */
  engine: { ...oneOf<EngineName>(["wasm", "ts"]), scope: "shared" },
  /** Never exceeded. With no limit, a run that is not sure to reach an optimum gets a default; Infinity lifts that. */
  maxEvaluations: { ...COUNTS, scope: "own" },
  /** In seconds. */
  timeLimit: { ...numbers(0), scope: "own", default: Infinity },
  /** Stop after so many evaluations without an improvement. It takes the place of the default budget. */
  patience: { ...COUNTS, scope: "shared", default: Infinity },
  /** Stop at this value or a better one. */
  target: { check: checkFinite, parse: parseNumber, scope: "shared" },
  /** From 0 to 2^53 − 1. Drawn, and reported in the result, when absent. */
  seed: { check: (name, value) => checkInteger(name, value, 0), scope: "single" },
} satisfies Record<string, Option>;
