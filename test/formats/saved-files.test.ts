import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { cli } from "../helpers/processes.ts";

const FOLDER = "test/fixtures/saved-files";
const { data: CASES } = Papa.parse(readFileSync(`${FOLDER}/expected.csv`, "utf8"), {
  header: true,
  skipEmptyLines: true,
});

/** What the line on standard error must name, where there is one. */
const CAUSES = {
  "one-cell.csv": /--columns lat=2,lon=2/,
  "solomon.txt": /headings above 4 columns.*--columns/,
  "first-empty-unknown.csv": /line 2: expected a coordinate.*found nothing/,
  "address-list.csv": /"id" does not look like one.*--columns/,
  "matrix-ids-corner0.csv": /labels or distances.*--columns name=1/,
  "tri-zero-filled.csv": /all zeros/,
  "matrix-minus1.csv": /−1.*no road/,
  "island.csv": /"Dogwood" has no way in or out/,
  "thousands-points.csv": /"1.300" could mark decimals or thousands/,
  "edges-km-minutes.csv": /"distance_km" and "minutes".*--columns weight=/,
  "below-one.tsp": /round to 0.*--metric euclidean/,
  "shop-job-rows-2.txt": /flow-shop.*points.*--format/,
};

test.concurrent.each(CASES)(
  "$file $solution $flags: $outcome ($what)",
  async ({ file, solution, flags, outcome, n, value }) => {
    const call = solution ? ["evaluate", file, solution] : ["solve", file, "--algorithm", "auto"];
    const { code, stdout, stderr } = await cli([...call, "--json", ...flags.split(" ").filter(Boolean)], FOLDER);
    expect(stderr).toMatch(CAUSES[file] ?? /^$/);
    if (code !== 0)
      return expect([code, outcome, stderr]).toEqual([
        2,
        expect.stringContaining("refusal"),
        expect.stringMatching(/^.*\n$/),
      ]);
    expect(outcome).not.toBe("refusal");
    const result = JSON.parse(stdout);
    if (n) expect([result.n, result.read.n]).toEqual([Number(n), Number(n)]);
    if (value) expect(result.value).toBeCloseTo(Number(value), 1.99);
  },
);
