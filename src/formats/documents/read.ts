import { checkInteger } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { readBestFit, tableFits } from "../choose.ts";
import { columnCalled } from "../columns.ts";
import { inUnit } from "../faults.ts";
import type { Hints, Read } from "../reading.ts";
import { coordinateLayout, namesAxes, namesCoordinates } from "../stops/columns.ts";
import { type PointLayout, tourOfPoints } from "../stops/coordinates.ts";
import { mirrorFilledHalf, tourOfDistances, tourOfLegs } from "../stops/distances.ts";
import { nameColumn } from "../stops/names.ts";
import { tableOf, tableOfFields } from "./as-table.ts";
import { type Distances, type Document, type Records, withNotes } from "./document.ts";

function layoutOf({ fields, layout, naming }: Records, { columns }: Hints): PointLayout {
  const { headings } = fields;
  const sample = fields.sample();
  const byHand = Object.fromEntries(
    Object.entries(columns).map(([role, column]) => [role, columnCalled(String(column).trim(), headings)]),
  );
  const found = namesAxes(columns) ? { roles: byHand } : (layout ?? coordinateLayout(headings, sample));
  const name =
    byHand.name ??
    nameColumn(
      { headings: headings.slice(0, naming), roles: found.roles },
      sample.map((cells) => cells.slice(0, naming)),
    );
  return { ...found, headings, roles: { ...found.roles, name } };
}

function readPlaces(records: Records, hints: Hints): Read {
  const { fields, kept } = records;
  checkInteger("the number of points", fields.count, 1, LIMITS.points);
  const stops = Int32Array.from({ length: fields.count }, (_, row) => row);
  const found = inUnit("entry", 0, () => tourOfPoints(fields, stops, layoutOf(records, hints), hints));
  return { ...found, format: "points", items: { ...fields.items(), ...kept } };
}

function readRecords(records: Records, hints: Hints): Read {
  const { format = "points", columns } = hints;
  const holdsPlaces = records.layout ?? (namesAxes(columns) || namesCoordinates(records.fields.headings));
  if (holdsPlaces && format === "points" && !("from" in columns || "weight" in columns))
    return readPlaces(records, hints);
  // Its keys may be those of pairs or of a flow shop, as a table's headings may.
  return inUnit("entry", 1, () => readBestFit(tableFits(tableOfFields(records.fields), hints), hints));
}

function readDistances({ matrix, form, names, display, items }: Distances, hints: Hints): Read {
  if ((hints.format ?? "matrix") !== "matrix")
    throw new InputError(`it holds a matrix of distances, and not ${hints.format}`);
  if (form === "legs") return { ...tourOfLegs(matrix, names ?? [], hints), format: "matrix" };
  const mirrored = form === "matrix" && mirrorFilledHalf(matrix, hints);
  const found = tourOfDistances(matrix, { names, display }, hints);
  return withNotes({ ...found, format: "matrix", items }, { warnings: [mirrored] });
}

function readContent(document: Document, hints: Hints): Read {
  if (document.holds === "records") return readRecords(document, hints);
  if (document.holds === "distances") return readDistances(document, hints);
  return inUnit("entry", 0, () => readBestFit(tableFits(tableOf(document.rows), hints), hints));
}

export function readDocument(document: Document, hints: Hints): Read {
  const { guesses, warnings, doubts, unit, instance } = document;
  return withNotes(readContent(document, hints), { guesses, warnings, doubts, unit, instance });
}
