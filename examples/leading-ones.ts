// LeadingOnes: the number of ones before the first zero.
// Try: lambdaperm compile examples/leading-ones.ts --out leading-ones.mjs
export const space = "bits";

export function maximize(bits: Ints, n: i32, _data: Floats): number {
  let leading = 0;
  while (leading < n && bits[leading] === 1) leading++;
  return leading;
}

export function optimum(n: i32): number {
  return n;
}
