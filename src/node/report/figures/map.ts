import * as Plot from "@observablehq/plot";
import { extentOf } from "../../../core/extent.ts";
import { labelsThatFit } from "../../../core/text/labels.ts";
import { xmlSafe } from "../../../core/text/markup.ts";
import { piecesOf, type PlanarPoints } from "../../../problems/tsp/planar.ts";
import { type Drawing, plot, styleOf } from "./svg.ts";

const MOST_DOTS = 2000;
const MOST_NAMES = 60;

/** Stops, and a line of its own colour along each trip through them. */
export function mapOf(
  { points: stops, period }: PlanarPoints,
  trips: readonly (readonly number[])[],
  names: readonly string[] | undefined,
  height: number,
): Drawing {
  const lines = trips.map((trip) =>
    piecesOf(
      trip.map((stop) => stops[stop]),
      period,
    ),
  );
  const drawn = stops.concat(lines.flat(2));
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extentOf(drawn.map((place) => place[axis])));
  // Both axes get one scale, so the map is not stretched.
  const reach = 0.5 * Math.max(right - left, top - bottom) || 1;
  const around = (low: number, high: number): Plot.ScaleOptions => ({
    axis: null,
    domain: [(low + high) / 2 - reach, (low + high) / 2 + reach],
  });
  const pixels = (height - 48) / (2 * reach);
  const labels = (names && stops.length <= MOST_NAMES ? stops : []).map(([x, y], k) => {
    const text = xmlSafe(names?.[k].slice(0, 30) ?? "");
    const width = 5.6 * text.length;
    return { text, x, y, left: x * pixels - width / 2, bottom: y * pixels, width, height: 11 };
  });
  const few = stops.length <= MOST_DOTS;
  return plot({
    width: height + 40,
    height: height,
    marginLeft: 44,
    marginRight: 44,
    marginTop: 20,
    marginBottom: 28,
    x: around(left, right),
    y: around(bottom, top),
    marks: [
      ...lines.flatMap((pieces, k) =>
        pieces.map((piece) => Plot.line(piece, { stroke: styleOf(k).colour, strokeWidth: few ? 1.4 : 0.3 })),
      ),
      few ? Plot.dot(stops, { r: stops.length > 200 ? 1.2 : 2.5, fill: "#111" }) : null,
      Plot.text(labelsThatFit(labels), { x: "x", y: "y", text: "text", dy: -9, fontSize: 10 }),
    ],
  });
}
