// A plot with a legend, laid out twice: for a file or a wide page, and for a phone.
import * as Plot from "@observablehq/plot";
import type { FigureData } from "./figure-data.ts";
import { axes, type Drawing, type Figure, figure, legend, type LegendEntry, plot, svgOf } from "./svg.ts";

const WIDE = 660;
const NARROW = { width: 360, height: 330, ticks: 6 };
/** In pixels: the most between two series, and the room for the shifts at all places of an axis together. */
const DODGE = { step: 4, room: 120 };

export interface Axis {
  scale: Plot.ScaleOptions;
  axis: Plot.AxisXOptions & Plot.AxisYOptions;
}

export interface Chart {
  title: string;
  x: Axis;
  y: Axis;
  height: number;
  marks: Plot.Markish[];
  key: LegendEntry[];
  note: string;
  data: FigureData;
}

/** How far to the side a series is drawn, so that its error bars do not hide those of the others. */
export function dodge(index: number, count: number, places: number): { dx: number } {
  const step = Math.min(DODGE.step, DODGE.room / Math.max(6, places) / Math.max(1, count - 1));
  return { dx: (index - (count - 1) / 2) * step };
}

export const dodgeNote = (count: number): string =>
  count > 1 ? " Series are shifted sideways a little, so that all intervals show." : "";

function withFewerTicks(axis: Axis["axis"]): Axis["axis"] {
  const { ticks } = axis;
  if (!Array.isArray(ticks)) return typeof ticks === "number" ? { ...axis, ticks: 4 } : axis;
  return { ...axis, ticks: ticks.filter((_, k) => k % Math.ceil(ticks.length / NARROW.ticks) === 0) };
}

export function chartFigure({ title, x, y, height, marks, key, note, data }: Chart): Figure {
  const drawn = (size: { width: number; height: number }, xAxis: Axis["axis"]): Drawing =>
    plot({ ...size, x: x.scale, y: y.scale, color: { type: "identity" }, marks: [...axes(xAxis, y.axis), ...marks] });
  const below = legend(key);
  const small = drawn({ width: NARROW.width, height: NARROW.height }, withFewerTicks(x.axis));
  // A long legend takes smaller letters, and leaves the plot as it is.
  const scale = Math.min(1, NARROW.width / below.width);
  const markup = `${small.markup}<g transform="translate(0,${small.height}) scale(${scale.toFixed(2)})">${below.markup}</g>`;
  return {
    title,
    note,
    data,
    svg: figure(title, [drawn({ width: WIDE, height }, x.axis), below], note),
    narrow: svgOf(title, small.width, small.height + scale * below.height + 8, [markup]),
  };
}
