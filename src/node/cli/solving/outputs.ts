import { checkNumber } from "../../../core/checks.ts";
import { InputError } from "../../../core/errors.ts";
import type { Result } from "../../../solver/run/result.ts";
import { moduleOf } from "../families.ts";
import { checkFigureName } from "../flags.ts";
import type { Loaded } from "../load-problem.ts";
import type { SolveFlags } from "./options.ts";

export async function checkOutputs(
  source: string,
  {
    out,
    plot,
    checkpoint,
    checkpointEvery,
    data,
  }: Pick<SolveFlags, "out" | "plot" | "checkpoint" | "checkpointEvery" | "data">,
  otherInputs: readonly string[] = [],
): Promise<void> {
  if (checkpointEvery !== undefined && checkpoint === undefined)
    throw new InputError("--checkpoint-every needs --checkpoint");
  checkNumber("--checkpoint-every", checkpointEvery ?? 0, 0);
  if (plot !== undefined) checkFigureName(plot);
  const paths = [out, plot, checkpoint].filter((path) => path !== undefined);
  if (paths.length === 0) return;
  const { checkWritable } = await import("../../files/destination.ts");
  paths.forEach((path, k) =>
    checkWritable(path, [moduleOf(source)?.module ?? source, data ?? source, ...otherInputs, ...paths.slice(0, k)]),
  );
}

/** Endings that promise another format. Any that promises none gets the problem's usual one. */
const NOT_WRITTEN =
  /\.(xl[st][xmb]?|f?od[st]|numbers|kml|kmz|shp|gpkg|parquet|feather|sqlite|db|gz|zip|bz2|xz|7z|pdf|docx?|html?|xml|svg|png|jpe?g|ya?ml|a?tsp|sop|vrp|[mc]?[jt]s|py|npy|mat|rds)$/i;

const extensionOf = (path: string): string | undefined => path.toLowerCase().split(".").at(-1);

/** Finds out before the run whether the solution can be written as the name of `--out` asks. */
export async function checkOutFormat({ problem, items }: Loaded, { out = "" }: SolveFlags): Promise<void> {
  const extension = extensionOf(out);
  if (extension === "geojson" || extension === "gpx")
    (await import("../../../formats/solutions/route.ts")).routeOf(problem, extension, items);
  if (NOT_WRITTEN.test(out))
    throw new InputError(
      `--out cannot write .${extension}: name it .csv, .tsv, .geojson, .gpx, .json, .tour, .sln or .txt`,
    );
}

export async function writeOutputs(
  { problem, items }: Loaded,
  result: Result,
  { out, plot }: SolveFlags,
): Promise<void> {
  if ((out ?? plot) === undefined) return;
  const { writeWhole } = await import("../../files/write.ts");
  if (out !== undefined) {
    const { formatSolution, usualFormat } = await import("../../../formats/solutions/write.ts");
    const extension = extensionOf(out);
    const format =
      (["tour", "sln", "csv", "tsv", "geojson", "gpx"] as const).find((known) => known === extension) ??
      usualFormat(problem);
    const isRoutes = problem.type === "plan" && !["csv", "tsv"].includes(format);
    if (extension === "json") writeWhole(out, `${JSON.stringify(result)}\n`);
    else if (isRoutes)
      writeWhole(out, (await import("../../../formats/plans/routes.ts")).routesOf(problem, result.solution));
    else writeWhole(out, formatSolution(problem, { ...result, solution: result.solution.flat() }, format, items));
  }
  if (plot !== undefined)
    writeWhole(plot, (await import("../../report/figures/solve-figure.ts")).solveFigure(problem, result));
}
