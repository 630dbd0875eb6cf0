import type { Command } from "commander";
import { POLICY_NAMES } from "../../../algorithms/ga/lambda/policies.ts";
import { ALGORITHM_NAMES } from "../../../algorithms/option.ts";
import { addProblemFlags, addSearchFlags, examples, numeric } from "../flags.ts";
import { runSolve } from "../solving/run.ts";

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .summary("solve one problem")
    .description("Solve one problem. Ctrl-C prints the best solution so far. Numbers may be written as 1e9 or 2^20.")
    .argument(
      "<problem>",
      "ham:N, onemax:N, inv:N, run:N, las:N, exc:N, prefix:N, a TSPLIB, QAPLIB, flow shop or LOLIB file, a table, xlsx, JSON, GeoJSON, GPX, KML, or a .mjs module",
    )
    .optionsGroup("Searching:")
    .option(
      "--algorithm <name>",
      `auto, one of ${ALGORITHM_NAMES.join(", ")} or a .mjs module (default: auto); settings may follow, as in ga:10, ea:mutation=scramble or steady-state:mu=4`,
    )
    .option(
      "--lambda <policy>",
      `a number, or one of ${POLICY_NAMES.join(", ")} (default: log); with parameters as in one-fifth:factor=2:max=50; or a .mjs module`,
    )
    .option("--seed <integer>", "the same seed gives the same run (default: drawn and reported)", numeric("--seed"))
    .option("--initial <file>", "start from this solution; the result is never worse");
  addProblemFlags(addSearchFlags(command))
    .optionsGroup("Output:")
    .option("--json", "print the result as one JSON object")
    .option(
      "--out <file>",
      "write the solution: as .tour, .sln, .csv or .tsv (a table's own rows), .geojson, .gpx or .json, else in the problem's usual format",
    )
    .option("--plot <file.svg>", "draw the convergence, and the tour where there are points")
    .option("--checkpoint <file>", "save the run there as it goes, and resume from it if it exists")
    .option("--checkpoint-every <seconds>", "how often to save (default: 10)", numeric("--checkpoint-every"))
    .addHelpText(
      "after",
      examples(
        "solve ham:16384",
        "solve ham:4096 --algorithm ga:one-fifth-log --seed 1 --json",
        "solve berlin52.tsp --time-limit 1 --out best.tour --plot best.svg",
        "solve stops.csv --open --first Depot",
        "solve tai20_5.txt --instance 3",
        "solve ./my-problem.mjs --max-evaluations 1e5",
      ),
    )
    .action(runSolve);
}
