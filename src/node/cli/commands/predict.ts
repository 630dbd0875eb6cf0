import type { Command } from "commander";
import { algorithmLabel, parseAlgorithm } from "../../../algorithms/algorithm-text.ts";
import { InputError, messageOf } from "../../../core/errors.ts";
import { extentOf } from "../../../core/extent.ts";
import { formatCount } from "../../../core/text/notation.ts";
import type { Prediction, PredictOptions } from "../../experiments/prediction/predict.ts";
import { checkFigureName, examples } from "../flags.ts";
import { print } from "../print.ts";
import { parseSizes } from "../ranges.ts";
import { warn } from "../terminal.ts";
import { formatTable } from "../text-table.ts";

interface PredictFlags {
  sizes: string;
  algorithms: string;
  json?: boolean;
  plot?: string;
}

export function addPredict(program: Command): void {
  program
    .command("predict")
    .summary("predict mean runtimes on Ham, at any size, without running")
    .description("Predict the mean evaluations on Ham under exchanges, in the practical variant, from a model.")
    .requiredOption("--sizes <list>", "up to 2^64: 16..1e18 doubles; 100,300 lists")
    .option(
      "--algorithms <list>",
      "rls, ea, or ga with a number, log, log-moves, theory or optimal",
      "rls,ea,ga:log,ga:optimal",
    )
    .option("--json", "print the predictions as one JSON object")
    .option("--plot <file.svg>", "draw them")
    .addHelpText(
      "after",
      examples("predict --sizes 1048576", "predict --sizes 16..1e18 --algorithms ga:log --plot predicted.svg"),
    )
    .action(runPredict);
}

function tableOf(predictions: readonly Prediction[]): string {
  const rows = predictions.map((row) => [
    algorithmLabel(row),
    row.method,
    String(BigInt(row.n)),
    row.evaluations < 1e9 ? formatCount(row.evaluations) : row.evaluations.toExponential(3),
    row.evaluationsOverN2.toFixed(3),
  ]);
  return formatTable([["algorithm", "method", "n", "predicted evaluations", "/ n²"], ...rows], 2);
}

async function runPredict({ sizes: sizeList, algorithms, json, plot }: PredictFlags): Promise<void> {
  const { MOST_PREDICTED, predict } = await import("../../experiments/prediction/predict.ts");
  const sizes = parseSizes(sizeList, MOST_PREDICTED);
  if (plot !== undefined) {
    checkFigureName(plot);
    (await import("../../files/destination.ts")).checkWritable(plot, []);
  }
  const refused: { n: number; algorithm: string; reason: string }[] = [];
  const predictions = algorithms.split(",").flatMap((algorithm) => {
    const made = sizes.flatMap((n) => {
      try {
        return predict({ n, ...parseAlgorithm(algorithm.trim()) } as PredictOptions);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused.push({ n, algorithm, reason: messageOf(error) });
        return [];
      }
    });
    // A range may well begin below the sizes that suit a λ, but an algorithm with no prediction at all is a mistake.
    if (made.length === 0) throw new InputError(refused[refused.length - 1].reason);
    return made;
  });
  for (const algorithm of new Set(refused.map((each) => each.algorithm))) {
    const [first, ...others] = refused.filter((each) => each.algorithm === algorithm);
    const more =
      others.length > 0
        ? `; left out too: ${others.length} more sizes, up to n = ${BigInt(extentOf(others.map(({ n }) => n))[1])}`
        : "";
    warn(`${algorithm}: ${first.reason}${more}`);
  }
  await print(json ? JSON.stringify({ predictions, refused }) : tableOf(predictions));
  if (plot === undefined) return;
  const { predictionFigure } = await import("../../report/figures/prediction-figure.ts");
  (await import("../../files/write.ts")).writeWhole(plot, predictionFigure(predictions));
}
