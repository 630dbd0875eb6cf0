import { join } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../../core/errors.ts";
import { formatCount } from "../../../core/text/notation.ts";
import { examples } from "../flags.ts";
import { print } from "../print.ts";
import { warn } from "../terminal.ts";

export function addExport(program: Command): void {
  program
    .command("export")
    .summary("write a sweep in the IOHprofiler format")
    .description("Write a sweep in the IOHprofiler format, which IOHanalyzer and IOHinspector read.")
    .argument("<folders...>", "made by sweep, with the same settings")
    .option("--out <folder>", "it may hold other data, which stays (default: iohprofiler inside the first folder)")
    .addHelpText("after", examples("export results --out ioh"))
    .action(async (folders: string[], { out = join(folders[0], "iohprofiler") }: { out?: string }) => {
      const { readSweep } = await import("../../experiments/sweep/samples.ts");
      const { exportIohProfiler } = await import("../../experiments/sweep/iohprofiler.ts");
      const data = readSweep(folders, warn);
      if (data.samples.length === 0) throw new InputError(`there are no runs in ${folders.join(", ")} yet`);
      await print(`${formatCount(await exportIohProfiler(data, out, warn))} runs exported to ${out}`);
    });
}
