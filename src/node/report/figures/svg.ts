import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { escapeMarkup } from "../../../core/text/markup.ts";
import type { FigureData } from "./figure-data.ts";

export const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
const FONT_SIZE = 13;

/** Okabe and Ito's colours, which stay apart under colour blindness. Symbols keep series apart in grey. */
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#000000", "#56b4e9", "#8c6d31", "#7f7f7f"];
const SYMBOLS = ["circle", "square", "triangle", "diamond", "cross", "star", "wye"] as const;

const { document } = parseHTML("<!doctype html><html></html>");

export function styleOf(index: number): { colour: string; symbol: (typeof SYMBOLS)[number] } {
  return { colour: COLOURS[index % COLOURS.length], symbol: SYMBOLS[index % SYMBOLS.length] };
}

/** An SVG fragment and the room it takes. */
export interface Drawing {
  markup: string;
  width: number;
  height: number;
}

export function plot(options: Plot.PlotOptions & { width: number; height: number }): Drawing {
  const svg = Plot.plot({ document, marginLeft: 64, marginBottom: 46, marginTop: 12, marginRight: 20, ...options });
  // Plot's style sheet would make the figure depend on CSS, which some editors and converters ignore.
  svg.querySelector("style")?.remove();
  const markup = svg.innerHTML
    .replace(/ (d|x|y|width|height|transform)="[^"<>]*"/g, (shape) => shape.replace(/(\.\d\d)\d+(?![\de])/g, "$1"))
    // The figure is one image to a screen reader, and its parts have no role that could take a label.
    .replace(/ aria-label="[^"<>]*"(?=[^<>]*>)/g, "")
    .replaceAll("&nbsp;", "&#160;");
  return { markup: `<g text-anchor="middle">${markup}</g>`, width: options.width, height: options.height };
}

export function axes(x: Plot.AxisXOptions, y: Plot.AxisYOptions): Plot.Markish[] {
  const common = { labelAnchor: "center", labelArrow: "none" } as const;
  return [
    Plot.gridY({ strokeOpacity: 0.1, ticks: y.ticks }),
    Plot.frame({ stroke: "#444" }),
    Plot.axisX({ ...common, ...x }),
    Plot.axisY({ ...common, labelOffset: 54, ...y }),
  ];
}

export function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}" ${attributes}>${escapeMarkup(content)}</text>`;
}

export interface LegendEntry {
  label: string;
  /** What the legend shows in place of the label. */
  caption?: string;
  colour: string;
  symbol: Plot.SymbolName;
  /** Dashed, with a hollow symbol: how fast-forwarded runs are drawn. */
  dashed: boolean;
}

export function lineLook({ colour, dashed }: LegendEntry): Plot.MarkOptions {
  return { stroke: colour, strokeWidth: 1.6, strokeDasharray: dashed ? "5 3" : undefined };
}

export function dotLook({ colour, symbol, dashed }: LegendEntry): Plot.DotOptions {
  return { symbol, r: 3.2, stroke: colour, fill: dashed ? "white" : colour };
}

export function legend(entries: readonly LegendEntry[]): Drawing {
  const height = 20 * entries.length + 12;
  const marks = entries.flatMap((entry, k) => [
    Plot.ruleY([k], { x1: 0, x2: 1, ...lineLook(entry) }),
    Plot.dot([k], { x: 0.5, y: k, ...dotLook(entry) }),
  ]);
  const scales = { x: { axis: null, domain: [0, 1] }, y: { axis: null, domain: [entries.length - 0.5, -0.5] } };
  const { markup } = plot({ width: 32, height, marginLeft: 0, marginRight: 0, marginBottom: 0, ...scales, marks });
  const labels = entries.map(({ label, caption = label }, k) => text(38, 26 + 20 * k, caption)).join("");
  return {
    markup: markup + labels,
    width: 46 + 7.2 * Math.max(0, ...entries.map(({ label, caption = label }) => caption.length)),
    height,
  };
}

/** A figure for a report. */
export interface Figure {
  title: string;
  note: string;
  /** A whole file, with the title and the note in it. */
  svg: string;
  /** For a phone, without those two. */
  narrow?: string;
  data?: FigureData;
}

export function svgOf(title: string, width: number, height: number, parts: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`,
    ` font-family="${FONT}" font-size="${FONT_SIZE}" color="#111" fill="#111" role="img">`,
    `<title>${escapeMarkup(title)}</title><rect width="${width}" height="${height}" fill="#fff"/>`,
    ...parts,
    "</svg>\n",
  ].join("");
}

/** A whole SVG file: a title, drawings side by side, and a note below. */
export function figure(title: string, drawings: readonly Drawing[], note = ""): string {
  const top = 30;
  let left = 0;
  const placed = drawings.map(({ markup, width }) => {
    const group = `<g transform="translate(${left},${top})">${markup}</g>`;
    left += width;
    return group;
  });
  const width = Math.ceil(Math.max(left, 80 + 9 * title.length));
  const lines = note.match(new RegExp(`\\S.{0,${Math.floor((width - 72) / 5.9)}}(?= |$)|\\S+`, "g")) ?? [];
  const bottom = top + Math.max(...drawings.map((drawing) => drawing.height));
  const height = bottom + (note ? 10 + 14 * lines.length : 4);
  return svgOf(title, width, height, [
    text(64, 24, title, 'font-size="15" font-weight="bold"'),
    ...placed,
    ...lines.map((line, k) => text(64, bottom + 16 + 14 * k, line, 'font-size="11" fill="#555"')),
  ]);
}

/** Ticks for a logarithmic axis, at powers of ten, with the 2s and 5s between if there is room. */
export function logTicks(low: number, high: number): number[] {
  const decades = Math.log10(high / low);
  let steps = [1, 1.2, 1.5, 2, 3, 4, 5, 6, 8];
  if (decades > 2.5) steps = [1];
  else if (decades > 0.8) steps = [1, 2, 5];
  const ticks = Array.from({ length: 32 }, (_, k) => steps.map((step) => Number(`${step}e${k - 12}`))).flat();
  return ticks.filter((tick) => tick >= low && tick <= high);
}

/** The ticks of a logarithmic axis with their labels: 0.01, 5, 20k. */
export function logAxis(label: string, [low, high]: readonly number[]): Plot.AxisXOptions & Plot.AxisYOptions {
  const text = (tick: number): string => {
    if (tick < 0.01) return tick.toExponential();
    const thousands = Math.max(0, Math.min(5, Math.floor(Math.log10(tick) / 3 + 1e-9)));
    return Number((tick / 1000 ** thousands).toPrecision(3)) + ["", "k", "M", "G", "T", "P"][thousands];
  };
  // A log scale would blank some labels of a tickFormat.
  return { label, ticks: logTicks(low, high), text, fontVariant: "normal" };
}
