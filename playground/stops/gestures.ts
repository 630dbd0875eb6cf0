// Turns the mouse, touch and the keyboard on the map into edits.
import type { Pixel, Viewport } from "./viewport.ts";

/** In pixels: how near a press must be to take hold of a stop, and how far it may slip and still be a click. */
const REACH = { mouse: 10, touch: 20 };
const SLIP = 5;
const STEPS_ACROSS = 40;
const ARROWS: Record<string, Pixel> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export interface Editor {
  /** Undefined where the stops have no places. */
  readonly view: Viewport | undefined;
  readonly selected: number | undefined;
  select(stop: number | undefined): void;
  /** The stop after the selected one in the list, or before it. */
  selectNext(step: 1 | -1): void;
  add(point: number[]): void;
  moveSelected(point: number[]): void;
  deleteSelected(): void;
  draw(): void;
}

export class Gestures {
  /** Where the selected stop is being dragged. */
  dragged: Pixel | undefined;
  private press: { at: Pixel; isOnStop: boolean; hasSlipped: boolean } | undefined;
  private lastPlace: Pixel | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly editor: Editor,
  ) {
    canvas.addEventListener("pointerdown", (event) => this.pressed(event));
    canvas.addEventListener("pointermove", (event) => this.moved(event));
    canvas.addEventListener("pointerup", (event) => this.released(event));
    canvas.addEventListener("pointercancel", () => this.letGo());
    // A finger on a stop drags it. Anywhere else it scrolls the page.
    canvas.addEventListener("touchstart", (event) => this.press?.isOnStop && event.preventDefault(), {
      passive: false,
    });
    canvas.addEventListener("keydown", (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || !this.typed(event.key)) return;
      event.preventDefault();
      editor.draw();
    });
    for (const type of ["focus", "blur"]) canvas.addEventListener(type, () => editor.draw());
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
    const stop = this.editor.view?.stopAt(at, event.pointerType === "touch" ? REACH.touch : REACH.mouse);
    this.press = { at, isOnStop: stop !== undefined, hasSlipped: false };
    this.canvas.setPointerCapture(event.pointerId);
    if (stop !== undefined) this.editor.select(stop);
  }

  private moved(event: PointerEvent): void {
    const [press, pixel] = [this.press, this.pixelOf(event)];
    if (!press) return;
    press.hasSlipped ||= Math.hypot(pixel[0] - press.at[0], pixel[1] - press.at[1]) > SLIP;
    if (!press.hasSlipped || !press.isOnStop) return;
    this.dragged = pixel;
    this.editor.draw();
  }

  private released(event: PointerEvent): void {
    const { press, editor } = this;
    const point = editor.view?.toPoint(this.pixelOf(event));
    this.letGo();
    if (!press || !point) return;
    if (press.isOnStop && press.hasSlipped) editor.moveSelected(point);
    else if (!press.isOnStop && !press.hasSlipped) editor.add(point);
  }

  private letGo(): void {
    [this.press, this.dragged] = [undefined, undefined];
    this.editor.draw();
  }

  /** Returns whether the key means anything here. */
  private typed(key: string): boolean {
    const { editor } = this;
    if (key in ARROWS) this.step(ARROWS[key]);
    else if (key === "Enter" || key === " ") this.enter();
    else if (key === "Escape") editor.select(undefined);
    else if (key === "Delete" || key === "Backspace") editor.deleteSelected();
    else if (/^[np]$/i.test(key)) editor.selectNext(key.toLowerCase() === "n" ? 1 : -1);
    else return false;
    return true;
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
    const stop = view.stopAt(this.cursor, view.width / STEPS_ACROSS / 1.5);
    if (stop === undefined) this.editor.add(view.toPoint(this.cursor));
    else this.editor.select(stop);
  }
}
