import { colour, surfaceOf } from "./dom.ts";

export interface Curve {
  /** The name of a colour of the style sheet. */
  colour: string;
  points: [x: number, y: number][];
}

const MARGIN = { left: 46, right: 18, top: 12, bottom: 36 };
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

function ticksBetween(low: number, high: number): number[] {
  const rough = (high - low) / 4;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step + 0);
}

/** Lines against evaluations. The axes reach at least as far as `least` says. */
export function drawChart(canvas: HTMLCanvasElement, curves: readonly Curve[], least?: { x: number; y: number }): void {
  const { pen, width, height } = surfaceOf(canvas);
  const all = curves.flatMap(({ points }) => points);
  if (all.length === 0 && !least) return;
  const right = all.reduce((most, [x]) => Math.max(most, x), least?.x ?? 1);
  const bottom = least ? 0 : all.reduce((lowest, [, y]) => Math.min(lowest, y), Infinity);
  const top = all.reduce((most, [, y]) => Math.max(most, y), least?.y ?? bottom + Math.max(1, Math.abs(bottom) / 1e9));
  const toX = (x: number): number => MARGIN.left + (x / right) * (width - MARGIN.left - MARGIN.right);
  const toY = (y: number): number => MARGIN.top + ((top - y) / (top - bottom)) * (height - MARGIN.top - MARGIN.bottom);
  pen.fillStyle = colour("muted");
  pen.strokeStyle = colour("line");
  pen.textAlign = "right";
  // Ticks close together need more digits to differ.
  const digits = Math.min(12, 3 + Math.max(0, Math.floor(Math.log10(Math.abs(top) / (top - bottom)))));
  const precise = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: digits });
  for (const y of ticksBetween(bottom, top)) {
    pen.fillText(precise.format(y), MARGIN.left - 6, toY(y) + 4);
    pen.moveTo(toX(0), toY(y));
    pen.lineTo(toX(right), toY(y));
  }
  pen.stroke();
  pen.textAlign = "center";
  for (const x of ticksBetween(0, right)) pen.fillText(compact.format(x), toX(x), height - 20);
  pen.fillText("evaluations", toX(right / 2), height - 5);
  pen.lineWidth = 2;
  for (const curve of curves) {
    pen.beginPath();
    for (const [x, y] of curve.points) pen.lineTo(toX(x), toY(y));
    pen.strokeStyle = colour(curve.colour);
    pen.stroke();
  }
}
