import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mustCli } from "./processes.ts";
import { SAMPLES } from "./samples.ts";

export const MARKUP = "=<script>alert(1)</script>&amp;../x";

/** The sweeps, the landscape and the plot that the tests of reports read. */
export async function writeExperiments(folder) {
  writeFileSync(join(folder, "odd.tsp"), SAMPLES["five.tsp"].replace("five", MARKUP));
  writeFileSync(join(folder, "towns.csv"), SAMPLES["towns.csv"].replace("Delta", "<b>a\u00a0&\x01</b>"));
  await mustCli(
    "sweep ham --sizes 2^8..2^10 --algorithms rls,ga,ga:optimal --runs 8 --seed 1 --fast-forward --out ham",
    folder,
  );
  await mustCli("sweep ham --sizes 2^10 --algorithms rls --runs 5 --out ham", folder);
  await mustCli("sweep odd.tsp --algorithms ga,anneal --runs 4 --max-evaluations 300 --out odd", folder);
  await mustCli("landscape --size 16 --runs 20 --out land", folder);
  await mustCli("solve towns.csv --max-evaluations 300 --plot towns.svg", folder);
}
