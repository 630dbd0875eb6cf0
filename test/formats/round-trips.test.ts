import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { readProblem } from "../../src/formats/parse-problem.ts";
import { parseSolution } from "../../src/formats/solutions/parse.ts";
import { formatSolution } from "../../src/formats/solutions/write.ts";
import { range, shuffled } from "../helpers/instances.ts";
import { check } from "../helpers/runs.ts";
import { workbook } from "../helpers/workbook.ts";
import { escapeXml } from "../helpers/xml.ts";

const AWKWARD = [
  "Total",
  "=1+1",
  "'=x",
  "-5",
  "a,b;c|1|2",
  'say "hi"',
  "two\nlines",
  "TYPE: TSP",
  "<&>",
  "Ås 😀",
  "NaN",
  "12345678901234567890",
];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.stringMatching(/^[!-~]([ -~]{0,8}[!-~])?$/));
const long = fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n });
const { typed } = fc.letrec((tie) => ({
  typed: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      text,
      fc.integer(),
      fc.integer().map((k) => k / 7),
      fc.boolean(),
      fc.constant(null),
      long,
    ),
    fc.array(tie("typed"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "b"), tie("typed"), { noNullPrototype: true }),
  ),
}));
const degrees = (most) =>
  fc.oneof(
    fc.integer({ min: -most * 1e5, max: most * 1e5 }).map((k) => k / 1e5),
    fc.constantFrom(most, -most),
  );
const stopsWith = (value, keys) =>
  fc.array(
    fc.record({
      lat: degrees(90),
      lon: degrees(180),
      fields: fc.dictionary(fc.constantFrom(...keys), value, { noNullPrototype: true }),
    }),
    { minLength: 2, maxLength: 6 },
  );

/** BigInts as bare digits, and back. */
const toJson = (value) =>
  JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `\0${each}` : each)).replace(/"\\u0000(\d+)"/g, "$1");
const fromJson = (json) =>
  JSON.parse(
    json.replace(/"(?:[^"\\]|\\.)*"|(?<![\d.])(\d{16,})(?![.\d])/g, (all, digits) =>
      digits ? `"\\u0000${digits}"` : all,
    ),
    (_, each) => (typeof each === "string" && each[0] === "\0" ? BigInt(each.slice(1)) : each),
  );

/** Writes a file's stops in a shuffled order, and checks that this reads as that order, and as the same places. */
function through(content, format, seed) {
  const { problem, items } = readProblem(content, {});
  const solution = shuffled(problem.n, seed);
  const written = formatSolution(problem, { solution, value: 1 }, format, items);
  const again = readProblem(written, {});
  const placeOf = ([lat, lon]) => [lat, lon === 180 ? -180 : lon];
  expect(again.problem.points.map(placeOf)).toEqual(solution.map((stop) => placeOf(problem.points[stop])));
  if (format !== "gpx") expect(parseSolution(written, problem).solution).toEqual(solution);
  const fieldsOf = (stop) =>
    Object.fromEntries(again.items.cellsOf(stop).map((cell, k) => [again.items.headings[k], cell]));
  return { written, solution, fields: range(problem.n).map(fieldsOf) };
}

const TYPED_KEYS = ["brand", "note", "position", "item", "name", "größe"];

test("GeoJSON's features come back whole", () =>
  check(
    fc.property(stopsWith(typed, TYPED_KEYS), fc.oneof(text, long), fc.nat(), (stops, id, seed) => {
      const features = stops.map(({ lat, lon, fields }, k) => ({
        type: "Feature",
        id,
        properties: fields,
        geometry: { type: "Point", coordinates: [lon, lat, k] },
      }));
      const { written, solution } = through(
        toJson({ type: "FeatureCollection", name: "own", features }),
        "geojson",
        seed,
      );
      expect(fromJson(written)).toMatchObject({
        name: "own",
        features: [...solution.map((stop) => features[stop]), { type: "Feature" }],
      });
      // Solving it again replaces the line and the positions, and adds nothing.
      expect(fromJson(through(written, "geojson", seed + 1).written).features).toHaveLength(stops.length + 1);
    }),
    200,
  ));

