import type { Matrix } from "../problems/matrix.ts";

export type JsonObject = Record<string, unknown>;

/** Goes before `position` and `item` where the user has properties of those names. */
export const OWN_PREFIX = "lambdaperm_";

export interface GeoJsonSource {
  /** The collection's members other than its features. */
  members: JsonObject;
  /** All but the line of an earlier tour, whether or not they hold stops. */
  features: JsonObject[];
  /** For each stop, the index of its feature. */
  featureOf: number[];
  /** Whether lambdaperm wrote it, so that `position` and `item` are not the user's. */
  isOwn: boolean;
}

/** As pieces of the file's text. */
export interface GpxSource {
  openingTag: string;
  /** Of the root's name, with its colon. */
  prefix: string;
  /** What stands before the waypoints, and after them. */
  before: string[];
  after: string[];
  waypointOf(stop: number): string;
}

/** What a file says of each item, kept for the output. */
export interface Items {
  headings: string[];
  /** One for each heading. */
  cellsOf(item: number): string[];
  /** Between the cells, where the file is a table. */
  delimiter?: string;
  /** With its types and nesting, where the file has those. */
  recordOf?(item: number): JsonObject;
  /** Latitude and longitude, where the stops of a matrix have them. */
  places?: Matrix;
  geoJson?: GeoJsonSource;
  gpx?: GpxSource;
}
