// Draws the stops and the trips through them.
import { piecesOf } from "../../src/problems/tsp/planar.ts";
import { colour, seriesColour } from "../page/dom.ts";
import { drawCoast } from "./coast.ts";
import { type Label, nearestOn, placeLabels } from "./labels.ts";
import { byPlace, type Pixel, type Viewport } from "./viewport.ts";

const MOST_DOTS = 3000;
const MOST_NAMES = 200;
const MOST_LED = 50;
/** Labels keep clear of the buttons for zooming. */
const BUTTONS_WIDTH = 30;
/** In pixels. A shorter leg gets no arrow. */
const SHORTEST_ARROWED = 22;
/** In pixels. Stroking a longer tangle would take more than a frame. */
const MOST_STROKED = 1e6;

type Pen = CanvasRenderingContext2D;

export interface Scene {
  trips: readonly (readonly number[])[];
  open: boolean;
  /** The stops that are marked as where a trip begins. */
  starts: readonly number[];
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

function drawArrow(pen: Pen, [[x, y], [u, v]]: readonly Pixel[]): void {
  const length = Math.hypot(u - x, v - y);
  if (length < SHORTEST_ARROWED) return;
  const [dx, dy] = [(u - x) / length, (v - y) / length];
  const corner = (along: number, across: number): void =>
    pen.lineTo((x + u) / 2 + along * dx - across * dy, (y + v) / 2 + along * dy + across * dx);
  pen.beginPath();
  corner(5, 0);
  corner(-4, 4);
  corner(-4, -4);
  pen.fill();
}

function drawLine(pen: Pen, line: readonly Pixel[], { width, height }: Viewport): void {
  const mayShow = ([[x, y], [u, v]]: Pixel[]): boolean =>
    Math.max(x, u) >= 0 && Math.min(x, u) <= width && Math.max(y, v) >= 0 && Math.min(y, v) <= height;
  const legs = line
    .slice(1)
    .map((to, k) => [line[k], to])
    .filter(mayShow);
  const length = legs.reduce((sum, [[x, y], [u, v]]) => sum + Math.min(width, Math.hypot(u - x, v - y)), 0);
  const stride = Math.ceil(length / MOST_STROKED) || 1;
  pen.beginPath();
  for (let k = 0; k < legs.length; k += stride) {
    pen.moveTo(...legs[k][0]);
    pen.lineTo(...legs[k][1]);
  }
  pen.stroke();
  if (legs.length <= MOST_NAMES) for (const leg of legs) drawArrow(pen, leg);
}

function drawDots(pen: Pen, pixels: readonly Pixel[]): void {
  pen.fillStyle = colour("ink");
  for (let k = 0; k < pixels.length; k += Math.ceil(pixels.length / MOST_DOTS)) {
    circle(pen, pixels[k], pixels.length > 300 ? 1.2 : 3);
    pen.fill();
  }
}

function drawCounts(pen: Pen, pixels: readonly Pixel[], addresses: readonly number[][]): void {
  pen.save();
  Object.assign(pen, { textAlign: "center", textBaseline: "middle", font: "bold 9px system-ui, sans-serif" });
  for (const stops of addresses.filter(({ length }) => length > 1)) {
    const [x, y] = pixels[stops[0]];
    pen.fillStyle = colour("ink");
    circle(pen, [x, y], stops.length < 100 ? 7 : 11);
    pen.fill();
    pen.fillStyle = colour("card");
    pen.fillText(String(stops.length), x, y + 0.5);
  }
  pen.restore();
}

/** Each address has one label, with the name of its first stop. */
function drawLabels(
  pen: Pen,
  pixels: readonly Pixel[],
  addresses: readonly number[][],
  { starts, nameOf }: Scene,
  size: Pixel,
): Label[] {
  const texts: string[] = [];
  for (const [stop, ...others] of addresses) {
    const name = nameOf(stop)
      .replace(/^Stop (?=\d+$)/, "")
      .slice(0, 24);
    texts[stop] = name + (starts.includes(stop) ? " (start)" : "") + (others.length > 0 ? ` +${others.length}` : "");
  }
  const widths = texts.map((text) => pen.measureText(text).width);
  const labels = placeLabels(
    pixels,
    widths,
    addresses.map(([stop]) => stop),
    size,
    MOST_LED,
  );
  Object.assign(pen, { strokeStyle: colour("muted"), lineWidth: 0.6 });
  pen.beginPath();
  for (const label of labels.filter(({ isLed }) => isLed)) {
    pen.moveTo(...pixels[label.stop]);
    pen.lineTo(...nearestOn(label, pixels[label.stop]));
  }
  pen.stroke();
  Object.assign(pen, { fillStyle: colour("ink"), strokeStyle: colour("well"), lineWidth: 3, textBaseline: "top" });
  for (const { stop, left, top } of labels) {
    pen.strokeText(texts[stop], left, top + 1);
    pen.fillText(texts[stop], left, top + 1);
  }
  return labels;
}

function drawCursor(pen: Pen, [x, y]: Pixel): void {
  pen.beginPath();
  pen.moveTo(x - 9, y);
  pen.lineTo(x + 9, y);
  pen.moveTo(x, y - 9);
  pen.lineTo(x, y + 9);
  pen.stroke();
}

/** Returns the labels that it has drawn. */
export function drawMap(pen: Pen, view: Viewport, scene: Scene): Label[] {
  const { trips, open, starts, selected, dragged, cursor } = scene;
  const places = view.layout.places.map((place, stop) =>
    dragged && stop === selected ? view.toPlace(dragged) : place,
  );
  const pixels = places.map((place) => view.toPixel(place));
  drawCoast(pen, view);
  const inSight = [...pixels.keys()].filter((stop) => view.shows(pixels[stop]));
  Object.assign(pen, { lineWidth: inSight.length > MOST_DOTS ? 0.8 : 1.8, lineCap: "round" });
  trips.forEach((trip, van) => {
    const own = colour(trips.length > 1 ? seriesColour(van) : "accent");
    Object.assign(pen, { strokeStyle: own, fillStyle: own });
    const line = (open ? trip : [...trip, trip[0]]).map((stop) => places[stop]);
    for (const piece of piecesOf(line, view.layout.projection.period))
      drawLine(
        pen,
        piece.map((place) => view.toPixel(place)),
        view,
      );
  });
  if (inSight.length <= MOST_DOTS || trips.length === 0)
    drawDots(
      pen,
      inSight.map((stop) => pixels[stop]),
    );
  pen.fillStyle = colour("good");
  for (const start of starts) {
    circle(pen, pixels[start], 6);
    pen.fill();
  }
  const shown = new Set(inSight.length <= MOST_DOTS ? inSight : []);
  const inOrder = shown.size > 0 ? [...new Set([...starts, ...trips.flat(), ...shown])] : [];
  const addresses = byPlace(
    places,
    inOrder.filter((stop) => shown.has(stop)),
  );
  drawCounts(pen, pixels, addresses);
  const labels =
    addresses.length <= MOST_NAMES
      ? drawLabels(pen, pixels, addresses, scene, [view.width - BUTTONS_WIDTH, view.height])
      : [];
  Object.assign(pen, { strokeStyle: colour("bad"), lineWidth: 2 });
  if (selected !== undefined) {
    circle(pen, pixels[selected], 10);
    pen.stroke();
  } else if (cursor) drawCursor(pen, cursor);
  return labels;
}
