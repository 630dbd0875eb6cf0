// Tables as --out writes them: position, item, perhaps a name and coordinates, and then the user's own columns.
import type { Headed } from "../columns.ts";

export const OWN_COLUMNS = 2;

export function hasOwnHeadings(headings: readonly string[]): boolean {
  return headings[0] === "position" && headings[1] === "item";
}

/** The degrees that were added for a table's own, which follow them in some other form. */
export function ownAxes(headings: readonly string[]): Headed["roles"] | undefined {
  const lat = headings[OWN_COLUMNS] === "name" ? OWN_COLUMNS + 1 : OWN_COLUMNS;
  return hasOwnHeadings(headings) && headings[lat] === "lat" && headings[lat + 1] === "lon"
    ? { lat, lon: lat + 1 }
    : undefined;
}
