// Tables as --out writes them: position, item, perhaps a name and coordinates, and then the user's own columns.
import type { Headed } from "../columns.ts";

export const OWN_COLUMNS = 2;

export function hasOwnHeadings(headings: readonly string[]): boolean {
  return headings[0] === "position" && headings[1] === "item";
}

/** The coordinates that the tour was made with, whatever other pairs follow them. */
export function ownAxes(headings: readonly string[]): Headed["roles"] | undefined {
  if (!hasOwnHeadings(headings)) return undefined;
  const first = headings[OWN_COLUMNS] === "name" ? OWN_COLUMNS + 1 : OWN_COLUMNS;
  const axes = [
    ["lat", "lon"],
    ["x", "y", "z"],
    ["x", "y"],
  ].find((some) => some.every((axis, k) => headings[first + k] === axis));
  return axes && Object.fromEntries(axes.map((axis, k) => [axis, first + k]));
}
