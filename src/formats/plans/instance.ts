import type { ModelOptions } from "../../plan/options.ts";
import type { Matrix } from "../../problems/matrix.ts";

/** A routing benchmark. Its items are the numbers of its nodes, from 0. */
export interface PlanFile {
  readonly format: "CVRPLIB" | "Solomon" | "TSPTW";
  readonly name: string | undefined;
  readonly customers: number[];
  readonly options: ModelOptions<number>;
  /** By node, for drawing. */
  readonly points?: Matrix | undefined;
}

export const othersThan = (depot: number, nodes: number): number[] =>
  Array.from({ length: nodes - 1 }, (_, k) => (k < depot ? k : k + 1));
