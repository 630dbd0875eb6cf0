import type { Command } from "commander";
import { examples, numeric } from "../flags.ts";
import { interruptibly } from "../interrupt.ts";
import { warn } from "../terminal.ts";

export function addWorker(program: Command): void {
  program
    .command("worker")
    .summary("make runs for sweeps on other machines")
    .description(
      "Make the runs of sweep --queue and landscape --queue, until Ctrl-C. It must be of the same release as they are.",
    )
    .argument(
      "[modules...]",
      "this machine's copies of the sweeps' problems, policies and mutations; code never travels",
    )
    .requiredOption("--queue <url>", "redis://[[user]:password@]host[:port]; or set LAMBDAPERM_REDIS_PASSWORD")
    .option("--jobs <count>", "worker threads (default: one for each core)", numeric("--jobs"))
    .addHelpText(
      "after",
      examples(
        "worker --queue redis://localhost:6379 --jobs 8",
        "worker placed.mjs policy.mjs --queue redis://localhost:6379",
      ),
    )
    .action(async (modules: string[], { queue, jobs }: { queue: string; jobs?: number }) => {
      const { serveQueue } = await import("../../experiments/queue/worker.ts");
      await interruptibly((signal) => serveQueue(queue, { jobs, modules }, signal, warn));
    });
}
