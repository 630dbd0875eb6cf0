import { type RunRecord, sampleKey } from "./record.ts";

const MOST_KEPT = 1000;

/** Keeps the runs with the lowest numbers of each cell that it is shown, which bounds the memory. */
export class FirstRuns {
  private readonly byCell = new Map<string, RunRecord[]>();

  add(record: RunRecord): void {
    const key = sampleKey(record);
    const runs = this.byCell.get(key) ?? [];
    this.byCell.set(key, runs);
    runs.push({ ...record, improvements: undefined });
    if (runs.length > 2 * MOST_KEPT) this.of(key);
  }

  of(key: string): RunRecord[] | undefined {
    const runs = this.byCell.get(key);
    runs?.sort((a, b) => a.run - b.run).splice(MOST_KEPT);
    return runs;
  }
}
