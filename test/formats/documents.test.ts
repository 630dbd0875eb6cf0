import { expect, test } from "vitest";
import { readProblem } from "../../src/formats/parse-problem.ts";

function read(content, options = {}) {
  const { problem, reading } = readProblem(typeof content === "string" ? content : JSON.stringify(content), options);
  return { ...problem, warnings: reading.warnings };
}

const point = (...coordinates) => ({ type: "Point", coordinates });
const feature = (geometry, properties = {}) => ({ type: "Feature", properties, geometry });
const inSystem = (name, ...points) => ({
  type: "FeatureCollection",
  crs: { properties: { name } },
  features: points.map((each) => feature(each)),
});
// prettier-ignore
const [PLACES, ROADS] = [[[2, 1], [4, 3]], [[0, 1, 2], [3, 0, 4], [5, 6, 0]]];
const STOPS = [{ lat: 2, lon: 1 }, { lat: 4, lon: 3 }]; // prettier-ignore

// prettier-ignore
test.each([
  ["a collection of geometries", feature({ type: "GeometryCollection", geometries: [point(1, 2), { type: "MultiPoint", coordinates: [[3, 4]] }] }), {}, { points: PLACES }],
  ["features without a place", [feature(null), feature(point(1, 2)), feature({ type: "Polygon", coordinates: [[]] })], {}, { n: 1 }, /no geometry, Polygon/],
  ["a feature that lacks its type", { type: "FeatureCollection", features: [feature(point(1, 2)), { geometry: point(3, 4) }] }, {}, { points: PLACES }],
  ["properties that look like coordinates", [feature(point(1, 2), { lat: 9, x: 9, y: 9 })], {}, { points: [[2, 1]] }],
  ["a crs in degrees", inSystem("urn:ogc:def:crs:OGC:1.3:CRS84", point(1, 2)), {}, { metric: "great-circle" }],
  ["a projected crs", inSystem("EPSG:28992", point(155000, 463000)), {}, { metric: "euclidean", points: [[155000, 463000]] }],
  ["an unknown crs", inSystem("EPSG:6668", point(139, 35)), {}, { metric: "great-circle" }, /taken to be in degrees/],
  ["stops by name as pairs", { A: [2, 1], B: [4, 3], C: [9, 9] }, {}, { names: ["A", "B", "C"], metric: "euclidean" }],
  ["stops within wrappers", { status: 1, data: { round: { stops: STOPS } } }, {}, { points: PLACES }],
  ["stops among other arrays", { tags: ["a"], vans: [{ load: 3 }], stops: STOPS }, {}, { points: PLACES }, /only "stops" is read, and not "vans"/],
  ["a depot beside the stops", { depot: { lat: 9, lon: 9 }, stops: STOPS }, {}, { n: 2 }, /not "depot"/],
  ["one of two lists", { a: STOPS, b: STOPS.slice(1) }, { instance: "b" }, { n: 1 }],
  ["columns as arrays", { name: ["A", "B"], lat: [2, 4], lon: [1, 3] }, {}, { points: PLACES, names: ["A", "B"] }],
  ["columns as pandas writes them", { lat: { A: 2, B: 4 }, lon: { A: 1, B: 3 } }, {}, { points: PLACES, names: ["A", "B"] }],
  ["pandas' split", { columns: ["lon", "lat"], index: [0, 1], data: [[1, 2], [3, 4]] }, {}, { points: PLACES }],
  ["coordinates as text", [{ lat: "2.0", lon: "1" }, { lat: "4°N", lon: "3°E" }], {}, { points: PLACES }],
  ["repeated ids and a stop called Total", [{ id: 1, name: "Sum", x: 0, y: 0 }, { id: 1, name: "Total", x: 1, y: 1 }], {}, { n: 2 }],
  ["names beside a matrix", { distance_matrix: ROADS, cities: ["A", "B", "C"], depot: 0 }, {}, { matrix: ROADS, names: ["A", "B", "C"] }],
  ["one of two matrices", { km: ROADS, minutes: ROADS.map((row) => row.map((leg) => 2 * leg)) }, { columns: "weight=km" }, { matrix: ROADS }],
  ["rows by name", { A: ROADS[0], B: ROADS[1], C: ROADS[2] }, {}, { matrix: ROADS, names: ["A", "B", "C"] }],
  ["half a matrix by name", { A: { B: 1, C: 2 }, B: { C: 3 } }, {}, { matrix: [[0, 1, 2], [1, 0, 3], [2, 3, 0]] }],
  ["a name in wide letters", [{ from: "A", to: "B", km: 1 }, { from: "A", to: "Ｃ", km: 2 }, { from: "B", to: "C", km: 3 }], {}, { n: 3 }, /differ only in case or form, and are taken for one stop/],
  ["half a matrix in rows", { distances: [[0], [1, 0], [2, 3, 0], [4, 5, 6, 0]] }, {}, { n: 4 }],
  ["pairs as objects", [{ from: "A", to: "B", km: 1 }, { from: "B", to: "C", km: null }, { from: "A", to: "C", km: 2 }], {}, { matrix: [[0, 1, 2], [1, 0, Infinity], [2, Infinity, 0]] }],
  ["a reply with a half of zeros", { code: "Ok", durations: [[0, 0, 0], [1, 0, 0], [2, 3, 0]] }, {}, { matrix: [[0, 0, 0], [1, 0, 0], [2, 3, 0]] }],
  ["cells in either letter style", { sourcesToTargets: ROADS.map((row) => row.map((leg) => ({ travel_time_in_seconds: leg, length_in_meters: 9 }))) }, { columns: "weight=travelTimeInSeconds" }, { matrix: ROADS }],
  ["wrapped cells, one without a route", { matrix: ROADS.map((row) => row.map((leg) => (leg === 6 ? { statusCode: 400 } : { statusCode: 200, response: { routeSummary: { lengthInMeters: leg } } }))) }, {}, { matrix: [ROADS[0], ROADS[1], [5, Infinity, 0]] }],
  ["listed cells that leave out each 0", [{ duration: "0s" }, { destinationIndex: 1, duration: "9.5s" }, { originIndex: 1, duration: "7s" }, { originIndex: 1, destinationIndex: 2, duration: "1s" }, { originIndex: 2, duration: "2s" }, { destinationIndex: 2, condition: "ROUTE_NOT_FOUND" }, { originIndex: 2, destinationIndex: 1, status: { code: 5 } }], {}, { matrix: [[0, 9.5, Infinity], [7, 0, 1], [2, Infinity, 0]] }],
  ["stops that spell their coordinates differently", [{ lat: 2, lon: 1 }, { Latitude: 4, lng: 3 }], {}, { points: PLACES }],
  ["objects of which a later one has more keys", [{ who: "a", p: 1, q: 2 }, { who: "b", p: 3, q: 4, note: "x" }, { who: "c", p: 9, q: 9 }], {}, { n: 3, names: ["a", "b", "c"] }],
  ["a prefixed GPX", '<g:gpx xmlns:g="urn:g" xmlns:é="urn:e"><g:wpt lat="2" lon="1"><é:name>no</é:name><g:name>B & B</g:name><é:größe/></g:wpt><é:wpt lat="9" lon="9"/></g:gpx>', {}, { n: 1, names: ["B & B"] }],
  ["a route beside a waypoint", '<gpx><wpt lat="9" lon="9"/><rte><rtept lat="2" lon="1"/><rtept lat="4" lon="3"/></rte></gpx>', { instance: "route" }, { points: PLACES }],
  ["KML in folders", '\n<?xml version="1.0"?><kml><Folder><name>no</name><Placemark><ExtendedData><Data name="Größe"><value>XL</value></Data></ExtendedData><MultiGeometry><Point><coordinates>\n1, 2\n</coordinates></Point><Point><coordinates>3,4,5</coordinates></Point></MultiGeometry></Placemark></Folder><Placemark><LineString><coordinates>1,2 3,4</coordinates></LineString></Placemark></kml>', { columns: "name=Größe" }, { points: PLACES, names: ["XL", "XL"] }, /left out: LineString/],
])("%s is read", (_, content, options, expected, warning?) =>
  expect(read(content, options)).toMatchObject({ ...expected, warnings: warning ? [expect.stringMatching(warning)] : [] }),
);

