import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { addPlan } from "../../src/node/cli/commands/plan.ts";
import { loadJob } from "../../src/node/cli/planning/load-job.ts";
import { jsonOf } from "../../src/node/cli/planning/outputs.ts";
import { runPlan } from "../../src/plan/plan.ts";
import { scratchFolders } from "./processes.ts";

function flagsIn(text) {
  const program = new Command().exitOverride();
  addPlan(program);
  const [command] = program.commands;
  command.parseOptions(text.match(/"[^"]*"|\S+/g)?.map((word) => word.replaceAll('"', "")) ?? []);
  return command.opts();
}

/** What `lambdaperm plan FILE --json` prints, with each row's start by its name, and without starting a process. */
export async function planOfFile(path, flags = "") {
  const job = loadJob(path, flagsIn(flags));
  const result = await runPlan(job.tabulated, { seed: 1, maxEvaluations: 30_000, onNotice() {} });
  const printed = JSON.parse(jsonOf(job, result));
  const starts = printed.times?.flat().map(({ start }, k) => [printed.names.flat()[k], job.writeTime(start)]) ?? [];
  const sets = printed.names.map((names) => names.toSorted().join(" ")).sort();
  return { ...printed, starts: Object.fromEntries(starts), order: printed.names[0].join(" "), sets };
}

/** The same for the text of a table, whose rows are parted by slashes with blanks around them. */
export function tablePlanner() {
  const newFolder = scratchFolders();
  const save = (text, name = "table.csv") => {
    const path = join(newFolder(), name);
    writeFileSync(path, text.replaceAll(" / ", "\n"));
    return path;
  };
  return Object.assign((text, flags?) => planOfFile(save(text), flags), { save });
}
