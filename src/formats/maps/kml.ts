import { InputError, printable } from "../../core/errors.ts";
import { linkedPart, type Zip } from "../containers/zip.ts";
import type { Records } from "../documents/document.ts";
import { type Field, fieldOf, Fields, fieldsIn } from "../documents/fields.ts";
import type { JsonObject } from "../items.ts";
import { decodeInput } from "../text/decode.ts";
import { addField, scanXml, type XmlElement, xmlText } from "./xml.ts";

const SHAPES = ["LineString", "LinearRing", "Polygon", "Model", "Track"];
/** How a placemark is drawn or seen, which says nothing of the stop. */
const LOOKS = /^(Style|StyleMap|styleUrl|LookAt|Camera|Region|Point|MultiGeometry|visibility|open|displayName)$/;

interface Placemark {
  fields: JsonObject;
  /** Longitude, latitude and perhaps altitude. */
  points: string[][];
  shapes: string[];
}

/** `within` are the elements between the placemark and this one. */
function note({ fields, points, shapes }: Placemark, element: XmlElement, within: readonly XmlElement[]): void {
  const { local, text, attributes, isOwn } = element;
  const outer = within.at(-1);
  if (text.trim() === "") {
    if (SHAPES.includes(local) && !within.some((each) => SHAPES.includes(each.local))) shapes.push(local);
  } else if (local === "coordinates" && outer?.local === "Point") {
    points.push(text.split(",").map((part) => part.trim()));
  } else if (![...within, element].some((each) => LOOKS.test(each.local) || SHAPES.includes(each.local))) {
    const stated = (local === "value" ? outer?.attributes : attributes)?.name?.value;
    addField(fields, stated ?? (isOwn && !outer ? local : `extension ${local}`), text);
  }
}

/** The placemarks of a KML file that are points, in whatever folders. In a KMZ, links to other parts are followed. */
export function kmlDocument(root: string, zip?: Zip, rootName = ""): Records {
  const layers = new Map([[rootName, root]]);
  const records: JsonObject[] = [];
  const points: string[][] = [];
  const entries: number[] = [];
  const others = new Set<string>();
  let placemark: Placemark = { fields: {}, points: [], shapes: [] };
  let placemarks = 0;
  const follow = (from: string, link: string): void => {
    const name = linkedPart(from, link).toLowerCase();
    if (layers.has(name)) return;
    const bytes = name.endsWith(".kml") ? zip?.read(name) : undefined;
    if (bytes) layers.set(name, xmlText(decodeInput(bytes)));
    else others.add("a link to another file");
  };
  for (const [name, text] of layers)
    scanXml(text, (element, around) => {
      const depth = around.findLastIndex(({ local }) => local === "Placemark");
      if (depth >= 0) return note(placemark, element, around.slice(depth + 1));
      if (element.local === "href" && around.at(-2)?.local === "NetworkLink") follow(name, element.text.trim());
      if (element.local !== "Placemark") return;
      placemarks++;
      for (const point of placemark.points) {
        records.push(placemark.fields);
        points.push(point);
        entries.push(placemarks);
      }
      for (const shape of placemark.shapes) others.add(shape);
      if (placemark.points.length + placemark.shapes.length === 0) others.add("no place");
      placemark = { fields: {}, points: [], shapes: [] };
    });
  const kinds = printable([...others].join(", "));
  if (points.length === 0) throw new InputError(`its KML holds no points${kinds && `, only ${kinds}`}`);
  const crowded = points.findIndex((point) => point.length > 3);
  if (crowded >= 0)
    throw new InputError(
      `placemark ${entries[crowded]} has more than three coordinates: write them with decimal points`,
    );
  const along = (heading: string, axis: number): Field =>
    fieldOf(
      heading,
      points.map((point) => point[axis]),
    );
  const fields = [along("lat", 1), along("lon", 0), ...fieldsIn(records)];
  const altitude = points.some((point) => point.length > 2) ? [along("altitude", 2)] : [];
  return {
    holds: "records",
    fields: new Fields(points.length, [...fields, ...altitude], (row) => entries[row]),
    layout: { roles: { lat: 0, lon: 1 } },
    warnings: [kinds !== "" && `what is not a point is left out: ${kinds}`],
  };
}
