import { cpus } from "node:os";
import Benchmark from "benchmark";

export type Contender = () => number | Promise<number>;

export const ROUNDS = Number(process.env.ROUNDS ?? 5);

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Samples contenders in turn, round after round, so that a change in the machine's pace meets them all alike.
 * Each reports its own figure, which leaves out starting a process or shuffling a start. Returns their samples.
 */
export async function sideBySide(contenders: readonly Contender[], rounds = ROUNDS): Promise<number[][]> {
  const samples = contenders.map((): number[] => []);
  const round = async (): Promise<void> => {
    for (const [k, contender] of contenders.entries()) samples[k].push(await contender());
  };
  await new Promise((resolve, reject) => {
    const fn = (deferred: { resolve(): void }): void => void round().then(() => deferred.resolve(), reject);
    new Benchmark({
      fn,
      defer: true,
      minSamples: rounds,
      minTime: 1e-6,
      maxTime: -Infinity,
      onComplete: resolve,
    }).run();
  });
  return samples;
}

/** The median of the ratios within rounds. */
export function ratio(above: readonly number[], below: readonly number[]): number {
  return median(above.map((value, round) => value / below[round]));
}

export function figure(value: number): string {
  return String(Number(value.toPrecision(3)));
}

/** Prints the head of a Markdown table, and returns a function that prints its rows as they are measured. */
export function table(title: string, ...columns: string[]): (...cells: (string | number)[]) => void {
  const print = (...cells: (string | number)[]): void =>
    console.log(`| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`);
  console.log(`\n${title}\n`);
  print(...columns);
  print(...columns.map(() => "---"));
  return print;
}

function printMachine(): void {
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
}

/** Runs the sections named on the command line, or all of them. */
export async function runSections(sections: Record<string, () => Promise<void>>): Promise<void> {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
  const unknown = names.find((name) => !Object.hasOwn(sections, name));
  if (unknown !== undefined) {
    console.error(`unknown section ${unknown}; choose from ${Object.keys(sections).join(", ")}`);
    process.exit(2);
  }
  printMachine();
  for (const name of names) await sections[name]();
}
