import { InputError, quote } from "../errors.ts";

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Reads 12, 0.5, 1e9, 2^20, 1_000 or Infinity. */
export function parseNumber(name: string, text: string): number {
  const plain = text.trim().replace(/(\d)_(?=\d)/g, "$1");
  const [, base, exponent] = /^(\d+)\^(\d+)$/.exec(plain) ?? [];
  if (base !== undefined) return Math.round(Number(base) ** Number(exponent));
  if (DECIMAL.test(plain)) return Number(plain);
  if (/^inf(inity)?$/i.test(plain)) return Infinity;
  throw new InputError(`${name} must be a number such as 100, 1e9 or 2^20, not ${quote(text)}`);
}

/** With thousands separators. It avoids Intl, whose first use takes longer than a small run. */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function formatSeconds(seconds: number): string {
  if (seconds < 1e-6) return `${Number((seconds * 1e9).toPrecision(3))} ns`;
  if (seconds < 1e-3) return `${Number((seconds * 1e6).toPrecision(3))} µs`;
  if (seconds < 1) return `${Number((seconds * 1000).toPrecision(3))} ms`;
  if (seconds < 100) return `${Number(seconds.toPrecision(3))} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${(seconds / 3600).toFixed(1)} h` : `${formatCount(seconds / 86_400)} days`;
}

/** Whole numbers in full, others to ten digits. */
export function formatValue(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(10)));
}
