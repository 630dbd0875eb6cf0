import type * as Plot from "@observablehq/plot";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function sizeLabel(n: number): string {
  const power = Math.log2(n);
  return Number.isInteger(power)
    ? `2${String(power).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`
    : String(n);
}

/** For a logarithmic scale. `sizes` rise. */
export function sizeAxis(sizes: readonly number[]): Plot.AxisXOptions {
  return {
    label: "Problem size n",
    ticks: sizes.filter((_, k) => k % Math.ceil(sizes.length / 18) === 0),
    // A log scale would blank some labels of a tickFormat.
    text: sizes.every((n) => Number.isInteger(Math.log2(n)) || n > 1000) ? sizeLabel : String,
    fontVariant: "normal",
  };
}