// prettier-ignore
test.each([
  [{ code: "Ok", durations: [[0, 1, 2], [1, 0, 3]] }, /not square: it has 2 rows/],
  [{ durations: [[5, 6, 7], [0, 1, 2], [1, 0, 3], [2, 3, 0]] }, /not square: it has 4 rows/],
  [{ code: "Ok", durations: [[0, 1], [1, 0]], sources: [{ location: [1, 2] }], destinations: [{ location: [3, 4] }] }, /sources are not its destinations/],
  [{ cells: [[{ km: 0 }, { km: 1 }], [{ status: "OK", minutes: 3 }, { km: 0 }]] }, /"km" and "minutes"/],
  [{ a: { lat: 1, lon: 2 }, b: { lat: 3, lon: 4 }, c: { note: "?" } }, /entry 3: expected a coordinate/],
  [{ code: "NoTable", message: "none" }, /routing server's error: "NoTable"/],
  [{ km: ROADS, minutes: ROADS }, /--columns weight=km or --columns weight=minutes/],
  [{ a: STOPS, b: STOPS }, /"a" and "b" could each be.*--instance/],
  ['{"A":{"x":1,"y":2},"B":{"x":3,"y":4},"A":{"x":5,"y":6}}', /a key occurs twice/],
  [{ title: "Round", vans: 3 }, /found an object with the keys "title", "vans".*what would do is GeoJSON/],
  ['["Oslo", "Rome"]', /found an array that begins with "Oslo"/],
  [[{ name: "Mill", address: "3 Mill Lane" }], /addresses need coordinates/],
  [[feature(null), feature(point(155000, 463000))], /^entry 2: a latitude/],
  ['<gpx><wpt lat="1"/></gpx>', /entry 1: expected a coordinate in lon, found nothing/],
  ['<gpx>\n<wpt lat="1" lon="2"></gpx>', /line 2: its XML is damaged/],
  ['<?xml version="1.0"?><osm/>', /XML of the kind "osm"/],
  ["<kml><Placemark><Point><coordinates>5,1,52,3</coordinates></Point></Placemark></kml>", /decimal points/],
])("%j is refused for its true cause", (content, message) => expect(() => read(content)).toThrow(message));
