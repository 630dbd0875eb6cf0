import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { type Heat, nanosecondsPerEvaluation, type Timing } from "../../src/solver/compare-engines.ts";
import { type Contender, median, ratio, sideBySide, table } from "../harness.ts";
import { compileBaseline, plainJavaScript } from "./baseline.ts";
import { ALGORITHMS, startWith } from "./ham.ts";

const FOLDER = "build/bench";

function placed(order: number[]): number {
  let count = 0;
  for (let position = 0; position < order.length; position++) count += order[position] === position ? 1 : 0;
  return count;
}

const EXCHANGE = `(at, i, j) => {
  const a = at(i);
  const b = at(j);
  return (a === j ? 1 : 0) + (b === i ? 1 : 0) - (a === i ? 1 : 0) - (b === j ? 1 : 0);
}`;

const command = (...args: string[]): string =>
  execFileSync(process.execPath, ["dist/cli.cjs", ...args], { encoding: "utf8" });

function compiled(example: string, folder = "examples"): string {
  command("compile", `${folder}/${example}.ts`, "--out", `${FOLDER}/${example}.mjs`);
  return `${FOLDER}/${example}.mjs`;
}

function written(name: string, text: string): string {
  writeFileSync(`${FOLDER}/${name}`, text);
  return `${FOLDER}/${name}`;
}

/** A run on the default engine, in a process of its own. */
function alone(module: string, heat: Omit<Heat, "engine" | "seed">, ...flags: string[]): Contender {
  let seed = 1;
  return () => {
    const args = [module, `--size=${heat.n}`, ...flags, "--heat", JSON.stringify({ ...heat, seed: seed++ })];
    return nanosecondsPerEvaluation(JSON.parse(command("bench", ...args)) as Timing);
  };
}

async function withGain(): Promise<void> {
  const baseline = compileBaseline();
  const kernel = compiled("placed");
  const script = written(
    "delta.mjs",
    `export default ({ n }) => ({ n, optimum: n, maximize: ${placed}, delta: { exchange: ${EXCHANGE} } });`,
  );
  const columns = ["compiled", "C", "compiled / C", "delta", "JS", "delta / JS"];
  const print = table("Ham as a user writes it: nanoseconds per evaluation", "n", "algorithm", ...columns);
  for (const job of [1500, 4000].flatMap((n) => ALGORITHMS.map((algorithm) => ({ algorithm, n })))) {
    const [native, plain] = [baseline, plainJavaScript].map((program) => {
      let seed = 1;
      return () => (program ? nanosecondsPerEvaluation(program(job, seed++)) : NaN);
    });
    const [own, c, delta, js] = await sideBySide([alone(kernel, job), native, alone(script, job), plain]);
    print(
      String(job.n),
      job.algorithm,
      median(own),
      median(c),
      ratio(own, c),
      median(delta),
      median(js),
      ratio(delta, js),
    );
  }
}

async function untuned(): Promise<void> {
  const [own, identity] = [compileBaseline("REVERSED"), compileBaseline()];
  if (!own || !identity) return;
  const kernel = compiled("reversed", "bench/speed/functions");
  const columns = ["compiled", "C", "compiled / C", "compiled / C toward the identity"];
  const print = table("Ham toward the reversed order: nanoseconds per evaluation", "n", "algorithm", ...columns);
  for (const job of [1500, 4000].flatMap((n) => ALGORITHMS.map((algorithm) => ({ algorithm, n })))) {
    const natives = [own, identity].map((program) => {
      let seed = 1;
      return () => nanosecondsPerEvaluation(program(job, seed++));
    });
    const [ours, c, plainC] = await sideBySide([alone(kernel, job), ...natives]);
    print(String(job.n), job.algorithm, median(ours), median(c), ratio(ours, c), ratio(ours, plainC));
  }
}

/** A whole run on bits is so short that checking the function and reading the result out are much of it. */
async function onBits(): Promise<void> {
  const baseline = compileBaseline("BITS");
  if (!baseline) return;
  const kernel = compiled("zeros", "bench/speed/functions");
  const print = table(
    "OneMax as a user writes it: nanoseconds per evaluation",
    "n",
    "algorithm",
    "compiled",
    "C",
    "compiled / C",
  );
  for (const job of [1e5, 1e6].flatMap((n) => ALGORITHMS.map((algorithm) => ({ algorithm, n })))) {
    let seed = 1;
    const [ours, c] = await sideBySide([alone(kernel, job), () => nanosecondsPerEvaluation(baseline(job, seed++))]);
    print(String(job.n), job.algorithm, median(ours), median(c), ratio(ours, c));
  }
}

async function withoutGain(): Promise<void> {
  const script = written("whole.mjs", `export default ({ n }) => ({ n, maximize: ${placed} });`);
  const print = table("With no delta: nanoseconds per evaluation", "n", "rls", "the function on a slice", "ratio");
  for (const n of [1500, 4000]) {
    const [order, calls] = [Array.from(startWith(n, 0)), 1e5];
    const bare = (): number => {
      const start = performance.now();
      let sum = 0;
      for (let call = 0; call < calls; call++) sum += placed(order.slice());
      return sum >= 0 ? (1e6 * (performance.now() - start)) / calls : NaN;
    };
    const heat = { algorithm: "rls", move: "exchange", n, maxEvaluations: calls } as const;
    const [ours, itself] = await sideBySide([alone(script, heat), bare]);
    print(String(n), median(ours), median(itself), ratio(ours, itself));
  }
}

async function examples(): Promise<void> {
  const n = 100;
  const jobs = Array.from({ length: n }, (_, k) => [1 + ((k * 37) % 100), 1 + (k % 10), (k * 977) % 4000].join(" "));
  const data = `--data=${written("jobs.txt", jobs.join("\n"))}`;
  const print = table(
    "The examples at n = 100: nanoseconds per evaluation",
    "example",
    "compiled",
    "JavaScript",
    "gain",
  );
  for (const example of ["pjump", "tardiness"]) {
    const kernel = compiled(example);
    const script = written(
      `${example}-plain.mjs`,
      `import family from "./${example}.mjs"; export default (input) => ({ ...family(input), compiled: undefined });`,
    );
    const heat = { algorithm: "ea", move: "exchange", n, maxEvaluations: 1e6 } as const;
    const [own, plain] = await sideBySide([alone(kernel, heat, data), alone(script, heat, data)]);
    print(example, median(own), median(plain), ratio(plain, own));
  }
}

export async function ownFunction(): Promise<void> {
  await withGain();
  await untuned();
  await onBits();
  await withoutGain();
  await examples();
}