test("JSON's records come back whole, as the properties of GeoJSON", () =>
  check(
    fc.property(stopsWith(typed, TYPED_KEYS), fc.nat(), (stops, seed) => {
      const records = stops.map(({ lat, lon, fields }) => ({ ...fields, lat, lon }));
      const { written, solution } = through(toJson(records), "geojson", seed);
      expect(fromJson(written).features.slice(0, -1)).toMatchObject(
        solution.map((stop) => ({ properties: records[stop] })),
      );
    }),
    200,
  ));

const KEYS = ["desc", "cmt", "sym"];
const elements = (fields, write) =>
  Object.entries(fields)
    .map(([key, value]) => write(key, escapeXml(value)))
    .join("");
const waypoint = ({ lat, lon, fields }) =>
  `<wpt lat="${lat}" lon = '${lon}'>${elements(fields, (key, value) => `<${key}>${value}</${key}>`)}<extensions><o:k a="1"/></extensions></wpt>`;
const rowsOf = (stops) => [
  ["lat", "lon", ...KEYS],
  ...stops.map(({ lat, lon, fields }) => [lat, lon, ...KEYS.map((key) => fields[key])]),
];
const WRITERS = {
  GeoJSON: (stops) =>
    toJson(
      stops.map(({ lat, lon, fields }) => ({
        type: "Feature",
        properties: fields,
        geometry: { type: "Point", coordinates: [lon, lat] },
      })),
    ),
  JSON: (stops) => toJson(stops.map(({ lat, lon, fields }) => ({ lat, lon, ...fields }))),
  GPX: (stops) => `<gpx xmlns:o="urn:o">${stops.map(waypoint).join("")}</gpx>`,
  KML: (stops) =>
    `<kml>${stops.map(({ lat, lon, fields }) => `<Placemark><ExtendedData>${elements(fields, (key, value) => `<Data name="${key}"><value>${value}</value></Data>`)}</ExtendedData><Point><coordinates>${lon},${lat}</coordinates></Point></Placemark>`).join("")}</kml>`,
  xlsx: (stops) => workbook({ Stops: rowsOf(stops) }),
};

test.each(Object.keys(WRITERS).flatMap((from) => ["csv", "geojson", "gpx"].map((to) => [from, to])))(
  "every field of %s comes back through %s",
  (from, to) =>
    check(
      fc.property(stopsWith(text, KEYS), fc.nat(), (given, seed) => {
        // In a sheet, a last row that says Total is refused.
        const stops = given.with(-1, { ...given.at(-1), fields: {} });
        const { fields, solution, written } = through(WRITERS[from](stops), to, seed);
        expect(fields).toMatchObject(solution.map((stop) => stops[stop].fields));
        if (to === "csv")
          expect(
            Papa.parse(written)
              .data.flat()
              .filter((cell) => /^[=@]|^[-+]\D/.test(cell) && Number.isNaN(Number(cell))),
          ).toEqual([]);
        if (to === "gpx") expect(written).not.toMatch(/lon\s*=\s*["']180/);
        if (from === "GPX" && to === "gpx")
          for (const stop of stops)
            expect(written).toContain(waypoint({ ...stop, lon: stop.lon === 180 ? -180 : stop.lon }));
      }),
      50,
    ),
);

test("a line is cut where it crosses the antimeridian", () => {
  const { problem, items } = readProblem("lat,lon\n10,170\n20,-170\n", {});
  const { geometry } = JSON.parse(formatSolution(problem, { solution: [0, 1], value: 1 }, "geojson", items))
    .features[2];
  // prettier-ignore
  expect(geometry).toEqual({ type: "MultiLineString", coordinates: [[[170, 10], [180, 15]], [[-180, 15], [-170, 20], [-180, 15]], [[180, 15], [170, 10]]] });
});

test("a GPX file's tracks and routes stay, and solving it again replaces only our route", () => {
  const others = '<rte><name>mine</name></rte><trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk>';
  const first = through(
    `<gpx><metadata><name>May</name></metadata><wpt lat="1" lon="2"/><wpt lat="3" lon="4"/>${others}</gpx>`,
    "gpx",
    1,
  );
  const { written } = through(first.written, "gpx", 2);
  expect(written.match(/<(metadata|wpt|rte|trk)\b/g).join("")).toBe("<metadata<wpt<wpt<rte<rte<trk");
  expect(written.replaceAll("\n", "")).toContain(others);
});
