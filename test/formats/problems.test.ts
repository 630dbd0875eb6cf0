import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evaluate, InputError, parseProblem } from "../../src/entries/index.ts";
import { range } from "../helpers/instances.ts";
import { check } from "../helpers/runs.ts";
import { SAMPLES, VALUES } from "../helpers/samples.ts";

const withSemicolons = (text) =>
  text.replace(/^[-\d .]+$|^.*,.*,.*\d$|^name.*|^,A.*/gm, (line) =>
    line.trim().replace(/,| +/g, ";").replaceAll(".", ","),
  );

const SAVED_AS = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 big-endian without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("Š", "\x8a"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "lower-case keywords": (text) => text.replace(/[A-Z_2]{3,}/g, (word) => word.toLowerCase()),
  "blank lines": (text) => `\n${text.replaceAll("\n", "\n\n")}`,
  "a title": (text) => `Survey of 2020, part 2\n${text}`,
  "semicolons with decimal commas": withSemicolons,
  gzip: (text) => gzipSync(text),
  "gzip in two members": (text) => Buffer.concat([gzipSync(text.slice(0, 9)), gzipSync(text.slice(9))]),
  "an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
};

describe.each(Object.entries(SAMPLES))("%s", (fileName, text) => {
  const clean = () => parseProblem(text, { fileName });

  test("has its value", () => expect(evaluate(clean(), range(clean().n))).toBeCloseTo(VALUES[fileName], 10));

  test.each(Object.keys(SAVED_AS))("is the same with %s", (form) => {
    expect(parseProblem(SAVED_AS[form](text), { fileName })).toEqual(clean());
  });

  test("with a word among its numbers names the line", () => {
    const lines = text.split("\n");
    const line = lines.findLastIndex((content) => /\d$/.test(content));
    lines[line] = lines[line].replace(/-?\d+$/, "oops");
    expect(() => parseProblem(lines.join("\n"), { fileName })).toThrow(
      new RegExp(`^${fileName}, line ${line + 1}: .*"oops"`),
    );
  });

  test("cut short names a line", () => {
    const cut = text.replace(/[ ,]-?\d+\n(EOF\n)?$/, "");
    expect(() => parseProblem(cut, { fileName })).toThrow(new RegExp(`^${fileName}, line \\d+: `));
  });
});

const explicit = (format, weights) =>
  `DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_SECTION\n${weights}`;

test.each([
  ["UPPER_ROW", "1 2\n3 4 5 6"],
  ["LOWER_COL", "1 2 3 4 5 6"],
  ["LOWER_ROW", "1 2 4 3 5 6"],
  ["UPPER_COL", "1 2 4 3 5 6"],
  ["UPPER_DIAG_ROW", "9 1 2 3 9 4 5 9 6 9"],
  ["LOWER_DIAG_COL", "9 1 2 3 9 4 5 9 6 9"],
  ["LOWER_DIAG_ROW", "9 1 9 2 4 9 3 5 6 9"],
  ["UPPER_DIAG_COL", "9 1 9 2 4 9 3 5 6 9"],
])("the layout %s", (format, weights) => {
  expect(parseProblem(explicit(format, weights)).matrix.join(" ")).toBe("0,1,2,3 1,0,4,5 2,4,0,6 3,5,6,0");
});

