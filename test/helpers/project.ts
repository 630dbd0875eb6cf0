import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Code that every toolchain runs, given the library's exports. It resolves to SAMPLE_ANSWER. */
export const SAMPLE = `(async ({ arrange, ham, parseProblem, solve }) => {
  const { items } = await arrange([3, 1, 4, 2], { distance: (a, b) => Math.abs(a - b), open: true, first: 1 });
  const tour = await solve(parseProblem("name,x,y\\né,0,0\\nb,3,4\\nc,3,0\\nd,0,4"), { algorithm: "auto" });
  // Long enough to yield to the event loop.
  const { stoppedBy } = await solve(ham(100000), { timeLimit: 0.1 });
  return [items.join(""), tour.value, stoppedBy, tour.engine].join(" ");
})`;
export const SAMPLE_ANSWER = "1234 14 time wasm";
