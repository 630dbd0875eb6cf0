// Which part of the plane the map shows, and where that is on the canvas.
import { extentOf } from "../../src/core/extent.ts";
import { isSpherical } from "../../src/problems/tsp/distances/points.ts";
import { FLAT, type Projection, projectionAround } from "../../src/problems/tsp/planar.ts";
import { GRID } from "./state.ts";
import { type Stops, tourIn } from "./stops.ts";

const ASPECT = GRID.width / GRID.height;
/** The share of the map that the stops of a file span. */
const FILLED = 0.84;

export type Pixel = [x: number, y: number];

/** A rectangle in the plane, shaped like the canvas. */
interface Frame {
  middle: number[];
  width: number;
}

export interface Layout extends Frame {
  projection: Projection;
  /** Each stop in the plane. */
  places: number[][];
  /** To how many decimals a point is placed. */
  decimals: number;
}

function frameAround(places: readonly number[][]): Frame {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extentOf(places.map((place) => place[axis])));
  const width = Math.max(right - left, ASPECT * (top - bottom)) / FILLED || 1;
  return { middle: [(left + right) / 2, (bottom + top) / 2], width };
}

function isWithin({ middle, width }: Frame, [x, y]: number[]): boolean {
  return Math.abs(x - middle[0]) <= 0.51 * width && Math.abs(y - middle[1]) <= (0.51 * width) / ASPECT;
}

/** Undefined where there is nothing to draw. The frame follows the file, so it stays still while stops are moved or added. */
export function layoutOf({ problem, read, ids }: Stops): Layout | undefined {
  const [tour, own] = [tourIn(problem), tourIn(read?.problem)];
  const points = tour?.display ?? tour?.points ?? [];
  if (!read)
    return {
      middle: [GRID.width / 2, GRID.height / 2],
      width: GRID.width,
      projection: FLAT,
      places: points.map(FLAT.toPlane),
      decimals: 0,
    };
  const ownPoints = own?.display ?? own?.points;
  if (!ownPoints) return undefined;
  const kept = ids.filter((id) => id < ownPoints.length).map((id) => ownPoints[id]);
  const anchors = kept.length > 0 ? kept : ownPoints;
  const projection = !own?.display && isSpherical(own?.metric) ? projectionAround(anchors) : FLAT;
  const places = points.map(projection.toPlane);
  const still = frameAround(anchors.map(projection.toPlane));
  const frame = places.every((place) => isWithin(still, place)) ? still : frameAround(places);
  return {
    ...frame,
    projection,
    places,
    decimals: Math.min(12, Math.max(0, Math.ceil(Math.log10(1000 / frame.width)))),
  };
}

export class Viewport {
  private readonly scale: number;

  constructor(
    readonly layout: Layout,
    readonly width: number,
    readonly height: number,
  ) {
    this.scale = width / layout.width;
  }

  toPixel([x, y]: readonly number[]): Pixel {
    const { middle } = this.layout;
    return [this.width / 2 + (x - middle[0]) * this.scale, this.height / 2 - (y - middle[1]) * this.scale];
  }

  /** The nearest pixel on the canvas. */
  within([x, y]: Pixel): Pixel {
    return [Math.max(0, Math.min(this.width, x)), Math.max(0, Math.min(this.height, y))];
  }

  toPlace(pixel: Pixel): number[] {
    const [[x, y], { middle }] = [this.within(pixel), this.layout];
    return [middle[0] + (x - this.width / 2) / this.scale, middle[1] - (y - this.height / 2) / this.scale];
  }

  toPoint(pixel: Pixel): number[] {
    const { projection, decimals } = this.layout;
    return projection.toPoint(this.toPlace(pixel)).map((value) => Number(value.toFixed(decimals)));
  }

  /** The nearest stop within reach. Among many the reach shrinks, so that there is room left to add one. */
  stopAt([x, y]: Pixel, reach: number): number | undefined {
    const { places } = this.layout;
    let least = Math.min(reach, Math.max(2, Math.sqrt((this.width * this.height) / places.length) / 3));
    let nearest: number | undefined;
    places.forEach((place, stop) => {
      const [u, v] = this.toPixel(place);
      if (Math.hypot(u - x, v - y) < least) [least, nearest] = [Math.hypot(u - x, v - y), stop];
    });
    return nearest;
  }
}
