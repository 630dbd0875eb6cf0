import { View } from "../local-search/sites.portable.ts";

/** Finds what is near a site. */
export abstract class Finder {
  /** A rough count of the work since the caller last took it. */
  work: number = 0;

  /** Does a bounded piece of preparation. Returns whether it is ready. */
  abstract prepare(): boolean;
  /** Writes up to `count` sites that a good tour might join to this one, but never the free one. Returns how many. */
  abstract neighbours(site: i32, view: View, found: Ints, count: i32): i32;
  /** The nearest site, other than itself and `except`, that has not been closed for this view; or −1. */
  abstract nearestOpen(site: i32, view: View, except: i32): i32;
  abstract close(site: i32, view: View): void;
}
