import { bestLambda, speedUp } from "./iteration.ts";
import { mostModelledLambda } from "./predict.ts";

const COLUMNS = 64;

/** Segments of distances that cover 2..n: narrow at both ends, where the best λ changes fastest. */
export function columnsOf(n: number): { from: number; to: number; distance: number }[] {
  const edgeAt = (k: number): number => 1 + Math.round(((n - 1) * (1 - Math.cos((Math.PI * k) / COLUMNS))) / 2);
  const edges = [...new Set(Array.from({ length: COLUMNS + 1 }, (_, k) => edgeAt(k)))];
  return edges.slice(1).map((to, k) => ({ from: edges[k], to, distance: Math.ceil((edges[k] + to) / 2) }));
}

/** The model's best λ, of those from 2 on, across all distances. */
export function bestLambdaPath(n: number): [distance: number, lambda: number][] {
  return columnsOf(n).map(({ distance }) => [distance, bestLambda(n, distance, mostModelledLambda(n))]);
}

export function evaluationsPerGain(n: number, distance: number, lambda: number): number {
  return (n * (n - 1)) / 2 / distance / speedUp(n, distance, lambda);
}
