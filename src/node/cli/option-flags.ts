// The flags of the options of a run. They stand apart from the options, so that pages do not download their help.
import { CROSSOVER_NAMES } from "../../algorithms/crossovers.ts";
import { MUTATION_NAMES } from "../../algorithms/ea/mutations.ts";
import type { OptionsIn } from "../../algorithms/options.ts";
import { MOVE_NAMES, MOVES } from "../../spaces/moves.ts";

type Flag = readonly [flag: string, help: string];
type Flagged = keyof OptionsIn<"method" | "own" | "shared">;

const MOVE_HELP = MOVE_NAMES.map((name) => (MOVES[name].gloss ? `${name} (${MOVES[name].gloss})` : name)).join(", ");

export const LIMIT_FLAGS = {
  maxEvaluations: [
    "--max-evaluations <count>",
    "never exceeded; also 20n or 20n^4 (default with no other limit: suits the problem and the algorithm)",
  ],
  timeLimit: ["--time-limit <seconds>", "seconds of searching"],
  patience: ["--patience <count>", "stop after so many evaluations without an improvement"],
  target: ["--target <value>", "stop at this value or a better one"],
} satisfies Partial<Record<Flagged, Flag>>;

export const SEARCH_FLAGS: Record<Exclude<Flagged, keyof typeof LIMIT_FLAGS>, Flag> = {
  mutationFactor: ["--mutation-factor <number>", "for ga and ea: times the mean number of moves in a mutant"],
  crossoverFactor: ["--crossover-factor <number>", "for ga: times the chance 1/λ of a move in an offspring"],
  offspringFactor: ["--offspring-factor <number>", "for ga: times the λ offspring of the crossover"],
  mutation: ["--mutation <name>", `for ea: ${MUTATION_NAMES.join(", ")}, or a .mjs module (default: binomial)`],
  beta: ["--beta <number>", "for ea with a power-law mutation: its exponent (default: 1.5)"],
  crossover: ["--crossover <name>", `for ga: ${CROSSOVER_NAMES.join(", ")}, or a .mjs module (default: subsample)`],
  reevaluate: ["--reevaluate", "under noise, evaluate the parent again in each iteration"],
  move: ["--move <name>", `${MOVE_HELP} (default: suits the problem)`],
  variant: ["--variant <name>", "practical (default) or plain"],
  restarts: ["--no-restarts", "stay in a local optimum, where by default stagnation restarts the search"],
  fastForward: ["--fast-forward", "on Ham, simulate the runtime by skipping idle iterations (an approximation)"],
  concurrency: ["--concurrency <count>", "calls of a module's asynchronous function under way at once (default: 1)"],
  engine: ["--engine <name>", "wasm (default) or ts"],
};
