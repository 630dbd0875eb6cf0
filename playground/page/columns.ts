import { sameHeading } from "../../src/formats/columns.ts";

/** What a roster knows each column by: its heading, or its position from 1 where that is empty or repeated. */
export function columnKeys(headings: readonly string[]): string[] {
  const isUnique = (heading: string): boolean => headings.filter((other) => sameHeading(other, heading)).length === 1;
  return headings.map((heading, column) => (heading !== "" && isUnique(heading) ? heading : String(column + 1)));
}
