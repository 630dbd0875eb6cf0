/** How exact the values of a problem are. */
export interface Precision {
  readonly n: number;
  /** The step to which a search rounds the problem's numbers. Left out where it rounds none. */
  readonly rounding?: number;
}

/** What adding up n fractions in another order may change, as a share of the sum, for each of them. */
const NOISE_PER_ITEM = 1e-15;

/** Whether two values differ by no more than rounding explains. Whole numbers are exact. */
export function isTie(a: number, b: number, precision: Precision): boolean {
  if (a === b) return true;
  if (!Number.isFinite(a - b) || (Number.isInteger(a) && Number.isInteger(b))) return false;
  return Math.abs(a - b) <= toleranceAt(Math.max(Math.abs(a), Math.abs(b)), precision);
}

export function toleranceAt(magnitude: number, { n, rounding = 0 }: Precision): number {
  return Math.max(rounding, n * NOISE_PER_ITEM * magnitude);
}

/** Whether a value is as good as a target. */
export function meets(value: number, target: number, minimize: boolean, precision: Precision): boolean {
  return (minimize ? value < target : value > target) || isTie(value, target, precision);
}

/** Gives all values that tie the best of them, in place, so that whatever compares them next sees them as equal. */
export function levelTies(lists: readonly number[][], minimize: boolean, precision: Precision): void {
  if (lists.every((values) => values.every(Number.isInteger))) return;
  const rising = Float64Array.from(new Set(lists.flat())).sort();
  const levels = new Map<number, number>();
  let level = NaN;
  for (const value of minimize ? rising : rising.reverse()) {
    if (!isTie(value, level, precision)) level = value;
    levels.set(value, level);
  }
  for (const values of lists) for (let k = 0; k < values.length; k++) values[k] = levels.get(values[k]) ?? values[k];
}

/** Whether a change of value is off by more than rounding explains, where a user's function says it. */
export function isOff(change: number, before: number, after: number): boolean {
  const error = Math.abs(after - before - change);
  return !Number.isFinite(error) || error > 1e-9 * Math.max(Math.abs(before), Math.abs(after), 1);
}
