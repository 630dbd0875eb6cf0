import { extentOf } from "../../../core/extent.ts";
import { compareAlgorithms, type Sample, seriesName } from "../../experiments/sweep/samples.ts";
import { captionOf, type Captions } from "../captions.ts";
import { type LegendEntry, styleOf } from "./svg.ts";

export interface Styler {
  (sample: Pick<Sample, "algorithm" | "fastForward">): LegendEntry;
  /** For a figure's note: which algorithms are drawn, unless all are. */
  readonly choice: string;
}

/** Gives each algorithm of a sweep one look in all figures. */
export function stylerFor(samples: readonly Pick<Sample, "algorithm">[], captions?: Captions, choice = ""): Styler {
  const algorithms = [...new Set(samples.map(({ algorithm }) => algorithm))].sort(compareAlgorithms);
  const style = (sample: Parameters<Styler>[0]): LegendEntry => ({
    label: seriesName(sample),
    caption: captionOf(sample, captions),
    dashed: sample.fastForward,
    ...styleOf(algorithms.indexOf(sample.algorithm)),
  });
  return Object.assign(style, { choice });
}

export function runsNote(counts: readonly number[]): string {
  const [least, most] = extentOf(counts);
  return `${least === most ? least : `${least} to ${most}`} ${most === 1 ? "run" : "runs"}`;
}

/** A move can change a runtime a hundredfold, so a figure names those that its labels do not. */
export function movesNote(samples: readonly Pick<Sample, "algorithm" | "move">[]): string {
  const unnamed = samples.filter(({ algorithm, move }) => move !== null && !algorithm.includes(":move="));
  const moves = [...new Set(unnamed.map(({ move }) => move))];
  const usersOf = (move: string | null): string =>
    [...new Set(unnamed.filter((sample) => sample.move === move).map(({ algorithm }) => algorithm.split(":")[0]))].join(
      ", ",
    );
  if (moves.length === 0) return "";
  if (moves.length > 1) return ` Moves: ${moves.map((move) => `${move} (${usersOf(move)})`).join("; ")}.`;
  return ` Move: ${moves[0]}${samples.some(({ algorithm }) => algorithm.includes(":move=")) ? ", unless named" : ""}.`;
}

export const RINGED_NOTE =
  " A ringed point has unsolved runs, and shows the expected runtime: all evaluations per solved run.";
