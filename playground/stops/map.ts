import { extentOf } from "../../src/core/extent.ts";
import { colour, surfaceOf } from "../page/dom.ts";
import { placeLabels } from "./labels.ts";
import { GRID } from "./stops.ts";

const MARGIN = 24;
const MOST_DOTS = 3000;
const MOST_NAMES = 200;
const MOST_NUMBERED = 60;
/** In pixels. A shorter leg gets no arrow. */
const SHORTEST_ARROWED = 22;
/** In pixels. Stroking a longer tangle would take more than a frame. */
const MOST_STROKED = 1e6;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export interface Scene {
  points: readonly number[][];
  /** Whether the points are on the grid, rather than fitted to the canvas. */
  onGrid: boolean;
  tour?: readonly number[];
  open?: boolean;
  names?: readonly string[];
}

/** The canvas of stops. It reports where a pointer or the keyboard adds one. */
export class TourMap {
  private cursor = [GRID.width / 2, GRID.height / 2];

  constructor(
    private readonly canvas: HTMLCanvasElement,
    onAdd: (point: number[]) => void,
    redraw: () => void,
  ) {
    const onGrid = (x: number, y: number): number[] => [
      Math.round(Math.max(0, Math.min(GRID.width, x))),
      Math.round(Math.max(0, Math.min(GRID.height, y))),
    ];
    canvas.addEventListener("click", ({ offsetX, offsetY }) => {
      this.cursor = onGrid(
        (offsetX / canvas.clientWidth) * GRID.width,
        (1 - offsetY / canvas.clientHeight) * GRID.height,
      );
      onAdd(this.cursor);
    });
    canvas.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (arrow) this.cursor = onGrid(this.cursor[0] + 15 * arrow[0], this.cursor[1] + 15 * arrow[1]);
      else if (event.key === "Enter" || event.key === " ") onAdd(this.cursor);
      else return;
      event.preventDefault();
      redraw();
    });
    for (const type of ["focus", "blur"]) canvas.addEventListener(type, redraw);
  }

  draw({ points, onGrid, tour = [], open, names }: Scene): void {
    const { pen, width, height } = surfaceOf(this.canvas);
    const fromGrid = ([x, y]: number[]): [number, number] => [(x / GRID.width) * width, (1 - y / GRID.height) * height];
    const placed = points.map(onGrid ? fromGrid : fitting(points, width, height));
    pen.strokeStyle = colour("accent");
    pen.lineWidth = points.length > MOST_DOTS ? 0.8 : 1.8;
    const route = tour.map((stop) => placed[stop]);
    const length = route.reduce(
      (sum, [x, y], k) => sum + (k && Math.hypot(x - route[k - 1][0], y - route[k - 1][1])),
      0,
    );
    const stride = Math.ceil(length / MOST_STROKED) || 1;
    for (let k = 0; k < route.length; k += stride) pen.lineTo(...route[k]);
    if (!open) pen.closePath();
    pen.stroke();
    pen.fillStyle = colour("ink");
    const radius = points.length > 300 ? 1.2 : 3;
    const isCrowded = placed.length > MOST_DOTS;
    for (let k = 0; k < placed.length && !(isCrowded && route.length > 0); k += Math.ceil(placed.length / MOST_DOTS)) {
      pen.beginPath();
      pen.arc(...placed[k], radius, 0, 2 * Math.PI);
      pen.fill();
    }
    drawArrows(pen, open ? route : [...route, ...route.slice(0, 1)]);
    if (route.length > 0) drawStart(pen, route[0]);
    if (points.length <= (names ? MOST_NAMES : MOST_NUMBERED)) {
      const texts = placed.map(
        (_, stop) => (names?.[stop].slice(0, 24) ?? String(stop + 1)) + (stop === tour[0] ? " (start)" : ""),
      );
      drawLabels(pen, placed, texts, tour.length > 0 ? tour : [...placed.keys()], [width, height]);
    }
    if (!this.canvas.matches(":focus-visible")) return;
    const [x, y] = fromGrid(this.cursor);
    pen.strokeRect(x - 7, y - 7, 14, 14);
  }
}

type Pen = CanvasRenderingContext2D;
type Place = [x: number, y: number];

function drawArrows(pen: Pen, route: readonly Place[]): void {
  pen.fillStyle = colour("accent");
  for (let k = 1; k < Math.min(route.length, MOST_NAMES); k++) {
    const [[x, y], [u, v]] = [route[k - 1], route[k]];
    const length = Math.hypot(u - x, v - y);
    if (length < SHORTEST_ARROWED) continue;
    const [dx, dy] = [(u - x) / length, (v - y) / length];
    pen.beginPath();
    for (const [along, across] of [
      [5, 0],
      [-4, 4],
      [-4, -4],
    ])
      pen.lineTo((x + u) / 2 + along * dx - across * dy, (y + v) / 2 + along * dy + across * dx);
    pen.fill();
  }
}

function drawStart(pen: Pen, place: Place): void {
  pen.fillStyle = colour("good");
  pen.beginPath();
  pen.arc(...place, 6, 0, 2 * Math.PI);
  pen.fill();
}

function drawLabels(
  pen: Pen,
  places: readonly Place[],
  texts: readonly string[],
  order: readonly number[],
  size: Place,
): void {
  pen.save();
  Object.assign(pen, { fillStyle: colour("ink"), strokeStyle: colour("well"), lineWidth: 3, textBaseline: "top" });
  for (const { stop, left, top } of placeLabels(
    places,
    texts.map((text) => pen.measureText(text).width),
    order,
    size,
  )) {
    pen.strokeText(texts[stop], left, top + 1);
    pen.fillText(texts[stop], left, top + 1);
  }
  pen.restore();
}

/** One scale for both axes, centred. */
function fitting(points: readonly number[][], width: number, height: number): (point: number[]) => [number, number] {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extentOf(points.map((point) => point[axis])));
  const scale = 1 / (Math.max((right - left) / (width - 2 * MARGIN), (top - bottom) / (height - 2 * MARGIN)) || 1);
  return ([x, y]) => [width / 2 + (x - (left + right) / 2) * scale, height / 2 - (y - (bottom + top) / 2) * scale];
}
