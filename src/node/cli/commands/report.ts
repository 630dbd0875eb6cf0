import { resolve } from "node:path";
import type { Command } from "commander";
import type { Looks } from "../../report/report.ts";
import { addLookFlags, BEST_KNOWN_FLAG, examples } from "../flags.ts";
import { print } from "../print.ts";
import { warn } from "../terminal.ts";

async function mergeFolders(folders: string[], out: string): Promise<void> {
  const { commonManifest, mergeInto } = await import("../../experiments/store/merge.ts");
  const { UNDER_EVERY_BUDGET } = await import("../../experiments/sweep/raised-budget.ts");
  const { LANDSCAPE_FORMAT } = await import("../../experiments/landscape/record.ts");
  const { mergeSolutions } = await import("../../experiments/sweep/solutions.ts");
  if (commonManifest(folders).kind !== "sweep") return mergeInto(out, folders, LANDSCAPE_FORMAT, warn);
  mergeInto(out, folders, UNDER_EVERY_BUDGET, warn);
  mergeSolutions(out, folders);
}

export function addReport(program: Command): void {
  addLookFlags(program.command("report"))
    .summary("draw the figures and the page of a sweep or a landscape")
    .description(
      "Write report.html, its figures as SVG and the summary as CSV. Several folders, such as shards, count as one.",
    )
    .argument("<folders...>", "made by sweep or landscape, with the same settings")
    .option("--out <folder>", "merge the runs into this folder and write there (default: write into the first folder)")
    .option(...BEST_KNOWN_FLAG)
    .addHelpText("after", examples("report results", "report shards/* --out results"))
    .action(async (folders: string[], { out, bestKnown, ...looks }: { out?: string; bestKnown?: string } & Looks) => {
      const others = folders.filter((folder) => out !== undefined && resolve(folder) !== resolve(out));
      if (out !== undefined && others.length > 0) await mergeFolders(others, out);
      const { writeReport } = await import("../../report/report.ts");
      const { readSweep } = await import("../../experiments/sweep/samples.ts");
      const read = out === undefined ? folders : [out];
      await print(
        writeReport(read, read[0], warn, bestKnown === undefined ? undefined : readSweep(read, warn, bestKnown), looks),
      );
    });
}
