import type { Command } from "commander";
import { checkInteger, checkNumber } from "../../../core/checks.ts";
import { InputError } from "../../../core/errors.ts";
import { formatCount } from "../../../core/text/notation.ts";
import { LEAST_FAST_FORWARDED } from "../../../solver/resolve.ts";
import type { LandscapeCell } from "../../experiments/landscape/cells.ts";
import type { LandscapeOptions } from "../../experiments/landscape/landscape.ts";
import {
  addExperimentFlags,
  type ExperimentFlags,
  reportOn,
  runsPerThread,
  watchExperiment,
} from "../experiment-flags.ts";
import { checkFigureName, examples, numeric } from "../flags.ts";
import { hintAtFastForward, plainHamSeconds } from "../long-run-hint.ts";
import { print } from "../print.ts";
import { formatTable } from "../text-table.ts";

type LandscapeFlags = ExperimentFlags &
  Pick<LandscapeOptions, "size" | "maxLambda" | "variant" | "engine" | "fastForward"> & { predicted?: boolean };

const ROWS_SHOWN = 12;
const MOST_MAPPED = 16_384;

async function bestLambdaTable(cells: readonly LandscapeCell[], simulated: boolean): Promise<string> {
  const { bestLambdas } = await import("../../experiments/landscape/best-lambdas.ts");
  const distances = [...new Set(cells.map(({ distance }) => distance))].sort((a, b) => a - b);
  const shown = distances.filter(
    (_, k) => k % Math.ceil(distances.length / ROWS_SHOWN) === 0 || k === distances.length - 1,
  );
  const rows = shown.map((distance) => {
    const { least, most, evaluationsPerImprovement } = bestLambdas(cells.filter((cell) => cell.distance === distance));
    return [String(distance), least.toFixed(2), most.toFixed(2), formatCount(evaluationsPerImprovement)];
  });
  const cost = `evaluations per improvement${simulated ? " (fast-forward)" : ""}`;
  const note = "These runs cannot tell the λ in a range from the best, at 5%. The evaluations are their mean.";
  return `${formatTable([["distance", "best λ from", "to", cost], ...rows], 0)}\n${note}`;
}

async function drawPredicted({ size, maxLambda, out, predicted, ...others }: LandscapeFlags): Promise<void> {
  if (Object.keys(others).length > 0)
    throw new InputError("--predicted makes no runs, so it takes only --size, --max-lambda and --out");
  checkFigureName(out, "with --predicted, --out names a figure");
  const { LEAST_VALIDATED, mostModelledLambda } = await import("../../experiments/prediction/predict.ts");
  checkInteger("with --predicted, --size", size, LEAST_VALIDATED, MOST_MAPPED);
  const most = Math.floor(mostModelledLambda(size));
  const lambda = checkNumber("with --predicted, --max-lambda", maxLambda ?? most, 2, most);
  const { checkWritable } = await import("../../files/destination.ts");
  const { writeWhole } = await import("../../files/write.ts");
  checkWritable(out, []);
  writeWhole(out, (await import("../../report/figures/landscape-figure.ts")).predictedLandscapeFigure(size, lambda));
  await print(`wrote ${out}, predicted by a model`);
}

export function addLandscape(program: Command): void {
  const command = program
    .command("landscape")
    .summary("map the best λ at each distance to the optimum of Ham")
    .description(
      "The paper's Figure 2: for λ on a lattice with step 1.05, the evaluations per improvement at each distance.",
    )
    .optionsGroup("Searching:")
    .requiredOption("--size <n>", "the size of Ham", numeric("--size"))
    .option("--max-lambda <number>", "where the lattice ends (default: 3√n)", numeric("--max-lambda"))
    .option("--variant <name>", "practical (default) or plain")
    .option("--fast-forward", "simulate the runtimes by skipping idle iterations (an approximation)")
    .option("--predicted", "make no runs: draw the model's map into the .svg file that --out names")
    .option("--engine <name>", "wasm (default) or ts");
  addExperimentFlags(command)
    .addHelpText(
      "after",
      examples(
        "landscape --size 256 --runs 1000 --seed 1 --out figure-2",
        "landscape --size 2048 --predicted --out map.svg",
      ),
    )
    .action(async (flags: LandscapeFlags) => {
      if (flags.predicted) return drawPredicted(flags);
      const { size, maxLambda, variant, engine, fastForward } = flags;
      const { landscape } = await import("../../experiments/landscape/landscape.ts");
      // The lattice has about a hundred values of λ, and the large ones are slow.
      const runs = 300 * runsPerThread(flags);
      if (!fastForward && !flags.queue && size >= LEAST_FAST_FORWARDED)
        hintAtFastForward(runs * plainHamSeconds(size, "ga"));
      const result = await watchExperiment(flags, (options) =>
        landscape({ ...options, size, maxLambda, variant, engine, fastForward }),
      );
      const simulated = fastForward === true && size >= LEAST_FAST_FORWARDED;
      await print(
        flags.json
          ? JSON.stringify({ ...result, fastForward: simulated })
          : `${await bestLambdaTable(result.cells, simulated)}\nseed ${result.seed}`,
      );
      if (result.complete && result.cells.length > 0) await reportOn(flags.out);
    });
}
