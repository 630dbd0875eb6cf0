import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { ham, solve } from "lambdaperm";
import { type Contender, figure, median, ratio, ROUNDS, sideBySide, table } from "./harness.ts";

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

function sweeping(args: string): Contender {
  return () => {
    const out = mkdtempSync("build/sweep-");
    const seconds = secondsOf(() => node(`dist/cli.cjs sweep ham ${args} --seed 1 --out ${out}`));
    rmSync(out, { recursive: true });
    return seconds;
  };
}

export async function threads(): Promise<void> {
  const long = [1, 2].map((jobs) => sweeping(`--sizes 2048 --algorithms ga --runs 40 --jobs ${jobs}`));
  const [one, two, tiny] = await sideBySide([...long, sweeping("--sizes 8 --algorithms ga --runs 1e5 --jobs 2")], 3);
  const print = table(
    "Sweeps in seconds, report included",
    "40 long runs, one thread",
    "two threads",
    "ratio",
    "100,000 tiny runs",
  );
  print(median(one), median(two), ratio(one, two), median(tiny));
}
