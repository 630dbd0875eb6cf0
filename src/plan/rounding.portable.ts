/** The most by which a sum of this size may be off through rounding, as 0.1 + 0.2 is from 0.3. It never hides a unit, or a cent. */
export function roundingAt(size: number): number {
  const share = 1e-13 * Math.abs(size);
  return share < 1e-3 ? share : 1e-3;
}
