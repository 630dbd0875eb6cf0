import { expect, test } from "vitest";
import { parseProblem } from "../../src/entries/index.ts";

function read(text, options = {}) {
  const warnings = [];
  return { ...parseProblem(text, { ...options, onNotice: (warning) => warnings.push(warning) }), warnings };
}

const NONE = Infinity;

// prettier-ignore
test.each([
  ["0,0,0\n1,0,0\n2,3,0", { format: "matrix" }, { matrix: [[0, 1, 2], [1, 0, 3], [2, 3, 0]] }, /all zeros.*--no-mirror/],
  ["0,0,0\n1,0,0\n2,3,0", { format: "matrix", mirror: false }, { matrix: [[0, 0, 0], [1, 0, 0], [2, 3, 0]] }],
  [",A,B,C\nA,0,1,2\nB,NA,0,3\nC,NA,NA,0", {}, { matrix: [[0, 1, 2], [1, 0, 3], [2, 3, 0]] }, /all missing.*--no-mirror/],
  [",A,B,C\nA,0,1,2\nB,NA,0,3\nC,NA,NA,0", { mirror: false }, { matrix: [[0, 1, 2], [NONE, 0, 3], [NONE, NONE, 0]] }],
  ["from,to,km\nA,B,0\nA,C,0\nB,C,0\nB,A,1\nC,A,2\nC,B,3", {}, { matrix: [[0, 0, 0], [1, 0, 0], [2, 3, 0]] }],
  ["from,to,km\nA,B,1\nB,C,2\nC,A,3", { mirror: false }, { matrix: [[0, 1, NONE], [NONE, 0, 2], [3, NONE, 0]] }, /no road: 3/],
  ["from,to,km\nab,C,1\nAB,D,2\nC,D,3", {}, { names: ["AB", "C", "D"] }, /"ab" and "AB".*one stop/],
  ["from,to,km\na,A,1\nA,B,2\nB,a,3", {}, { names: ["a", "A", "B"] }, /"a" and "A".*two stops/],
  ["101,205,307\n0,1,2\n1,0,3\n2,3,0", {}, { n: 3, names: ["101", "205", "307"] }, /line 1 is taken for the ids/],
  [",a,b,c\na,9999,10,9000\nb,10,9999,5\nc,90,5,9999", {}, { n: 3 }],
  ["4\n9999 90 2 3\n4 9999 70 6\n7 8 9999 90\n80 2 3 9999", {}, { type: "tsp" }],
])("%j with %j keeps its numbers, or warns", (text, options, expected, warning?) =>
  expect(read(text, options)).toMatchObject({ ...expected, warnings: warning ? [expect.stringMatching(warning)] : [] }),
);

test.each([
  ["50,40,1,7\n0,1,9,3\n9,0,1,3\n2,9,0,3\n5,5,5,0", {}, /not square.*4 columns.*has 5/],
  ["start,50,40,1,7\nA,0,1,9,3\nB,9,0,1,3\nC,2,9,0,3\nD,5,5,5,0", {}, /not square/],
  ["from,A,B,C\nstart,1,2,3\nA,0,1,9\nB,9,0,1\nC,2,9,0", {}, /not square/],
  [",A,B,C\nA,0\nB,1,0\nC,2,3,0", { mirror: false }, /one half of the matrix is empty/],
  [";A;B;C\nA;0;1 200;1 300\nB;1 200;0;1 400\nC;1 300;1 400;0", {}, /line 2: "1 200" has a thousands separator/],
  ['from,to,m\nA,B,"1,200,000"\nB,C,"1,300,000"', {}, /line 2: .*thousands separator/],
])("%j with %j is refused for its true cause", (text, options, message) =>
  expect(() => read(text, options)).toThrow(message),
);

test.each([
  [`45°31'12"N`, `122°40'48"W`],
  ["45° 31′ 12″ N", "122° 40′ 48″ W"],
  ["N 45° 31.2'", "W 122° 40.8'"],
  ["45 31 12 N", "122 40 48 W"],
  ["45:31:12", "-122:40:48"],
  ["45,52°", "−122,68°"],
  ["45.52N", "122.68W"],
])("%s and %s are degrees", (lat, lon) => {
  const [point] = read(`name;lat;lon\nA;${lat};${lon}`).points;
  expect(point).toEqual([expect.closeTo(45.52, 10), expect.closeTo(-122.68, 10)]);
});

