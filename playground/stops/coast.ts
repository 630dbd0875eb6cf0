// Land under stops on the globe. The outlines are Natural Earth's at 1:110 million, which are in the public domain.
import { feature } from "topojson-client";
import land from "world-atlas/land-110m.json" with { type: "json" };
import { wrapped } from "../../src/problems/tsp/planar.ts";
import { colour } from "../page/dom.ts";
import type { Pixel, Viewport } from "./viewport.ts";

/** Degrees of latitude. On a map that spans fewer, such coarse outlines would put harbours into the sea. */
const LEAST_SPAN = 4;
const LOCATOR = { share: 0.24, margin: 6 };

type Pen = CanvasRenderingContext2D;
type Topology = Parameters<typeof feature>[0];

/** A ring's longitudes run on past 180°. One that goes round the globe, as Antarctica's does, is closed over the pole. */
function unwrapped(ring: number[][]): number[][] {
  let longitude = ring[0][0];
  const line = ring.map(([next, latitude]) => {
    longitude += wrapped(next - longitude, 360);
    return [longitude, latitude];
  });
  return Math.abs(longitude - ring[0][0]) < 180 ? line : [...line, [longitude, -90], [ring[0][0], -90]];
}

const topology = land as unknown as Topology;
const { features } = feature(topology, topology.objects.land) as GeoJSON.FeatureCollection<GeoJSON.MultiPolygon>;
const RINGS = features.flatMap(({ geometry }) => geometry.coordinates.flat()).map(unwrapped);

/** Draws a rectangle of the world, with the meridian `middle` at `x` and the equator at `y`. Sizes are pixels per degree. */
function drawWorld(pen: Pen, [x, y]: number[], [across, up]: number[], middle: number): void {
  pen.save();
  pen.beginPath();
  pen.rect(x - 180 * across, y - 90 * up, 360 * across, 180 * up);
  pen.fillStyle = colour("sea");
  pen.fill();
  pen.clip();
  pen.beginPath();
  for (const turn of [-360, 0, 360]) {
    for (const ring of RINGS) {
      ring.forEach(([longitude, latitude], k) =>
        pen[k === 0 ? "moveTo" : "lineTo"](x + (longitude + turn - middle) * across, y - latitude * up),
      );
    }
  }
  Object.assign(pen, { fillStyle: colour("land"), strokeStyle: colour("coast"), lineWidth: across > 1 ? 1 : 0.5 });
  pen.fill("evenodd");
  pen.stroke();
  pen.restore();
}

/** The middle and the width of a small world, in the corner that has the fewest stops. None where the coasts tell enough. */
function locatorOf(view: Viewport): { x: number; y: number; width: number } | undefined {
  const { projection, places } = view.layout;
  if (projection.period === Infinity || view.height / view.scale >= 5 * LEAST_SPAN) return undefined;
  const width = Math.max(110, LOCATOR.share * view.width);
  const [across, down] = [width / 2 + LOCATOR.margin, width / 4 + LOCATOR.margin];
  const pixels = places.slice(0, 1000).map((place) => view.toPixel(place));
  const covered = ([x, y]: number[]): number =>
    pixels.filter(([u, v]) => Math.abs(u - x) < across + 20 && Math.abs(v - y) < down + 10).length;
  const corners = [view.height - down, down].flatMap((y) => [across, view.width - across].map((x) => [x, y]));
  const [[x, y]] = corners.sort((a, b) => covered(a) - covered(b));
  return { x, y, width };
}

export function isOnLocator(view: Viewport, [x, y]: Pixel): boolean {
  const locator = locatorOf(view);
  return !!locator && Math.abs(x - locator.x) <= locator.width / 2 && Math.abs(y - locator.y) <= locator.width / 4;
}

function drawLocator(pen: Pen, view: Viewport): void {
  const locator = locatorOf(view);
  if (!locator) return;
  const { x, y, width } = locator;
  const [latitude, longitude] = view.layout.projection.toPoint(view.middle);
  drawWorld(pen, [x, y], [width / 360, width / 360], 0);
  Object.assign(pen, { strokeStyle: colour("bad"), lineWidth: 2 });
  pen.beginPath();
  pen.arc(x + (longitude * width) / 360, y - (latitude * width) / 360, 3, 0, 2 * Math.PI);
  pen.stroke();
}

export function drawCoast(pen: Pen, view: Viewport): void {
  const { projection } = view.layout;
  if (projection.period === Infinity) return;
  const up = view.scale;
  const span = view.height / up;
  if (span >= LEAST_SPAN)
    drawWorld(pen, view.toPixel([0, 0]), [(up * projection.period) / 360, up], projection.toPoint([0, 0])[1]);
  drawLocator(pen, view);
}
