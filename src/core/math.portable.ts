// Math.log, Math.exp and their kin round differently from one JavaScript engine to the next. These use only
// operations that IEEE 754 fixes, so a seed gives the same run everywhere. They are good to about 1e-15.

const LN2: number = 0.6931471805599453;

/** 2·atanh(s), for small s. */
function twiceAtanh(s: number): number {
  const square: number = s * s;
  let sum: number = 0;
  let power: number = s;
  for (let divisor: number = 3; Math.abs(power) > Math.abs(s) * 1e-17; divisor += 2) {
    power *= square;
    sum += power / divisor;
  }
  return 2 * (s + sum);
}

/** The natural logarithm of a finite x ≥ 0. */
export function log(x: number): number {
  if (x <= 0) return -Infinity;
  let exponent: number = 0;
  for (; x > 256; x /= 256) exponent += 8;
  for (; x < 0.00390625; x *= 256) exponent -= 8;
  for (; x > 1.4142135623730951; x /= 2) exponent += 1;
  for (; x < 0.7071067811865475; x *= 2) exponent -= 1;
  return exponent * LN2 + twiceAtanh((x - 1) / (x + 1));
}

export function log1p(x: number): number {
  return Math.abs(x) < 0.25 ? twiceAtanh(x / (2 + x)) : log(1 + x);
}

function expm1NearZero(x: number): number {
  let sum: number = 0;
  let term: number = x;
  for (let k: number = 2; Math.abs(term) > Math.abs(x) * 1e-17; k += 1) {
    term *= x / k;
    sum += term;
  }
  return x + sum;
}

export function exp(x: number): number {
  if (x < -700) return 0;
  let exponent: number = Math.floor(Math.min(x, 710) / LN2 + 0.5);
  let result: number = 1 + expm1NearZero(Math.min(x, 710) - exponent * LN2);
  for (; exponent < -16; exponent += 16) result /= 65536;
  for (; exponent < 0; exponent += 1) result /= 2;
  for (; exponent > 0; exponent -= 1) result *= 2;
  return result;
}

export function expm1(x: number): number {
  return Math.abs(x) < 0.35 ? expm1NearZero(x) : exp(x) - 1;
}

/** The sine of an angle of a few turns at most. */
export function sin(x: number): number {
  const halfTurns: number = Math.floor(x / Math.PI + 0.5);
  const angle: number = x - halfTurns * Math.PI;
  let sum: number = 0;
  let term: number = angle;
  for (let k: number = 2; k < 26; k += 2) {
    term *= (-angle * angle) / (k * (k + 1));
    sum += term;
  }
  return Math.floor(halfTurns / 2) * 2 === halfTurns ? angle + sum : -(angle + sum);
}

export function cos(x: number): number {
  return sin(x + Math.PI / 2);
}

/** The arcsine of 0 ≤ x ≤ 1. */
export function asin(x: number): number {
  if (x > 0.5) return Math.PI / 2 - 2 * asin(Math.sqrt((1 - x) / 2));
  let sum: number = 0;
  let term: number = x;
  for (let k: number = 1; term > x * 1e-17; k += 2) {
    term *= (x * x * k) / (k + 1);
    sum += term / (k + 2);
  }
  return x + sum;
}
