import { escapeMarkup } from "../../core/text/markup.ts";
import type { GpxSource, Items } from "../items.ts";
import { wrapLongitude } from "../stops/degrees.ts";
import { type Route, stopsAlong } from "./route.ts";
import { solutionTable } from "./table.ts";

const OPENING_TAG = '<gpx version="1.1" creator="lambdaperm" xmlns="http://www.topografix.com/GPX/1/1">';
/** For the user's fields, which GPX has no elements for. */
const FIELDS_NAMESPACE = "urn:lambdaperm:fields";
const LONGITUDE = /(<(?:[^\s:>]+:)?(?:wpt|rtept|trkpt)\s[^>]*?\blon\s*=\s*["'])([^"']*)/g;

/** GPX has no exponents. */
const decimal = (degrees: number): string => (/e/.test(String(degrees)) ? degrees.toFixed(20) : String(degrees));

/** Line breaks and tabs are kept, as references. */
const escaped = (text: string): string =>
  text
    .split(/([\n\t])/)
    .map((part, k) => (k % 2 === 1 ? `&#${part.charCodeAt(0)};` : escapeMarkup(part)))
    .join("");

function pointElement({ tour, places }: Route, stop: number, prefix: string, tag: string, more = ""): string {
  const [lat, lon] = places[stop];
  const name = `<${prefix}name>${escaped(tour.names?.[stop] ?? String(stop + 1))}</${prefix}name>`;
  return `<${prefix}${tag} lat="${decimal(lat)}" lon="${decimal(wrapLongitude(lon))}">${name}${more}</${prefix}${tag}>`;
}

function newWaypoints(route: Route, solution: readonly number[], items?: Items): string[] {
  const [headings, ...rows] = solutionTable(route.tour, solution, items).map((row) => row.map(String));
  const others = [...headings.keys()].filter(
    (column) => !["position", "item", "name", "lat", "lon"].includes(headings[column]),
  );
  return solution.map((stop, k) => {
    const fields = others
      .filter((column) => rows[k][column] !== "")
      .map(
        (column) =>
          `<field xmlns="${FIELDS_NAMESPACE}" name="${escaped(headings[column])}">${escaped(rows[k][column])}</field>`,
      );
    return pointElement(route, stop, "", "wpt", fields.length > 0 ? `<extensions>${fields.join("")}</extensions>` : "");
  });
}

/** GPX's longitudes stop short of 180. */
function withinRange(piece: string): string {
  return piece.replace(LONGITUDE, (all, start: string, text: string) => {
    const wrapped = wrapLongitude(Number(text));
    return Math.abs(wrapped - Number(text)) > 0 ? start + decimal(wrapped) : all;
  });
}

/** The stops in order, as waypoints and as a route. What a GPX file held comes back as it was. */
export function toGpx(route: Route, solution: readonly number[], items?: Items): string {
  const source = items?.gpx;
  const { openingTag = OPENING_TAG, prefix = "", before = [], after = [] }: Partial<GpxSource> = source ?? {};
  const waypoints = source
    ? solution.map((stop) => withinRange(source.waypointOf(stop)))
    : newWaypoints(route, solution, items);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    openingTag,
    ...before.map(withinRange),
    waypoints.join("\n"),
    `<${prefix}rte><${prefix}name>${escaped(route.tour.name)}</${prefix}name><${prefix}src>lambdaperm</${prefix}src>`,
    stopsAlong(route, solution)
      .map((stop) => pointElement(route, stop, prefix, "rtept"))
      .join("\n"),
    `</${prefix}rte>`,
    ...after.map(withinRange),
    `</${prefix}gpx>\n`,
  ].join("\n");
}
