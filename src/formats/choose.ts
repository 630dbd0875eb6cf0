import { InputError } from "../core/errors.ts";
import { unsettled } from "./faults.ts";
import { type Fit, type Found, type Hints, type Read, Strength } from "./reading.ts";
import { cure } from "./remarks.ts";
import { matrixFit } from "./tables/matrix.ts";
import { pairFit } from "./tables/pairs.ts";
import { pointFit } from "./tables/points.ts";
import { shopFit } from "./tables/shop.ts";
import type { Table } from "./tables/table.ts";

/** The readings that the flags leave. */
function allowed(fits: readonly Fit[], { format, metric }: Hints): Fit[] {
  const wanted = format ?? (metric && "points");
  const left = fits.filter((fit) => (wanted ?? fit.format) === fit.format);
  const best = Math.max(...fits.map(({ strength }) => strength));
  // A metric makes no points of what is plainly something else.
  if (!format && best > Strength.Shape && left.every(({ strength }) => strength < best)) return [...fits];
  if (left.length === 0) throw new InputError(`it does not begin as ${format} does`);
  return left;
}

/**
 * Reads a file in the way that fits best. Two that fit equally, and can both be read, are a refusal that names both. If
 * the best cannot be read, its complaint stands: a weaker reading that happens to work would be another problem.
 */
export function readBestFit(fits: readonly Fit[], hints: Hints): Read {
  const ranked = allowed(fits, hints).sort((a, b) => b.strength - a.strength);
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
  throw unsettled(
    `it reads both as ${first.format} and as ${second.format}: as ${first.as}, or as ${second.as}`,
    cure("format", first.format),
    cure("format", second.format),
  );
}

/** What each reading of a table has to say for itself. */
export function tableFits(table: Table, hints: Hints): Fit[] {
  return [pointFit, matrixFit, pairFit, shopFit].flatMap((fitOf) => fitOf(table, hints) ?? []);
}
