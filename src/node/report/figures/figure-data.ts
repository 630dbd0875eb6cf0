/** The numbers that a figure shows, as a table with a heading. */
export type FigureData = (string | number)[][];

export interface SeriesData {
  label: string;
  points: readonly { x: string | number; y: number; low?: number | undefined; high?: number | undefined }[];
}

/** A column's name that pgfplots takes as it is. */
export const columnName = (text: string): string => text.replace(/[^\w.]+/g, "_").replace(/^_|_$/g, "") || "column";

/** pgfplots passes over a `nan`. */
export function figureCell(value: string | number | undefined): string | number {
  if (typeof value === "string") return value;
  return value !== undefined && Number.isFinite(value) ? Number(value.toPrecision(12)) : "nan";
}

/** A row for each x, and a column for each series, with two more for its interval if any has one. */
export function seriesData(xName: string, series: readonly SeriesData[]): FigureData {
  const all = series.flatMap(({ points }) => points);
  const parts = all.some(({ low }) => low !== undefined) ? (["y", "low", "high"] as const) : (["y"] as const);
  const names = series.map(({ label }) => columnName(label));
  const heading = names.flatMap((name, k) => {
    const unique = names.indexOf(name) === k ? name : `${name}_${k + 1}`;
    return parts.map((part) => (part === "y" ? unique : `${unique}_${part}`));
  });
  const places = [...new Set(all.map(({ x }) => x))].sort((a, b) => Number(a) - Number(b) || 0);
  const rows = places.map((x) => [
    x,
    ...series.flatMap(({ points }) => parts.map((part) => points.find((point) => point.x === x)?.[part])),
  ]);
  return [[columnName(xName), ...heading], ...rows.map((row) => row.map(figureCell))];
}
