// Turns the mouse, touch and the keyboard on the map into edits.
import { byId } from "../page/dom.ts";
import { isOnLocator } from "./coast.ts";
import { distanceTo, type Label } from "./labels.ts";
import type { Pixel, Viewport } from "./viewport.ts";
import { Zooming } from "./zooming.ts";

/** In pixels: how near a press must be to take hold of a stop, and how far it may slip and still be a click. */
const REACH = { mouse: 10, touch: 20 };
const SLIP = 5;
/** Of two places whose distances differ by less than this, either may be meant. */
const DOUBT = { mouse: 2, touch: 12 };
const ZOOM_STEP = 2;
const ZOOM_INTO_CROWD = 3;
const STEPS_ACROSS = 40;
const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export interface Editor {
  /** Undefined where the stops have no places. */
  readonly view: Viewport | undefined;
  readonly selected: number | undefined;
  readonly labels: readonly Label[];
  select(stop: number | undefined): void;
  /** The stop after the selected one in the list, or before it. */
  selectNext(step: 1 | -1): void;
  add(point: number[]): void;
  moveSelected(point: number[]): void;
  deleteSelected(): void;
  draw(): void;
}

/** What a press is on. A label is only for picking, and a crowd is zoomed into. */
type Aim = { target: "stop" | "label" | "locator" | "nothing" } | { target: "crowd"; centre: Pixel };

export class Gestures {
  /** Where the selected stop is being dragged. */
  dragged: Pixel | undefined;
  readonly zooming: Zooming;
  private press: (Aim & { at: Pixel; hasSlipped: boolean }) | undefined;
  private lastPlace: Pixel | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly editor: Editor,
  ) {
    canvas.addEventListener("pointerdown", (event) => this.pressed(event));
    canvas.addEventListener("pointermove", (event) => this.moved(event));
    canvas.addEventListener("pointerup", (event) => this.released(event));
    canvas.addEventListener("pointercancel", () => this.letGo());
    // A finger on a stop drags it, and does not scroll the page.
    canvas.addEventListener("touchstart", (event) => this.holdsStop && event.preventDefault(), {
      passive: false,
    });
    canvas.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.typed(event)) return;
      event.preventDefault();
      editor.draw();
    });
    for (const type of ["focus", "blur"]) canvas.addEventListener(type, () => editor.draw());
    this.zooming = new Zooming(
      canvas,
      () => this.holdsStop,
      () => editor.draw(),
    );
    for (const button of byId("zoom").querySelectorAll("button"))
      button.addEventListener("click", () => this.zoomBy(button.value));
  }

  private get holdsStop(): boolean {
    return this.press?.target === "stop";
  }

  /** Where the keyboard would add a stop. */
  get cursor(): Pixel {
    return this.lastPlace ?? [this.canvas.clientWidth / 2, this.canvas.clientHeight / 2];
  }

  private pixelOf({ clientX, clientY }: PointerEvent): Pixel {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [clientX - left - this.canvas.clientLeft, clientY - top - this.canvas.clientTop];
  }

  private pressed(event: PointerEvent): void {
    if (!event.isPrimary || event.button !== 0) return this.letGo();
    const at = this.pixelOf(event);
    this.press = { at, ...this.pickAt(at, event.pointerType === "touch" ? "touch" : "mouse"), hasSlipped: false };
    this.canvas.setPointerCapture(event.pointerId);
  }

  private pickAt(at: Pixel, pointer: "mouse" | "touch"): Aim {
    const { view, labels, selected } = this.editor;
    if (!view) return { target: "nothing" };
    const [nearest, next] = view.near(at, REACH[pointer] + DOUBT[pointer]);
    const isInReach = nearest?.distance < REACH[pointer];
    const [label, rival] = labels.filter((each) => distanceTo(each, at) < DOUBT[pointer] / 2);
    if (label && !(nearest?.distance < REACH[pointer] / 2)) {
      if (rival) return { target: "crowd", centre: view.toPixel(view.layout.places[label.stop]) };
      this.editor.select(label.stop);
      return { target: "label" };
    }
    if (!isInReach) return { target: isOnLocator(view, at) ? "locator" : "nothing" };
    if (next?.distance - nearest.distance < DOUBT[pointer] && this.zooming.canZoomIn)
      return { target: "crowd", centre: at };
    // Of the stops at one address, the one that is picked stays so, or it could not be dragged.
    this.editor.select(nearest.stops.find((stop) => stop === selected) ?? nearest.stops[0]);
    return { target: "stop" };
  }

  private moved(event: PointerEvent): void {
    const [press, pixel] = [this.press, this.pixelOf(event)];
    if (!press) return;
    press.hasSlipped ||= Math.hypot(pixel[0] - press.at[0], pixel[1] - press.at[1]) > SLIP;
    if (!press.hasSlipped || !this.holdsStop) return;
    this.dragged = pixel;
    this.editor.draw();
  }

  private released(event: PointerEvent): void {
    const { press, editor } = this;
    const point = editor.view?.toPoint(this.pixelOf(event));
    this.letGo();
    if (!press || !point) return;
    if (press.hasSlipped) {
      if (press.target === "stop") editor.moveSelected(point);
    } else if (press.target === "nothing") editor.add(point);
    else if (press.target === "crowd") {
      editor.select(undefined);
      this.zooming.by(ZOOM_INTO_CROWD, press.centre);
    }
  }

  private letGo(): void {
    [this.press, this.dragged] = [undefined, undefined];
    this.editor.draw();
  }

  /** Returns whether the key means anything here. */
  private typed({ key, shiftKey }: KeyboardEvent): boolean {
    const { editor } = this;
    if (key in ARROWS && shiftKey) this.pan(ARROWS[key]);
    else if (key in ARROWS) this.step(ARROWS[key]);
    else if (/^[-+=0]$/.test(key)) this.zoomBy(key);
    else if (key === "Enter" || key === " ") this.enter();
    else if (key === "Escape") editor.select(undefined);
    else if (key === "Delete" || key === "Backspace") editor.deleteSelected();
    else if (/^[np]$/i.test(key)) editor.selectNext(key.toLowerCase() === "n" ? 1 : -1);
    else return false;
    return true;
  }

  private zoomBy(sign: string): void {
    const { view, selected } = this.editor;
    const around =
      view && selected !== undefined ? view.within(view.toPixel(view.layout.places[selected])) : this.cursor;
    if (sign === "0") this.zooming.showAll();
    else this.zooming.by(sign === "-" ? 1 / ZOOM_STEP : ZOOM_STEP, around);
  }

  private pan([right, down]: Pixel): void {
    const { clientWidth, clientHeight } = this.canvas;
    this.zooming.centre([clientWidth * (0.5 + right / 4), clientHeight * (0.5 + down / 4)]);
  }

  private step([right, down]: Pixel): void {
    const { view, selected } = this.editor;
    if (!view) return;
    const [x, y] = selected === undefined ? this.cursor : view.toPixel(view.layout.places[selected]);
    const stride = view.width / STEPS_ACROSS;
    this.lastPlace = view.within([x + stride * right, y + stride * down]);
    if (selected !== undefined) this.editor.moveSelected(view.toPoint(this.lastPlace));
  }

  private enter(): void {
    const { view, selected } = this.editor;
    if (!view || selected !== undefined) return this.editor.select(undefined);
    const stop = view.near(this.cursor, view.width / STEPS_ACROSS / 1.5).at(0)?.stops[0];
    if (stop === undefined) this.editor.add(view.toPoint(this.cursor));
    else this.editor.select(stop);
  }
}
