import type { Code } from "../page/code.ts";

/** A visit's times, as the user's table writes them. */
export type Visit = Record<"arrive" | "start" | "finish", string>;

/** An order of the stops, or rounds through them. */
export interface Answer {
  /** The stops of each round, from its start. The way back is not repeated. */
  trips: number[][];
  value: number;
  /** Where it is a plan for vans. */
  rounds?: {
    /** A few words on each round. */
    totals: string[];
    visits: Map<number, Visit> | undefined;
    /** Each broken rule, with its stops. */
    broken: string[];
    code(): Code;
  };
}

/** What a solver tells the panel as it goes. */
export interface Watcher {
  signal: AbortSignal;
  onProgress(answer: Answer, evaluations: number): void;
  onNotice(notice: string): void;
}

export interface Settings {
  algorithm: string;
  maxEvaluations: number | undefined;
  seed: number;
}
