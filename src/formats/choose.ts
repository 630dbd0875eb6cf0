import { InputError } from "../base/errors.ts";
import { type Fit, type Format, type Found, Strength } from "./reading.ts";

/**
 * Reads a file in the way that fits best. Two that fit equally, and can both be read, are a refusal that names both. If
 * the best cannot be read, its complaint stands: a weaker reading that happens to work would be another problem.
 */
export function readBestFit(fits: readonly Fit[]): Found & { format: Format } {
  const ranked = [...fits].sort((a, b) => b.strength - a.strength);
  const { strength } = ranked[0];
  const read: [Fit, Found][] = [];
  const faults: InputError[] = [];
  // Against mere shape, a format that seems damaged has the better complaint, but does not stand in the way.
  const damaged = ranked.filter((fit) => fit.strength === Strength.Likely && strength === Strength.Shape);
  for (const fit of [
    ...damaged,
    ...ranked.filter((each) => each.strength === strength || strength <= Strength.Likely),
  ]) {
    try {
      read.push([fit, fit.read()]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
    }
  }
  if (read.length === 0) throw faults[0];
  const [[first, found], [second] = []] = read;
  if (!second || second.format === first.format) return { ...found, format: first.format };
  throw new InputError(
    `it reads both as ${first.format} and as ${second.format}: as ${first.as}, or as ${second.as}; say which with --format`,
  );
}