// prettier-ignore
test.each([
  [`name,lat lon\nA,0°30'0"S 0°15'0"E`, { points: [[-0.5, 0.25]] }],
  ["x,y,lat,lon\n5,52,52,5\n4,51,51,4", { metric: "great-circle", points: [[52, 5], [51, 4]] }],
  ["postcode,seen,who,lat,lon\n1011 AB,2025-01-02,Ann,1,2\n1012 CD,2025-01-03,Bob,3,4", { names: ["Ann", "Bob"] }],
  ["code,stop_name,lat,lon\nS1,Mill,1,2\nS2,Mill,1,3\nS3,Dock,3,4", { names: ["Mill", "Mill", "Dock"] }],
    ["Place,lat,lon,Address\nHotel,1,2,1 High St\nMill,1,3,2 Low St\nHotel,3,4,3 Sea Rd", { names: ["Hotel", "Mill", "Hotel"] }],
  ["What,lat,lon,Notes\nHotel,1,2,check in\nMill,1,3,lunch\nHotel,3,4,dinner", { names: ["Hotel", "Mill", "Hotel"] }],
  ["lat,lon,Notes\n1,2,check in\n1,3,lunch", { names: ["check in", "lunch"] }],
  ["name,lat,lon\nShell,48.81,2.31\nEsso,48.87,2.39\nTotal,48.89,2.28", { n: 3 }, /"Total", is taken for a stop/],
["from,to,km,\nA,B,1,\nB,C,2,ferry\nA,C,3,", { n: 3 }],
])("%j is read", (text, expected, warning?) =>
  expect(read(text)).toMatchObject({ ...expected, warnings: warning ? [expect.stringMatching(warning)] : [] }),
);

test.each([
  ["lat,lon\n45°61'N,1°E", /minutes and seconds lie below 60/],
  ["52.1012,5.12\n51.9234,4.48\n52.52,6.0901", /look like degrees/],
  ["lat,lon\n45°E,1°N", /stands where a latitude is due/],
  ["lat,lon\n-45°S,1°E", /direction twice/],
  ["name,x,y,\nA,1,2,\nB,3,5,4,", /line 3: expected 3 cells/],
  ["name,street,no,zip\nA,Mill Lane,3,1011\nB,Dock Lane,4,1012", /addresses need coordinates/],
])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));

test("latitude and longitude 0 are a place like any other among places around them", () => {
  expect(read("lat,lon\n0,0\n10,10\n20,0\n30,30")).toMatchObject({ n: 4, warnings: [] });
});

test("a single column headed LatLng holds degrees", () => {
  expect(parseProblem("LatLng\n59.91, 10.75\n59.93, 10.72\n")).toMatchObject({
    metric: "great-circle",
    points: [
      [59.91, 10.75],
      [59.93, 10.72],
    ],
  });
});

// prettier-ignore
test.each([
  [",a,b,c\na,100,10,90\nb,10,100,5\nc,90,5,100", /similarities.*--format matrix/, { format: "matrix" }],
  [",a,b,c\na,40,10,9\nb,10,17,5\nc,9,5,12", /similarities.*--format matrix/, { format: "matrix" }],
  ["4\n0 90 2 3\n4 0 70 6\n7 8 0 90\n80 2 3 0", /--format matrix or --format lolib/, { format: "lolib" }],
  ["x,y,gps_lat,gps_lon\n500,20,52,5\n400,10,51,4", /"x", "y" and "gps_lat", "gps_lon".*--columns/, { columns: "x=x,y=y" }],
  ["lat,lon\n52,5\n0,0\n51,4\n53,6", /line 3 is at latitude 0.*--metric great-circle/, { metric: "great-circle" }],
])("%j may be another problem than it seems, and is refused until a flag settles it", (text, message, options) => {
  expect(() => read(text)).toThrow(message);
  expect(read(text, options).warnings).toEqual([]);
});

test("pairs without headings need their format", () => {
  expect(() => read("A,B,1\nA,C,2\nB,C,3")).toThrow(/--format pairs/);
  expect(read("A,B,1\nA,C,2\nB,C,3", { format: "pairs" }).matrix[2]).toEqual([2, 3, 0]);
});