// prettier-ignore
test.each([
  ["NODE_COORD_SECTION\n002 1e1 -2 3\n001 0 0 0\nEDGE_WEIGHT_TYPE\t:\tEUC_3D \nDIMENSION : 2\n EOF ", { points: [[0, 0, 0], [10, -2, 3]] }],
  ["1,2\n3,4\n5,7\n", { points: [[1, 2], [3, 4], [5, 7]] }],
  ["1.5 2\n3  4\n5\t7\n", { points: [[1.5, 2], [3, 4], [5, 7]] }],
  ["1,5 2,5\n3 4\n5 7\n", { points: [[1.5, 2.5], [3, 4], [5, 7]] }],
  ["1 10 20\n2 30 40\n3 50 70\n4 1 1\n", { points: [[10, 20], [30, 40], [50, 70], [1, 1]] }],
  ["Y\tX\n1\t2\n3\t4\n", { points: [[2, 1], [4, 3]] }],
  ["# x y\n1 2\n3 4\n", { points: [[1, 2], [3, 4]] }],
  ['Longitude,Latitude,City\n2,48,"Paris, Texas"\n13,52,Berlin\n', { points: [[48, 2], [52, 13]], metric: "great-circle", names: ["Paris, Texas", "Berlin"] }],
  ["New York,1,2\nGate 1 2,3,4\nRome,5,6\n", { names: ["New York", "Gate 1 2", "Rome"] }],
  ["0,1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0\n", { n: 4, matrix: expect.any(Array) }],
  ["id,7,8,9\n7,0,1,2\n8,1,0,3\n9,2,3,0\n", { names: ["7", "8", "9"], matrix: [[0, 1, 2], [1, 0, 3], [2, 3, 0]] }],
  [",A,B,C\nA,,1,2\nB,1,,3\nC,2,3,\n", { matrix: [[0, 1, 2], [1, 0, 3], [2, 3, 0]] }],
  ["A,B,C\n0,1,2\n1,0,3\n2,3,0\n", { names: ["A", "B", "C"], matrix: [[0, 1, 2], [1, 0, 3], [2, 3, 0]] }],
  [",A,B\nA,0,1\nB,2,0\n", { names: ["A", "B"], matrix: [[0, 1], [2, 0]] }],
  ["name,x,y,load\n,1,2,3\n,4,5,6\n", { points: [[1, 2], [4, 5]] }],
  [",,x,y\n,,1,2\n,,4,5\n", { points: [[1, 2], [4, 5]] }],
  [",Ko\u0308ln,B\nKöln,0,1\nB,2,0\n", { names: ["Köln", "B"] }],
  [Buffer.concat([Buffer.from("name,x,y\nZürich,1,2\nПетропавловск-Камчатский,3,4\n"), Buffer.of(0xff), Buffer.from(",5,6\n")]), { names: ["Zürich", "Петропавловск-Камчатский", "\ufffd"] }],
  ["2 8\n0 1 1 0\n0 2 2 0\n", { type: "qap", distance: [[0, 2], [2, 0]] }],
  ["TABLE 1975\n2\n0 007\n-1 0\nTABLE 1975\n", { type: "linear-ordering", matrix: [[0, 7], [-1, 0]] }],
])("the unusual file %# is read", (text, expected) => expect(parseProblem(text)).toMatchObject(expected));

describe("a file of several flow shops", () => {
  const rule = " +++++++++\n";
  const text = `Preamble 2\n${["one", "Two"].map((name, k) => `${rule} instance ${name}\n${rule} made 2x1 (no 7)\n 2 1\n 0 ${k}\n 0 5\n`).join("")}${rule}END`;

  test("is picked from by position or name", () => {
    for (const instance of [2, "2", "two"]) {
      expect(parseProblem(text, { instance })).toMatchObject({ name: "Two", times: [[1], [5]] });
    }
  });

  test("lists them otherwise", () => {
    expect(() => parseProblem(text)).toThrow(/2 instances.*--instance.*1 one \(2×1\), 2 Two/);
    expect(() => parseProblem(text, { instance: 3 })).toThrow(/no instance 3/);
  });
});

const five = SAMPLES["five.tsp"];

