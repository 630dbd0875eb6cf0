import { messageOf } from "../../src/core/errors.ts";

export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Text always goes in as text, never as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  text = "",
  className = "",
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

export function colour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** Clears a canvas, sized to the screen's pixels, for drawing in CSS pixels. */
export function surfaceOf(canvas: HTMLCanvasElement): { pen: CanvasRenderingContext2D; width: number; height: number } {
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = "11px system-ui, sans-serif";
  pen.lineJoin = "round";
  return { pen, width, height };
}

export function redrawOnChange(draw: () => void): void {
  addEventListener("resize", draw);
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
}

let running: { button: HTMLElement; controller: AbortController; reason: HTMLElement } | undefined;

/** Stops what this form started, and nothing else. */
export function stopActivity(form: HTMLFormElement): void {
  if (!running || !form.contains(running.button)) return;
  running.controller.abort();
  running = undefined;
}

/** Makes a form's button start and stop an activity. One runs at a time, so that timings are not disturbed. */
export function activity(
  form: HTMLFormElement,
  errors: HTMLElement,
  work: (signal: AbortSignal) => Promise<void>,
): void {
  const button = form.querySelector("button") as HTMLButtonElement;
  const label = button.textContent;
  const reason = form.appendChild(element("p", "", "interrupted"));
  reason.role = "status";
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (running?.button === button) return stopActivity(form);
    running?.controller.abort();
    running?.reason.replaceChildren("Stopped, because another panel started. One runs at a time, so timings are fair.");
    const own = { button, controller: new AbortController(), reason };
    running = own;
    errors.textContent = "";
    reason.textContent = "";
    button.textContent = "Stop";
    button.formNoValidate = true;
    await work(own.controller.signal).catch((error: unknown) => {
      errors.textContent = messageOf(error);
    });
    if (running === own) running = undefined;
    if (running?.button === button) return;
    button.textContent = label;
    button.formNoValidate = false;
  });
}
