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

/** As d3-zoom has it: a pixel of the whole map is scaled by k, and then shifted. */
export interface Zoom {
  k: number;
  x: number;
  y: number;
}

/** The stops at one place, and how far that is from some pixel. */
export interface Nearby {
  stops: number[];
  distance: number;
}

export class Viewport {
  /** Pixels for each unit of the plane. */
  readonly scale: number;
  /** The place in the middle of the canvas. */
  readonly middle: number[];

  constructor(
    readonly layout: Layout,
    readonly width: number,
    readonly height: number,
    private readonly zoom: Zoom,
  ) {
    const { k, x, y } = zoom;
    this.scale = (k * width) / layout.width;
    this.middle = [
      layout.middle[0] + (((1 - k) * width) / 2 - x) / this.scale,
      layout.middle[1] - (((1 - k) * height) / 2 - y) / this.scale,
    ];
  }

  toPixel([x, y]: readonly number[]): Pixel {
    const { middle } = this;
    return [this.width / 2 + (x - middle[0]) * this.scale, this.height / 2 - (y - middle[1]) * this.scale];
  }

  shows([x, y]: Pixel): boolean {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /** The nearest pixel on the canvas. */
  within([x, y]: Pixel): Pixel {
    return [Math.max(0, Math.min(this.width, x)), Math.max(0, Math.min(this.height, y))];
  }

  toPlace(pixel: Pixel): number[] {
    const [[x, y], { middle }] = [this.within(pixel), this];
    return [middle[0] + (x - this.width / 2) / this.scale, middle[1] - (y - this.height / 2) / this.scale];
  }

  toPoint(pixel: Pixel): number[] {
    const { projection, decimals } = this.layout;
    const digits = decimals + Math.ceil(Math.log10(this.zoom.k));
    return projection.toPoint(this.toPlace(pixel)).map((value) => Number(value.toFixed(digits)));
  }

  /** The places within reach, nearest first. */
  near([x, y]: Pixel, reach: number): Nearby[] {
    const { places } = this.layout;
    const distanceOf = (stop: number): number => {
      const [u, v] = this.toPixel(places[stop]);
      return Math.hypot(u - x, v - y);
    };
    return byPlace(
      places,
      [...places.keys()].filter((stop) => distanceOf(stop) < reach),
    )
      .map((stops) => ({ stops, distance: distanceOf(stops[0]) }))
      .sort((a, b) => a.distance - b.distance);
  }
}

/** Some stops, with those at one address together. */
export function byPlace(places: readonly (readonly number[])[], stops: readonly number[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const stop of stops) {
    const group = groups.get(String(places[stop])) ?? [];
    groups.set(String(places[stop]), group);
    group.push(stop);
  }
  return [...groups.values()];
}
