import { extentOf } from "../src/base/extent.ts";
import { colour, surfaceOf } from "./dom.ts";

/** Clicked stops lie on a grid of this size. */
export const GRID = { width: 400, height: 300 };

const MARGIN = 16;
const MOST_DOTS = 3000;
const PIXELS_PER_NAME = 20;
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
      onAdd(
        (this.cursor = onGrid(
          (offsetX / canvas.clientWidth) * GRID.width,
          (1 - offsetY / canvas.clientHeight) * GRID.height,
        )),
      );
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

  draw({ points, onGrid, tour, names }: Scene): void {
    const { pen, width, height } = surfaceOf(this.canvas);
    const fromGrid = ([x, y]: number[]): [number, number] => [(x / GRID.width) * width, (1 - y / GRID.height) * height];
    const placed = points.map(onGrid ? fromGrid : fitting(points, width, height));
    pen.strokeStyle = colour("accent");
    pen.lineWidth = points.length > MOST_DOTS ? 0.4 : 1.8;
    // Stroking a tangle of thousands of long edges would take longer than a frame.
    const shown = tour?.filter((_, k) => k % Math.ceil(tour.length / MOST_DOTS) === 0) ?? [];
    for (const stop of shown) pen.lineTo(...placed[stop]);
    pen.closePath();
    pen.stroke();
    pen.fillStyle = colour("ink");
    const radius = points.length > 300 ? 1.2 : 3;
    placed.forEach(([x, y], k) => {
      if (k % Math.ceil(placed.length / MOST_DOTS) !== 0) return;
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
      pen.textAlign = x > width / 2 ? "right" : "left";
      if (names && names.length <= width / PIXELS_PER_NAME)
        pen.fillText(names[k].slice(0, 24), x + (x > width / 2 ? -6 : 6), y - 5);
    });
    if (!this.canvas.matches(":focus-visible")) return;
    const [x, y] = fromGrid(this.cursor);
    pen.strokeRect(x - 7, y - 7, 14, 14);
  }
}

/** One scale for both axes, centred. */
function fitting(points: readonly number[][], width: number, height: number): (point: number[]) => [number, number] {
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => extentOf(points.map((point) => point[axis])));
  const scale = 1 / (Math.max((right - left) / (width - 2 * MARGIN), (top - bottom) / (height - 2 * MARGIN)) || 1);
  return ([x, y]) => [width / 2 + (x - (left + right) / 2) * scale, height / 2 - (y - (bottom + top) / 2) * scale];
}
