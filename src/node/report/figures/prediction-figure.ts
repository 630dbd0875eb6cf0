import * as Plot from "@observablehq/plot";
import { algorithmLabel } from "../../../algorithms/algorithm-text.ts";
import type { Prediction } from "../../experiments/prediction/predict.ts";
import { sizeAxis } from "./size-axis.ts";
import { axes, dotLook, figure, legend, lineLook, logTicks, plot, styleOf } from "./svg.ts";

/** Both axes are logarithmic, since over such a range RLS leaves the GA far below it. */
export function predictionFigure(predictions: readonly Prediction[]): string {
  const sizes = [...new Set(predictions.map(({ n }) => n))].sort((a, b) => a - b);
  const ratios = predictions.map(({ evaluationsOverN2 }) => evaluationsOverN2);
  const domain = [Math.min(...ratios) / 1.15, Math.max(...ratios) * 1.15];
  const series = [...new Set(predictions.map(algorithmLabel))].map((label, k) => ({
    label,
    dashed: false,
    ...styleOf(k),
  }));
  const drawing = plot({
    width: 660,
    height: 440,
    x: { type: "log", domain: [sizes[0] / 1.25, sizes[sizes.length - 1] * 1.25] },
    y: { type: "log", domain },
    marks: [
      ...axes(sizeAxis(sizes), {
        label: "Predicted evaluations / n²",
        ticks: logTicks(domain[0], domain[1]),
        tickFormat: "~g",
      }),
      ...series.flatMap((entry) => {
        const own = predictions.filter((row) => algorithmLabel(row) === entry.label).sort((a, b) => a.n - b.n);
        const channels = { x: "n", y: "evaluationsOverN2" };
        return [
          Plot.line(own, { ...channels, ...lineLook(entry) }),
          Plot.dot(own, { ...channels, ...dotLook(entry), r: 2 }),
        ];
      }),
    ],
  });
  return figure("Predicted running time on Ham", [drawing, legend(series)], "From a model; no run was made.");
}
