// How an algorithm is written on the command line and in tables.
import { parseNumber } from "./notation.ts";

/** Splits `ga:10` or `ga:one-fifth:max=50` into an algorithm and its λ. The solver checks both. */
export function parseAlgorithm(text: string): { algorithm: string; lambda?: number | string } {
  const colon = text.indexOf(":");
  return colon < 0
    ? { algorithm: text }
    : { algorithm: text.slice(0, colon), lambda: parseLambda(text.slice(colon + 1)) };
}

export function parseLambda(text: string): number | string {
  return /^[-+.\d]/.test(text) ? parseNumber("lambda", text) : text;
}

export function algorithmLabel({ algorithm, lambda }: { algorithm: string; lambda?: number | string | null }): string {
  return lambda === null || lambda === undefined ? algorithm : `${algorithm}:${lambda}`;
}
