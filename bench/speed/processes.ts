import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { ham, solve } from "lambdaperm";
import { sweep, type SweepOptions } from "lambdaperm/experiments";
import { type Contender, figure, median, ratio, ROUNDS, sideBySide, table } from "../harness.ts";

function secondsOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** Extra certificates would slow the bare start, and so loosen the comparison. */
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;
const node = (args: string): unknown => execFileSync(process.execPath, args.split(" "), { stdio: "ignore", env });

export async function startUp(): Promise<void> {
  const commands = ["-e 0", "dist/cli.cjs solve ham:100"];
  const [bare, command] = await sideBySide(
    commands.map((args) => () => 1000 * secondsOf(() => node(args))),
    4 * ROUNDS,
  );
  table("Start-up in milliseconds", "node -e 0", "lambdaperm solve ham:100")(median(bare), median(command));
  const start = performance.now();
  for (let k = 0; k < 10_000; k++) await solve(ham(16));
  console.log(`\n10,000 solves of ham(16) in a row: ${figure((performance.now() - start) / 1000)} s`);
}

function sweeping(options: Pick<SweepOptions, "problems" | "runs" | "jobs">): Contender {
  return async () => {
    const out = mkdtempSync("build/sweep-");
    const start = performance.now();
    await sweep({ ...options, algorithms: ["ga"], seed: 1, out });
    const seconds = (performance.now() - start) / 1000;
    rmSync(out, { recursive: true });
    return seconds;
  };
}

export async function threads(): Promise<void> {
  const long = [1, 2].map((jobs) => sweeping({ problems: [ham(4096)], runs: 12, jobs }));
  const [one, two, tiny] = await sideBySide([...long, sweeping({ problems: [ham(8)], runs: 1e5, jobs: 2 })], 3);
  const columns = ["12 runs at n = 4096, one thread", "two threads", "ratio", "100,000 runs at n = 8"];
  table("Sweeps of the GA on Ham, in seconds", ...columns)(median(one), median(two), ratio(one, two), median(tiny));
}
