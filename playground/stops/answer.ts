import type { Times } from "../../src/entries/plan.ts";
import type { Code } from "../page/code.ts";

/** Something that a van does. Without a clock, its times are 0. */
export interface Step extends Times {
  kind: "depart" | "stop" | "break" | "reload" | "done";
  /** Where; none for a break, or for an end of a round that has no depot. */
  stop?: number | undefined;
  /** What is aboard after it, if there are loads. */
  aboard?: number | undefined;
}

export interface Round {
  name: string;
  /** A few words on its stops and loads. */
  totals: string;
  /** From `depart` to `done`. */
  steps: Step[];
}

export interface Rounds {
  /** Of the vans that set out. */
  list: Round[];
  leftOut: number[];
  /** What the vans cost beside the distance. */
  fees: number;
  /** As the user's table writes times. Undefined without a clock. */
  writeTime: ((time: number) => string) | undefined;
  /** Each broken rule, with its stops. */
  broken: string[];
  code(): Code;
}

/** An order of the stops, or rounds through them. */
export interface Answer {
  /** The stops of each round from its start, with the depot again at each reload. The way back is not repeated. */
  trips: number[][];
  /** For stops, the distance. */
  value: number;
  /** Where it is a plan for vans. */
  rounds?: Rounds;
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
