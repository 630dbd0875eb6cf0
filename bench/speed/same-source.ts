import { freshStream, Stream } from "../../src/core/random/generator.ts";
import { Words } from "../../src/core/random/words.ts";
import { flowShop, linearOrdering, solve, tsp } from "../../src/entries/index.ts";
import { median, ratio, sideBySide, table } from "../harness.ts";

/** The local search is one source compiled both ways, so this is what Wasm alone gains. */
export async function sameSource(): Promise<void> {
  const words = new Words(freshStream(1, Stream.Solver));
  const grid = (rows: number, columns: number): number[][] =>
    Array.from({ length: rows }, () => Array.from({ length: columns }, () => words.below(1e4)));
  const print = table("ils on random instances: seconds for the same run", "problem", "Wasm", "TypeScript", "ratio");
  for (const problem of [
    tsp({ points: grid(1000, 2) }),
    flowShop({ times: grid(50, 20) }),
    linearOrdering({ matrix: grid(150, 150) }),
  ]) {
    const contenders = (["wasm", "ts"] as const).map(
      (engine) => async () => (await solve(problem, { algorithm: "ils", engine, seed: 1 })).seconds,
    );
    const [wasm, ts] = await sideBySide(contenders, 3);
    print(`${problem.type}, n = ${problem.n}`, median(wasm), median(ts), ratio(ts, wasm));
  }
}
