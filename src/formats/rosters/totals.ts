// A few words on the rows of a group.
import { formatValue } from "../../core/text/notation.ts";
import { sumOf } from "../../plan/data.ts";

export type Total = (rows: readonly number[], group: number) => string;

export function sumText(heading: string, value: (row: number) => number): Total {
  return (rows) => `${heading} ${formatValue(sumOf(rows, value))}`;
}

/** Groups of different sizes are compared by their averages. */
export function sumAndMeanText(heading: string, value: (row: number) => number): Total {
  const meanOf = (rows: readonly number[]): number => Number((sumOf(rows, value) / (rows.length || 1)).toPrecision(4));
  return (rows, group) => `${sumText(heading, value)(rows, group)} (mean ${formatValue(meanOf(rows))})`;
}

export function countsText(heading: string, label: (row: number) => string): Total {
  return (rows) => {
    const labels = rows.map(label);
    const countOf = (each: string): number => labels.filter((other) => other === each).length;
    const worded = (each: string): string => (each === "yes" ? heading : each || `no ${heading}`);
    return [...new Set(labels)]
      .sort()
      .map((each) => `${countOf(each)} × ${worded(each)}`)
      .join(", ");
  };
}
