// OneMax toward the string of zeros.
export const space = "bits";

export function maximize(bits: Ints, n: i32, _data: Floats): number {
  let zeros = 0;
  for (let position = 0; position < n; position++) if (bits[position] === 0) zeros++;
  return zeros;
}

export function flip(bits: Ints, _n: i32, _data: Floats, i: i32): number {
  return bits[i] === 1 ? 1 : -1;
}

export function optimum(n: i32): number {
  return n;
}