test.each([
  [five.replace("3 6.5", "2 6.5"), /line 9: node 2 occurs twice/],
  [five.replace("N : 5", "N : 6"), /line 11: the section ends after 5 of 6 nodes/],
  [five.replace("N : 5", "N : 4"), /line 11: there are more nodes/],
  ["DIMENSION: 4000000000", /line 1: DIMENSION must be a whole number from 1 to 2000000/],
  [explicit("FULL_MATRIX", "").replace(": 4", ": 5000"), /line 1: DIMENSION .* 4096/],
  [explicit("UPPER_ROW", "1 2 3 4 5 6 7"), /line 5: expected nothing after/],
  ["4000000000\n1 2 3", /line 1: the size n .* 4096/],
  ["90000 90000\n1 2 3\n", /line 1: .*(jobs × machines|size n)/],
  [five.replace("EUC_2D", "XRAY1"), /line 5: EDGE_WEIGHT_TYPE "XRAY1" is not supported/],
  [five.replace(": TSP", ": CVRP\nCAPACITY : 3"), /line 3: TYPE "CVRP" is not supported/],
  [five.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"), /line 12: FIXED_EDGES_SECTION is not supported/],
  ["2 2\n1 2\n3 4\n", /both as (flow-shop and as points|points and as flow-shop).*--format/],
  ["4 3\n1 2 3\n4 5 6\n7 8 9\n1 2 3\n", /line 2: .*transpose/],
  ["2 3\n0 1 1 1 2 1\n1 2 0 2 2 2\n", /line 3: expected machine 0/],
  ["2\n0 1,234\n5 0\n", /line 2: .*decimals or thousands/],
  ["x;y\n1.234;2\n1,5;3\n", /line 3: .*mixes points and commas/],
  ["1,abc\n2,3\n4,5\n", /line 1: .*"abc"/],
  ["id,x,y\n1,0,0\n1,2,2\n", /line 3: the id "1" occurs twice/],
  ["name,x,y\nA,1,2\nB,3,4\nTotal,4,6\n", /line 4: .*total/],
  ["name,x,y\nA,1,2\nB,3,4\nC,3,4\nAverage,2.33,3.33\n", /line 5: .*mean/],
  ["name,lat,lon\n", /headings, but no rows/],
  ["lat,lon\n95,0\n", /line 2: a latitude.*swapped: pass --columns lon=1,lat=2/],
  ["lat,lon\n95,95\n", /line 2: a latitude must/],
  ["x,y\n1,5,2\n", /line 2: expected 2 cells, found 3/],
  ['name,x,y\n"A,1,2\nB,3,4\n', /line 2: a quoted cell/],
  [",A,B,C,D\nA,0,1,2,3\nC,4,0,5,6\nB,7,8,0,9\nD,1,2,3,0\n", /line 3: expected the row of "B"/],
  ["", /empty/],
  [Uint8Array.of(1, 0, 0, 2), /not a text file/],
  [gzipSync(five).subarray(0, 50), /gzip data is damaged/],
  [gzipSync(five, { level: 0 }).map((byte, k) => (k === 60 ? byte ^ 1 : byte)), /gzip data is damaged/],
])("bad file %# is refused", (content, message) => {
  expect(() => parseProblem(content, { fileName: "f" })).toThrow(message);
});

test("a QAPLIB file cut between its matrices is not taken for a linear ordering", () => {
  const cut = SAMPLES["three.dat"].split("\n\n").slice(0, 2).join("\n");
  expect(() => parseProblem(cut, { fileName: "three.dat" })).toThrow(/cut after its first matrix/);
  expect(parseProblem(cut, { fileName: "three.dat", format: "lolib" }).type).toBe("linear-ordering");
});

test("the limits on size hold before and after gunzip", () => {
  const huge = Buffer.alloc(129 * 2 ** 20);
  expect(() => parseProblem(huge)).toThrow(/limit of 128 MiB/);
  expect(() => parseProblem(gzipSync(huge, { level: 1 }))).toThrow(/unpacks to more than the limit/);
});

test("mangled input only ever parses or raises our own error, in one line", () => {
  const scraps = fc.constantFrom(
    "",
    "\n",
    " ",
    ",",
    ";",
    '"',
    "-",
    "0",
    "1e999",
    "4000000000",
    "x",
    ":",
    "#",
    "\t",
    "EOF",
    "\0",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), fc.oneof(scraps, fc.string())), { minLength: 1, maxLength: 5 });
  const format = fc.constantFrom(
    undefined,
    undefined,
    undefined,
    "tsplib",
    "qaplib",
    "flow-shop",
    "lolib",
    "points",
    "matrix",
    "pairs",
  );
  check(
    fc.property(fc.constantFrom(...Object.values(SAMPLES)), edits, format, (sample, changes, format) => {
      const text = changes.reduce((old, [at, cut, scrap]) => {
        const start = at % (old.length + 1);
        return old.slice(0, start) + scrap + old.slice(start + cut);
      }, sample);
      try {
        return parseProblem(text, { format, onNotice: () => {} }).n >= 1;
      } catch (error) {
        if (!(error instanceof InputError) || error.message.includes("\n")) throw error;
      }
    }),
    30_000,
  );
});

// prettier-ignore
test.each([
  ["a 1 2 3\nb 5 6 7", { columns: "x=4,y=2" }, { points: [[3, 1], [7, 5]], names: ["a", "b"] }],
  ["0,1\n2,3\n4,6", { columns: { x: 0, y: 1 } }, { n: 2 }],
  ["0,1\n2,3\n4,6", { columns: { x: 1, y: 2 } }, { n: 3 }],
  ["n,WKT\nA,POINT (10 50)\nB,POINT (11 51)", { columns: "lat=WKT,lon=WKT" }, { points: [[50, 10], [51, 11]] }],
  ["37.5 12\n38 13\n39 15", { metric: "great-circle" }, { points: [[37.5, 12], [38, 13], [39, 15]] }],
  ["a,b,km,min\nA,B,1,2\nB,C,3,4\nA,C,5,6", { columns: "from=a,to=b,weight=min" }, { matrix: [[0, 2, 6], [2, 0, 4], [6, 4, 0]] }],
  ["0,1,2,3\n1,0,50,60\n2,50,0,70\n3,60,70,0", { columns: "name=1" }, { n: 3, names: ["1", "2", "3"] }],
  ["0,1,2,3\n1,0,50,60\n2,50,0,70\n3,60,70,0", { columns: "name=none" }, { n: 4 }],
  ['{"code":"Ok","durations":[[0,1],[2,0]],"distances":[[0,3],[4,0]]}', { columns: "weight=distances" }, { matrix: [[0, 3], [4, 0]] }],
  ["4 3\n1 2 3\n4 5 6\n7 8 9\n1 2 3", { format: "flow-shop" }, { times: [[1, 2, 3], [4, 5, 6], [7, 8, 9], [1, 2, 3]] }],
  ["[[1,2,3],[2,5,6],[3,8,1],[4,4,4]]", {}, { points: [[1, 2, 3], [2, 5, 6], [3, 8, 1], [4, 4, 4]] }],
  ["[[0,Infinity,1],[1,0,1],[1,1,0]]", {}, { matrix: [[0, Infinity, 1], [1, 0, 1], [1, 1, 0]] }],
  ['<gpx><rte><rtept lat="1" lon="2"><name>&#x1F600;<![CDATA[<&>]]></name></rtept></rte></gpx>', {}, { names: ["😀<&>"] }],
])("%j with %j is read", (text, options, expected) => expect(parseProblem(text, options)).toMatchObject(expected));

