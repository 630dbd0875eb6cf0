// Draws the stops and the trips through them.
import { piecesOf } from "../../src/problems/tsp/planar.ts";
import { colour, seriesColour } from "../page/dom.ts";
import { drawCoast } from "./coast.ts";
import { placeLabels } from "./labels.ts";
import type { Pixel, Viewport } from "./viewport.ts";

const MOST_DOTS = 3000;
const MOST_NAMES = 200;
/** In pixels. A shorter leg gets no arrow. */
const SHORTEST_ARROWED = 22;
/** In pixels. Stroking a longer tangle would take more than a frame. */
const MOST_STROKED = 1e6;

type Pen = CanvasRenderingContext2D;

export interface Scene {
  trips: readonly (readonly number[])[];
  open: boolean;
  nameOf(stop: number): string;
  selected: number | undefined;
  /** Where the selected stop is being dragged. */
  dragged: Pixel | undefined;
  /** Where the keyboard would add a stop. */
  cursor: Pixel | undefined;
}

function circle(pen: Pen, [x, y]: Pixel, radius: number): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

function drawArrows(pen: Pen, line: readonly Pixel[]): void {
  for (let k = 1; k < Math.min(line.length, MOST_NAMES); k++) {
    const [[x, y], [u, v]] = [line[k - 1], line[k]];
    const length = Math.hypot(u - x, v - y);
    if (length < SHORTEST_ARROWED) continue;
    const [dx, dy] = [(u - x) / length, (v - y) / length];
    const corner = (along: number, across: number): void =>
      pen.lineTo((x + u) / 2 + along * dx - across * dy, (y + v) / 2 + along * dy + across * dx);
    pen.beginPath();
    corner(5, 0);
    corner(-4, 4);
    corner(-4, -4);
    pen.fill();
  }
}

function drawLine(pen: Pen, line: readonly Pixel[]): void {
  const length = line.reduce((sum, [x, y], k) => sum + (k && Math.hypot(x - line[k - 1][0], y - line[k - 1][1])), 0);
  const stride = Math.ceil(length / MOST_STROKED) || 1;
  pen.beginPath();
  for (let k = 0; k < line.length; k += stride) pen.lineTo(...line[k]);
  pen.stroke();
  drawArrows(pen, line);
}

function drawDots(pen: Pen, pixels: readonly Pixel[]): void {
  pen.fillStyle = colour("ink");
  for (let k = 0; k < pixels.length; k += Math.ceil(pixels.length / MOST_DOTS)) {
    circle(pen, pixels[k], pixels.length > 300 ? 1.2 : 3);
    pen.fill();
  }
}

function drawLabels(pen: Pen, pixels: readonly Pixel[], { trips, nameOf }: Scene, size: Pixel): void {
  const starts = new Set(trips.map(([start]) => start));
  const texts = pixels.map(
    (_, stop) =>
      nameOf(stop)
        .replace(/^Stop (?=\d+$)/, "")
        .slice(0, 24) + (starts.has(stop) ? " (start)" : ""),
  );
  const order = [...new Set([...trips.flat(), ...pixels.keys()])];
  Object.assign(pen, { fillStyle: colour("ink"), strokeStyle: colour("well"), lineWidth: 3, textBaseline: "top" });
  for (const { stop, left, top } of placeLabels(
    pixels,
    texts.map((text) => pen.measureText(text).width),
    order,
    size,
  )) {
    pen.strokeText(texts[stop], left, top + 1);
    pen.fillText(texts[stop], left, top + 1);
  }
}

function drawCursor(pen: Pen, [x, y]: Pixel): void {
  pen.beginPath();
  pen.moveTo(x - 9, y);
  pen.lineTo(x + 9, y);
  pen.moveTo(x, y - 9);
  pen.lineTo(x, y + 9);
  pen.stroke();
}

export function drawMap(pen: Pen, view: Viewport, scene: Scene): void {
  const { trips, open, selected, dragged, cursor } = scene;
  const places = view.layout.places.map((place, stop) =>
    dragged && stop === selected ? view.toPlace(dragged) : place,
  );
  const pixels = places.map((place) => view.toPixel(place));
  drawCoast(pen, view);
  pen.lineWidth = places.length > MOST_DOTS ? 0.8 : 1.8;
  trips.forEach((trip, van) => {
    const own = colour(trips.length > 1 ? seriesColour(van) : "accent");
    Object.assign(pen, { strokeStyle: own, fillStyle: own });
    const line = (open ? trip : [...trip, trip[0]]).map((stop) => places[stop]);
    for (const piece of piecesOf(line, view.layout.projection.period))
      drawLine(
        pen,
        piece.map((place) => view.toPixel(place)),
      );
  });
  if (places.length <= MOST_DOTS || trips.length === 0) drawDots(pen, pixels);
  pen.fillStyle = colour("good");
  for (const [start] of trips) {
    circle(pen, pixels[start], 6);
    pen.fill();
  }
  if (places.length <= MOST_NAMES) drawLabels(pen, pixels, scene, [view.width, view.height]);
  Object.assign(pen, { strokeStyle: colour("bad"), lineWidth: 2 });
  if (selected !== undefined) {
    circle(pen, pixels[selected], 10);
    pen.stroke();
  } else if (cursor) drawCursor(pen, cursor);
}
