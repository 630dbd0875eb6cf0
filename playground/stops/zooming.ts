// Zooms and pans the map by wheel, drag and pinch, and for its keys and buttons.
import { select, type Selection } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Pixel, Zoom } from "./viewport.ts";

/** From the whole globe down to a street. */
const MOST_ZOOM = 1e6;

export class Zooming {
  private readonly behaviour = zoom<HTMLCanvasElement, unknown>();
  private readonly selection: Selection<HTMLCanvasElement, unknown, null, undefined>;

  /** `holdsStop` says whether the pointer that is down is on a stop, and so drags that. */
  constructor(
    private readonly canvas: HTMLCanvasElement,
    holdsStop: () => boolean,
    onZoom: () => void,
  ) {
    const size = (): [Pixel, Pixel] => [
      [0, 0],
      [canvas.clientWidth, canvas.clientHeight],
    ];
    const takes = (event: MouseEvent | TouchEvent): boolean => {
      // While all of the map is in sight, one finger scrolls the page.
      if ("touches" in event) return event.touches.length > 1 || (this.now.k > 1 && !holdsStop());
      return event.type === "wheel" || (event.type === "mousedown" && event.button === 0 && !holdsStop());
    };
    const keepInside = this.behaviour.constrain();
    this.behaviour
      .scaleExtent([1, MOST_ZOOM])
      .extent(size)
      .constrain((transform, extent) => keepInside(transform, extent, extent))
      .touchable(true)
      .filter(takes)
      .on("zoom", () => {
        canvas.classList.toggle("zoomed", this.now.k > 1);
        onZoom();
      });
    this.selection = select(canvas).call(this.behaviour);
  }

  get now(): Zoom {
    return zoomTransform(this.canvas);
  }

  get canZoomIn(): boolean {
    return this.now.k < MOST_ZOOM;
  }

  /** The pixel stays where it is: by default, the middle. */
  by(factor: number, pixel?: Pixel): void {
    this.behaviour.scaleBy(this.selection, factor, pixel);
  }

  /** Brings a pixel to the middle, as far as the edges of the map allow. */
  centre([x, y]: Pixel): void {
    const { clientWidth, clientHeight } = this.canvas;
    this.behaviour.translateBy(this.selection, (clientWidth / 2 - x) / this.now.k, (clientHeight / 2 - y) / this.now.k);
  }

  showAll(): void {
    this.behaviour.transform(this.selection, zoomIdentity);
  }
}