test.each([
  ["pickup_lat,pickup_lon,drop_lat,drop_lon\n1,2,3,4", {}, /more than one pair.*"drop_lat".*--columns/],
  ["name,age,height\na,31,180\nb,22,170", {}, /"age" does not look like one/],
  ["4\n0 1 2 3\n4 0 5 6\n7 8 0 9\n1 2 3 0", { fileName: "d.txt" }, /both as lolib and as matrix/],
  ["5,1,2,3\n4,6,5,6\n7,8,1,9\n1,2,3,8", {}, /--format matrix.*--format flow-shop/],
  ["6\n1 2\n3 4\n5 6\n7 8\n9 1", {}, /line 1: .*does not match the 5 rows/],
  [",A,B,C\nA,0,1,2\nB,1,0,\nC,2,3,0", {}, /line 3: .*write NA/],
  ["from,to,km\nA,B,1\nA,B,2", {}, /line 3: .*occurs twice/],
  ['[{"x":1,"y":2},{"x":3}]', {}, /entry 2: expected a coordinate in y/],
  ['{"type":"LineString","coordinates":[[1,2],[3,4]]}', {}, /no points, only LineString/],
  ['<gpx><wpt lat="1" lon="2"/>', {}, /cut short|damaged/],
  ["x,y\n1,2", { columns: "x=east,y=y" }, /no column is headed "east"; there are "x", "y"/],
  ["x,y\n1,2", { columns: "lat=1" }, /need x and y/],
  [SAMPLES["distances.csv"], { metric: "euclidean" }, /--metric: it applies to points/],
  [SAMPLES["three.dat"], { columns: "name=1" }, /--columns: it applies to tables/],
])("%j with %j is refused for its true cause", (text, options, message) =>
  expect(() => parseProblem(text, options)).toThrow(message),
);

test("numbers are read as JavaScript reads them, however many digits they have", () => {
  const numbers = fc.array(fc.tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.nat(17)), { minLength: 1 });
  check(
    fc.property(numbers, (pairs) => {
      const cells = pairs.map(([value, digits]) => value.toFixed(digits));
      const { points } = parseProblem(`x,y\n${cells.map((cell) => `${cell},1\n`).join("")}`);
      expect(points.map(([x]) => x)).toEqual(cells.map(Number));
    }),
    500,
  );
});

test("an XML file's own encoding is used, and a guess at one is said", () => {
  const gpx = Buffer.from(
    '<?xml version="1.0" encoding="windows-1251"?><gpx><wpt lat="1" lon="2"><name>\xcc\xe8\xf0</name></wpt></gpx>',
    "latin1",
  );
  expect(parseProblem(gpx).names).toEqual(["Мир"]);
  const guesses = [];
  parseProblem(Buffer.from("name,x,y\nK\xf6ln,1,2\n", "latin1"), {
    onRead: (reading) => guesses.push(...reading.guesses),
  });
  expect(guesses).toEqual([expect.stringContaining("Windows-1252")]);
});

test.each(["utf8", "latin1", "utf16le"])(
  "one accent, late in a long English table, is read right in %s",
  (encoding) => {
    const names = [
      ...Array.from({ length: 2000 }, (_, k) => `the other end of the station ${k}`),
      "João and the rest of the nation",
    ];
    const text = ["name,x,y", ...names.map((name, k) => `${name},${k},${k % 7}`)].join("\n");
    expect(parseProblem(Buffer.from(text, encoding)).names).toEqual(names);
  },
);

test("1 and 1.0 are one stop", () =>
  expect(parseProblem("from,to,km\n1,2.0,5\n2,3.0,6\n3,1.0,7\n").names).toEqual(["1", "2", "3"]));
