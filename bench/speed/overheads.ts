import { ga } from "../../src/algorithms/ga/ga.ts";
import { embeddedModule } from "../../src/engines/wasm/embedded.ts";
import { WasmEngine } from "../../src/engines/wasm/engine.ts";
import { acquireKernel } from "../../src/engines/wasm/kernel.ts";
import { ham, type SolveOptions } from "../../src/entries/index.ts";
import { engineSetup } from "../../src/solver/run/search.ts";
import { ALL_ENGINES, prepareTask, resolveSettings, startRun } from "../../src/solver/solve.ts";
import { type Contender, median, ratio, ROUNDS, sideBySide, table } from "../harness.ts";
import { ALGORITHMS, startWith } from "./ham.ts";

/** Many short rounds tell a few percent apart where a few long ones cannot. */
const SHORT_ROUNDS = 8 * ROUNDS;

/** Nanoseconds per move evaluated, by the wall clock, so that all of the solver's own work is in it. */
function perMove(n: number, { onProgress, ...options }: SolveOptions): Contender {
  const task = prepareTask(ham(n));
  let seed = 1;
  return async () => {
    const run = await startRun(task, { seed: seed++, ...options });
    const start = performance.now();
    const { seconds } = await run.finish({ onProgress });
    // At large n, copying the result out would outweigh a short search.
    const milliseconds = n > 4096 ? seconds * 1000 : performance.now() - start;
    run.dispose();
    return (milliseconds * 1e6) / run.search.tally.moves;
  };
}

async function generatorAlone(n: number): Promise<Contender> {
  const task = prepareTask(ham(n));
  const kernel = await acquireKernel(await embeddedModule(ALL_ENGINES.binary));
  new WasmEngine(kernel, engineSetup(task, ga, resolveSettings(task, {})));
  return () => {
    const start = performance.now();
    for (let call = 0; call < 20; call++) kernel.exports.discardMoves(1e6);
    return (performance.now() - start) / 20;
  };
}

/** Each policy beside a fixed λ as large as the λ that its average move is made under. With β = 100 it is always 1. */
export async function steering(): Promise<void> {
  const print = table(
    "λ control on Ham, n = 4096, from the middle: nanoseconds per move",
    "policy",
    "policy's cost",
    "fixed λ",
    "its cost",
    "ratio",
    "ratio to log",
  );
  const common = { initial: startWith(4096, 2048), timeLimit: 0.06 };
  const pairs = {
    "one-fifth-log": 16.64,
    "one-fifth:max=64": 64,
    "one-fifth": 4096,
    "power-law:beta=100": 1,
    "power-law": 1400,
  };
  for (const [policy, fixed] of Object.entries(pairs)) {
    const lambdas = [policy, fixed, "log"] as SolveOptions["lambda"][];
    const slow = fixed > 1000;
    const contenders = lambdas.map((lambda) => perMove(4096, { ...common, lambda, ...(slow && { timeLimit: 0.5 }) }));
    const [steered, same, log] = await sideBySide(contenders, slow ? ROUNDS : SHORT_ROUNDS / 2);
    print(policy, median(steered), String(fixed), median(same), ratio(steered, same), ratio(steered, log));
  }
}

/** `spread` keeps λ low where `log` does not, so it is compared over whole runs. */
export async function spreadCost(): Promise<void> {
  const print = table("Whole runs on Ham: nanoseconds per move", "n", "spread", "log", "ratio");
  for (const [n, rounds] of [
    [256, SHORT_ROUNDS],
    [1024, SHORT_ROUNDS / 2],
    [4096, ROUNDS],
  ]) {
    const [spread, log] = await sideBySide([perMove(n, { lambda: "spread" }), perMove(n, { lambda: "log" })], rounds);
    print(String(n), median(spread), median(log), ratio(spread, log));
  }
}

export async function reporting(): Promise<void> {
  const print = table(
    "Progress and a trace on Ham, n = 4096: time with both over time with neither",
    "algorithm",
    "ratio",
  );
  for (const algorithm of ALGORITHMS) {
    const common = { algorithm, seed: 1, maxEvaluations: { rls: 1e8, ea: 1.5e7, ga: 3e6 }[algorithm] };
    const watched = { ...common, trace: true, onProgress: (): void => undefined };
    const [bare, reported] = await sideBySide([perMove(4096, common), perMove(4096, watched)], SHORT_ROUNDS);
    print(algorithm, ratio(reported, bare));
  }
}

export async function floorAndSize(): Promise<void> {
  const sizes = [12, 17, 20];
  const print = table(
    "Nanoseconds per move on Ham (times the generator's)",
    "",
    ...sizes.map((power) => `n = 2^${power}`),
    "2^20 / 2^12",
  );
  const floors = await Promise.all(sizes.map((power) => generatorAlone(2 ** power)));
  const alone = await sideBySide(floors);
  print("generator alone", ...alone.map(median), ratio(alone[2], alone[0]));
  for (const [phase, share] of Object.entries({ start: 0, middle: 0.5, end: 0.98 })) {
    const starts = sizes.map((power) => startWith(2 ** power, Math.floor(2 ** power * share)));
    for (const algorithm of ALGORITHMS) {
      const maxEvaluations = algorithm === "ga" ? 4e5 : 1.5e6;
      const runs = starts.map((initial) => perMove(initial.length, { algorithm, initial, maxEvaluations }));
      const samples = await sideBySide([...runs, ...floors]);
      const cells = sizes.map(
        (_, k) => `${median(samples[k]).toFixed(1)} (${ratio(samples[k], samples[k + sizes.length]).toFixed(1)})`,
      );
      print(`${algorithm}, ${phase}`, ...cells, ratio(samples[2], samples[0]));
    }
  }
}
