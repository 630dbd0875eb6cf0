import { checkChoice } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { type Sample, seriesName, type SweepData } from "../experiments/sweep/samples.ts";
import { splitLabel } from "../experiments/sweep/vary.ts";

/** What figures call an algorithm, by its label, where that is not the label. */
export type Captions = ReadonlyMap<string, string>;

export function captionOf(sample: Pick<Sample, "algorithm" | "fastForward">, captions?: Captions): string {
  return seriesName({ ...sample, algorithm: captions?.get(sample.algorithm) ?? sample.algorithm });
}

/** Reads texts such as `ga:log=Our GA`. A label may hold "=" too, so the longest one that fits is meant. */
export function captionsFor({ samples, manifest }: SweepData, texts: readonly string[]): Captions {
  const labels = [...new Set(samples.map(({ algorithm }) => algorithm))];
  // The figure of a setting has one curve for all its values.
  const curves = ["lambda", ...(manifest.varied ?? [])].flatMap((name) =>
    labels.map((label) => splitLabel(label, name).rest),
  );
  const known = [...labels, ...curves].sort((a, b) => b.length - a.length);
  return new Map(
    texts.map((text) => {
      const label = known.find((each) => text.startsWith(`${each}=`));
      if (label !== undefined) return [label, text.slice(label.length + 1)];
      throw new InputError(`--label is written ALGORITHM=TEXT, and ${quote(text)} names none of ${labels.join(", ")}`);
    }),
  );
}

/** The algorithms that `--draw` names. */
export function checkDrawn({ samples }: SweepData, names: readonly string[]): ReadonlySet<string> {
  const labels = [...new Set(samples.map(({ algorithm }) => algorithm))];
  return new Set(names.map((name) => checkChoice("algorithm to draw", name, labels)));
}
