import { RELEASE } from "../../../core/release.generated.ts";
import type { Search } from "../../../solver/run/search.ts";
import { isRunNumber } from "../store/run-set.ts";
import type { RecordFormat } from "../store/store.ts";

/** Each λ of a landscape is this many times the one before. */
export const LATTICE_STEP = 1.05;

/** A line of landscape.jsonl: sums over some runs at one λ, indexed by the distance to the optimum. */
export interface LandscapeRecord {
  lambda: number;
  runs: number[];
  fastForward: boolean;
  release: string;
  /** Spent while the parent was at each distance. */
  evaluations: number[];
  /** How often a parent at each distance was improved. */
  improvements: number[];
}

export const LANDSCAPE_FORMAT: RecordFormat<LandscapeRecord> = {
  file: "landscape.jsonl",
  summed: true,
  isRecord(line): line is LandscapeRecord {
    const { lambda, runs, release, evaluations, improvements } = (line ?? {}) as Partial<LandscapeRecord>;
    const counts = [evaluations, improvements].every((list) => Array.isArray(list) && list.every(Number.isFinite));
    return (
      counts &&
      typeof lambda === "number" &&
      typeof release === "string" &&
      Array.isArray(runs) &&
      runs.every(isRunNumber)
    );
  },
  cellOf: (record) => String(record.lambda),
  runsOf: (record) => record.runs,
};

/** Counts as the runs go, so no trace is kept. */
export class DistanceCounter {
  private readonly evaluations: Float64Array;
  private readonly improvements: Float64Array;

  constructor(private readonly n: number) {
    this.evaluations = new Float64Array(n + 1);
    this.improvements = new Float64Array(n + 1);
  }

  watch(search: Search): void {
    let { score, evaluations } = search.tally;
    search.onImprovement = (tally) => {
      this.evaluations[this.n - score] += tally.evaluations - evaluations;
      this.improvements[this.n - score]++;
      ({ score, evaluations } = tally);
    };
  }

  toRecord(lambda: number, runs: number[], fastForward: boolean): LandscapeRecord {
    const { evaluations, improvements } = this;
    return {
      lambda,
      runs,
      fastForward,
      release: RELEASE,
      evaluations: [...evaluations],
      improvements: [...improvements],
    };
  }
}
