// Writers of problems in the layouts that people and their programs use. Each returns a file's text.
import { range } from "./instances.ts";

export const DIALECTS = [
  { delimiter: ",", decimal: "." },
  { delimiter: ", ", decimal: "." },
  { delimiter: "\t", decimal: "." },
  { delimiter: ";", decimal: "," },
  { delimiter: " ", decimal: "." },
  { delimiter: "|", decimal: "." },
];

export function written(rows, { delimiter, decimal }) {
  const cell = (value) => {
    if (typeof value === "number") return String(value).replace(".", decimal);
    return /[\s,;"|]/.test(value) || (value === "" && delimiter === " ") ? `"${value.replaceAll('"', '""')}"` : value;
  };
  return rows.map((row) => `${row.map(cell).join(delimiter)}\n`).join("");
}

const indexed = (rows, first) => rows.map((row, k) => [k + first, ...row]);
const named = (rows, names) => rows.map((row, k) => [names[k], ...row]);
const swapped = (points) => points.map(([a, b]) => [b, a]);

export const PLANAR = {
  bare: (points) => points,
  "counted first": (points) => [[points.length], ...points],
  numbered: (points) => indexed(points, 1),
  "with names": (points, names) => named(points, names),
  headed: (points, names) => [["Y (m)", "X (m)", "Label"], ...swapped(points).map((row, k) => [...row, names[k]])],
  "headed among other numbers": (points) => [
    ["node_id", "pos_x", "pos_y", "demand"],
    ...indexed(
      points.map((point) => [...point, 7]),
      1,
    ),
  ],
  "by pandas": (points) => [["", 0, 1], ...indexed(points, 0)],
  "by pandas without an index": (points) => [[0, 1], ...points],
  "by R": (points, names) => [["x", "y"], ...named(points, names)],
};

export const ON_GLOBE = {
  GTFS: (points, names) => [["stop_id", "stop_name", "stop_lat", "stop_lon"], ...indexed(named(points, names), 500)],
  "longitude first": (points, names) => [["Site", "GeoLongitude", "GeoLatitude"], ...named(swapped(points), names)],
  Spanish: (points, names) => [["Nombre", "Latitud", "Longitud"], ...named(points, names)],
  "in one cell": (points, names) => [
    ["name", "lon/lat"],
    ...points.map(([lat, lon], k) => [names[k], `(${lon}, ${lat})`]),
  ],
};

const xml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export const DOCUMENTS = {
  GeoJSON: (points, names) =>
    JSON.stringify(
      {
        type: "FeatureCollection",
        features: swapped(points).map((coordinates, k) => ({
          type: "Feature",
          properties: { title: names[k] },
          geometry: { type: "Point", coordinates },
        })),
      },
      null,
      1,
    ),
  GPX: (points, names) =>
    `<gpx>${points.map(([lat, lon], k) => `<wpt lon='${lon}' lat="${lat}"><name>${xml(names[k])}</name></wpt>`).join("\n")}</gpx>`,
  "nested objects": (points, names) =>
    JSON.stringify({ stops: points.map(([lat, lng], k) => ({ name: names[k], location: { lng, lat } })) }),
};

const blanked = (matrix, keep, filler = "") =>
  matrix.map((row, i) => row.map((entry, j) => (keep(i, j) ? entry : filler)));
const labelled = (rows, names, corner = "") => [[corner, ...names], ...named(rows, names)];
const legs = (matrix, names, keep) =>
  matrix.flatMap((row, i) => row.flatMap((entry, j) => (keep(i, j) ? [[names[i], names[j], entry]] : [])));

export const WHOLE = {
  bare: (matrix) => matrix,
  "counted first": (matrix) => [[matrix.length], ...matrix],
  labelled: (matrix, names) => labelled(matrix, names, "from\\to"),
  "labelled above": (matrix, names) => [names, ...matrix],
  "labelled beside": (matrix, names) => named(matrix, names),
  "with an empty diagonal": (matrix, names) =>
    labelled(
      blanked(matrix, (i, j) => i !== j),
      names,
    ),
  "bare with an empty diagonal": (matrix) => blanked(matrix, (i, j) => i !== j),
  "with dashes": (matrix) => blanked(matrix, (i, j) => i !== j, "-"),
  "by pandas": (matrix) => labelled(matrix, range(matrix.length)),
  "by pandas without an index": (matrix) => [range(matrix.length), ...matrix],
  "by pandas without headings": (matrix) => indexed(matrix, 0),
  "by pandas with names": (matrix, names) => [["", ...names], ...indexed(matrix, 0)],
  "by R": (matrix) => [["", ...range(matrix.length).map((k) => `V${k + 1}`)], ...indexed(matrix, 1)],
  "by R without a corner": (matrix, names) => [names, ...named(matrix, names)],
  "with 0 in the corner": (matrix) =>
    labelled(
      matrix,
      range(matrix.length).map((k) => k + 1),
      0,
    ),
  "a row for each leg": (matrix, names) => [["origin", "destination", "km"], ...legs(matrix, names, (i, j) => i !== j)],
};

export const HALVES = {
  lower: (matrix, names) =>
    labelled(
      blanked(matrix, (i, j) => j <= i),
      names,
    ),
  upper: (matrix, names) =>
    labelled(
      blanked(matrix, (i, j) => j >= i),
      names,
    ),
  "strictly lower": (matrix, names) =>
    labelled(
      blanked(matrix, (i, j) => j < i),
      names,
    ),
  "strictly upper": (matrix, names) =>
    labelled(
      blanked(matrix, (i, j) => j > i),
      names,
    ),
  "bare lower": (matrix) => matrix.map((row, i) => row.slice(0, i + 1)),
  "bare strictly lower": (matrix) => matrix.map((row, i) => row.slice(0, i)),
  "bare strictly upper": (matrix) => blanked(matrix, (i, j) => j > i),
  ragged: (matrix) => matrix.map((row, i) => row.slice(i)),
  "strictly ragged": (matrix) => matrix.map((row, i) => row.slice(i + 1)),
  "a mileage chart": (matrix, names) => [
    ["", ...names.slice(0, -1)],
    ...named(
      matrix.map((row, i) => row.slice(0, i)),
      names,
    ).slice(1),
  ],
  "filled with NA": (matrix, names) =>
    labelled(
      blanked(matrix, (i, j) => j <= i, "NA"),
      names,
    ),
  "filled with zeros": (matrix) => blanked(matrix, (i, j) => j > i, 0),
  "a row for each pair": (matrix, names) => [["from", "to", "cost"], ...legs(matrix, names, (i, j) => j > i)],
};

const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));
const serial = (prefix, count) => range(count).map((k) => `${prefix}${k + 1}`);

export const SHOPS = {
  "jobs by machines": (times) => [["job", ...serial("M", times[0].length)], ...named(times, serial("J", times.length))],
  "numbered jobs": (times) => [["Job", ...serial("Machine ", times[0].length)], ...indexed(times, 1)],
  "machines alone": (times) => [serial("machine_", times[0].length), ...times],
  "machines by jobs": (times) => [
    ["machine", ...serial("J", times.length)],
    ...named(transposed(times), serial("M", times[0].length)),
  ],
  "pairs from 0": (times) => [
    [times.length, times[0].length],
    ...times.map((row) => row.flatMap((time, k) => [k, time])),
  ],
  "pairs from 1": (times) => [
    [times.length, times[0].length],
    ...times.map((row) => row.flatMap((time, k) => [k + 1, time])),
  ],
  "Taillard's": (times) => [[times.length, times[0].length], ...transposed(times)],
};
