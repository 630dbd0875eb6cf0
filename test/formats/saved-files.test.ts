import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { evaluate } from "../../src/entries/index.ts";
import { readProblem } from "../../src/formats/parse-problem.ts";
import { parseSolution } from "../../src/formats/solutions/parse.ts";
import { formatSolution } from "../../src/formats/solutions/write.ts";
import { range } from "../helpers/instances.ts";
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
  "keyed-matrix.json": /outer key is taken for the start/,
  "addresses-only.csv": /addresses need coordinates or distances/,
  "names-only.txt": /names.* need coordinates or distances/,
  "pairs-first-distance-empty.csv": /line 2: the pair has no distance/,
  "pairs-name-case.csv": /"alder" and "Alder" differ only in case/,
  "matrix-thousands.csv": /line 2: "1,200.0" has a thousands separator/,
  "changeovers-start-row.csv": /not square.*3 columns.*has 4/,
  "heat-map.csv": /not square.*5 columns.*has 6/,
  "reply-traffic-missing.json": /legs have a route but no duration_in_traffic, so their duration stands in/,
  "reply-distances-times.json": /only "distances" is read, and not "times".*--columns weight=times/,
  "request-with-vehicles.json": /not "vehicles", "jobs"/,
  "location-pairs.json": /--columns lat=2,lon=2 where the latitude is first, or --columns lon=2,lat=2/,
  "formulas-not-calculated.xlsx": /formulas have no stored value, first in B3/,
  "failed-lookups.tsv": /43% of the distances are 0/,
  "window-columns.csv": /does not keep the times in "earliest", "latest"/,
  "correlations.csv": /similarities/,
  "empty-point.geojson": /left out: no geometry/,
  "crs-small.geojson": /projected/,
  "route-and-one-wpt.gpx": /waypoints, 1 in all, and 4 other points on its routes/,
};

/** The first of the stops' names, where the case is about those. */
const NAMES = {
  "name-desc.csv": ["Alder", "Birch"],
  "keyed-points.json": ["Mill", "Dock"],
  "keyed-matrix.json": ["Alder", "Birch"],
  "placemarks.kml": ["Mill", "Dock"],
  "points.xlsx": ["Mill", "Dock"],
  "named-nodes.tsp": ["Yard", "Mill"],
  "hash-name.tsv": ["#1 Pizza", "Bakery"],
  "names-airport.csv": ["MIL", "DOC"],
  "names-timestamp.csv": ["Mill", "Dock"],
  "names-beside-matrix.json": ["Alder", "Birch"],
  "names-osrm-sources.json": ["Mill Street", "Dock Street"],
  "long-ids.json": ["9007199254740993", "9007199254740995"],
  "pairs-name-nfd.csv": ["M\u00fcll", "Dock"],
  "multipoint-id.geojson": ["1", "1"],
};

// The quick suite takes every tenth through the command.
const SHARE = Number(process.env.SHARE_OF_CASES ?? 1);

test.concurrent.each(CASES.filter((_, k) => k % Math.round(1 / SHARE) === 0))(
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
    if (NAMES[file]) expect([0, 1].map((stop) => result.names[result.solution.indexOf(stop)])).toEqual(NAMES[file]);
    if (value) expect(result.value).toBeCloseTo(Number(value), 1.99);
  },
);

const textOf = (file) => readFileSync(`${FOLDER}/${file}`, "utf8");

/** What --out writes for the stops in reverse. */
function written(file, format, options = {}) {
  const { problem, items } = readProblem(readFileSync(`${FOLDER}/${file}`), options);
  const solution = range(problem.n).reverse();
  const value = evaluate(problem, solution);
  return { problem, solution, value, text: formatSolution(problem, { solution, value }, format, items) };
}

test.each([
  ["long-ids.json", "csv"],
  ["long-ids.json", "geojson"],
  ["long-ids.geojson", "geojson"],
  ["long-ids.geojson", "csv"],
])("%s keeps every digit as %s", (file, format) => {
  const ids = textOf(file).match(/(?<![.\d])\d{16,}/g);
  const { text } = written(file, format);
  expect(ids.length).toBeGreaterThan(4);
  for (const id of ids) expect(text).toContain(format === "csv" ? `,${id}` : `:${id}`);
});

test.each(["typed.geojson", "long-ids.geojson", "multipoint-id.geojson", "crs-small.geojson"])(
  "%s comes back whole",
  (file) => {
    const { features, ...members } = JSON.parse(textOf(file));
    expect(JSON.parse(written(file, "geojson").text)).toMatchObject({
      ...members,
      features: [...features.reverse(), { geometry: { type: "LineString" } }],
    });
  },
);

test("durations and early dates come back as they were", () => {
  const { text } = written("long-durations.xlsx", "csv");
  expect(text).toContain("Oslo,59.91,10.75,26:00:00,1900-02-27");
  expect(text).toContain("Rome,41.9,12.5,24:00:00,");
  expect(text).toContain("Paris,48.85,2.35,49:30:00,");
});

test("the flag that the refusal of location-pairs.json names reads it", async () => {
  const { stdout } = await cli("solve location-pairs.json --columns lon=2,lat=2 --algorithm auto --json", FOLDER);
  expect(JSON.parse(stdout).value).toBeCloseTo(55.49, 2);
});

test("meta.gpx comes back whole", () => {
  const waypointsIn = (text) => text.match(/<wpt.*<\/wpt>/g);
  expect(waypointsIn(written("meta.gpx", "gpx").text)).toEqual(waypointsIn(textOf("meta.gpx")).reverse());
});

test("the sources of a routing reply place its stops", () => {
  const { problem, text } = written("names-osrm-sources.json", "geojson");
  expect([problem.display[0], JSON.parse(text).features[5].geometry.coordinates]).toEqual([
    [5.12, 52.1],
    [5.12, 52.1],
  ]);
});

test("a half of nulls in a routing reply is no road", async () => {
  const { code, stderr } = await cli("solve osrm-oneway.json --open --first 4", FOLDER);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/has no way/)]);
});

test.each(
  CASES.filter(({ outcome, solution, flags }) => outcome === "value" && !solution && !flags.includes("--last")),
)("what --out writes for $file is its solution, and with points the same problem", ({ file, flags }) => {
  const [flag, setting] = flags.slice(2).split(" ");
  const options = setting && flag !== "open" ? { [flag]: setting } : {};
  const { problem } = written(file, "csv", options);
  for (const format of problem.metric === "great-circle" ? ["csv", "geojson", "gpx"] : ["csv"]) {
    const { solution, value, text } = written(file, format, options);
    expect(parseSolution(text, problem).solution).toEqual(solution);
    if (!problem.points && problem.type !== "flow-shop") continue;
    const again = readProblem(text, problem.points ? { metric: options.metric } : options).problem;
    const order = file === "multipoint-id.geojson" ? parseSolution(text, again).solution : range(again.n);
    expect(evaluate(again, order)).toBeCloseTo(value, 9);
  }
});
