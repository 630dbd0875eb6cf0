import { InputError, quote } from "../../core/errors.ts";
import type { Records } from "../documents/document.ts";
import { Fields, fieldsIn } from "../documents/fields.ts";
import { unsettled } from "../faults.ts";
import type { GpxSource, JsonObject } from "../items.ts";
import type { Hints } from "../reading.ts";
import { cure } from "../remarks.ts";
import { addField, scanXml, type XmlElement } from "./xml.ts";

/** Points, with the start and the end of each in the text side by side. */
interface Points {
  records: JsonObject[];
  bounds: number[];
}

interface Outline {
  root?: XmlElement;
  waypoints: Points;
  routePoints: Points;
  /** The root's other children, but for a route that lambdaperm wrote. */
  others: XmlElement[];
}

const LATER = ["rte", "trk", "extensions"];

/** Where the waypoint or the point of a route stands among the elements around one, or is that one. */
function pointDepth(element: XmlElement, around: readonly XmlElement[]): number | undefined {
  const is = (depth: number, local: string): boolean => {
    const candidate = depth === around.length ? element : around[depth];
    return candidate?.isOwn && candidate.local === local;
  };
  if (is(1, "wpt")) return 1;
  return is(1, "rte") && is(2, "rtept") ? 2 : undefined;
}

function noteField(
  fields: JsonObject,
  { local, isOwn, attributes, text, hasChildren }: XmlElement,
  isDirect: boolean,
): void {
  if (attributes.href) addField(fields, local, attributes.href.value);
  if (hasChildren || text.trim() === "") return;
  // A field within an extension must not pass for the waypoint's own.
  const key = attributes.name?.value ?? (isOwn && isDirect ? local : `extension ${local}`);
  addField(fields, key, text);
}

function outlineOf(text: string): Outline {
  const outline: Outline = {
    waypoints: { records: [], bounds: [] },
    routePoints: { records: [], bounds: [] },
    others: [],
  };
  let fields: JsonObject = { lat: "", lon: "" };
  let isOwnRoute = false;
  scanXml(text, (element, around) => {
    const depth = pointDepth(element, around);
    const { local, attributes, start, end } = element;
    if (depth === around.length) {
      const { records, bounds } = depth === 1 ? outline.waypoints : outline.routePoints;
      fields.lat = attributes.lat?.value;
      fields.lon = attributes.lon?.value;
      records.push(fields);
      bounds.push(start, end);
      fields = { lat: "", lon: "" };
    } else if (depth !== undefined) noteField(fields, element, around.length === depth + 1);
    else if (around.length === 0) outline.root = element;
    else if (around.length === 2) isOwnRoute ||= local === "src" && element.text === "lambdaperm";
    else if (around.length === 1) {
      // Release 0.2.0 signed only the file.
      isOwnRoute ||=
        around[0].attributes.creator?.value === "lambdaperm" && !outline.others.some((other) => other.local === "rte");
      if (local !== "rte" || !isOwnRoute) outline.others.push(element);
      isOwnRoute = false;
    }
  });
  return outline;
}

function sourceOf(text: string, { root, others, waypoints }: Outline, stops: Points): GpxSource {
  const pieceOf = ({ bounds }: Points, point: number): string => text.slice(bounds[2 * point], bounds[2 * point + 1]);
  const unused = stops === waypoints ? [] : waypoints.records.map((_, point) => pieceOf(waypoints, point));
  const piecesOf = (isLater: boolean): string[] =>
    others.filter(({ local }) => LATER.includes(local) === isLater).map(({ start, end }) => text.slice(start, end));
  return {
    openingTag: text.slice(root?.start, root?.contentStart),
    prefix: root?.name.slice(0, -"gpx".length) ?? "",
    before: piecesOf(false).concat(unused),
    after: piecesOf(true),
    waypointOf: (stop) => pieceOf(stops, stop).replace(/^(<(?:[^\s:>]+:)?)rtept|rtept(?=\s*>$)/g, "$1wpt"),
  };
}

/** The waypoints of a GPX file; or where it has none, or `--instance route` says so, the points of its routes. */
export function gpxDocument(text: string, { instance }: Hints): Records {
  const outline = outlineOf(text);
  const { waypoints, routePoints } = outline;
  const byRoute = instance === "route" || (instance !== "waypoints" && waypoints.records.length === 0);
  const points = byRoute ? routePoints : waypoints;
  const { records } = points;
  if (records.length === 0)
    throw new InputError(
      instance
        ? `its GPX has no instance ${quote(instance)}`
        : "its GPX holds no waypoints and no route; a track is not a list of stops",
    );
  const placeOf = ({ lat, lon }: JsonObject): string => `${Number(lat)} ${(Number(lon) + 180) % 360}`;
  const onRoutes = byRoute ? [] : routePoints.records;
  const known = new Set(onRoutes.length > 0 ? records.map(placeOf) : []);
  const leftOut = onRoutes.filter((record) => !known.has(placeOf(record))).length;
  return {
    holds: "records",
    fields: new Fields(records.length, fieldsIn(records)),
    layout: { roles: { lat: 0, lon: 1 } },
    kept: { gpx: sourceOf(text, outline, points) },
    instance: instance === "route" || instance === "waypoints" ? instance : undefined,
    doubts: [
      leftOut > 0 &&
        instance !== "waypoints" &&
        unsettled(
          `it has waypoints, ${records.length} in all, and ${leftOut} other points on its routes`,
          cure("instance", "waypoints"),
          cure("instance", "route"),
        ),
    ],
  };
}
