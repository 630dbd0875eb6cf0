import { extentOf } from "../base/extent.ts";
import { compareAlgorithms, type Sample, seriesName } from "../experiments/sweep/samples.ts";
import { type LegendEntry, styleOf } from "./svg.ts";

export type Styler = (sample: Pick<Sample, "algorithm" | "fastForward">) => LegendEntry;

/** Gives each algorithm of a sweep one look in all figures. */
export function stylerFor(samples: readonly Pick<Sample, "algorithm">[]): Styler {
  const algorithms = [...new Set(samples.map(({ algorithm }) => algorithm))].sort(compareAlgorithms);
  return (sample) => ({
    label: seriesName(sample),
    dashed: sample.fastForward,
    ...styleOf(algorithms.indexOf(sample.algorithm)),
  });
}

export function runsNote(counts: readonly number[]): string {
  const [least, most] = extentOf(counts);
  return `${least === most ? least : `${least} to ${most}`} ${most === 1 ? "run" : "runs"}`;
}
