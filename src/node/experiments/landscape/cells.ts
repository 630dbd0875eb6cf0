import { join } from "node:path";
import type { Notify } from "../../../core/notices.ts";
import { toCsv } from "../../../formats/text/csv.ts";
import { writeWhole } from "../../files/write.ts";
import type { Manifest } from "../store/manifest.ts";
import { commonManifest, readMerged, shortfallOf } from "../store/merge.ts";
import { LANDSCAPE_FORMAT, type LandscapeRecord } from "./record.ts";

/** A row of landscape.csv: one λ at one distance to the optimum. */
export interface LandscapeCell {
  lambda: number;
  distance: number;
  improvements: number;
  evaluationsPerImprovement: number;
  /** The least cost of any λ at this distance, over this cost: 1 for the best λ. */
  relativeToBest: number;
}

export interface LandscapeData {
  manifest: Manifest;
  n: number;
  fastForward: boolean;
  /** How many runs each λ has had. */
  runs: number[];
  releases: string[];
  shortfall: string | undefined;
  cells: LandscapeCell[];
}

export function readLandscape(folders: readonly string[], onNotice: Notify): LandscapeData {
  const manifest = commonManifest(folders);
  const n = Number(manifest.settings.size);
  const sums = new Map<number, { runs: number; evaluations: Float64Array; improvements: Float64Array }>();
  const releases = new Set<string>();
  const add = (record: LandscapeRecord): void => {
    const sum = sums.get(record.lambda) ?? {
      runs: 0,
      evaluations: new Float64Array(n + 1),
      improvements: new Float64Array(n + 1),
    };
    sums.set(record.lambda, sum);
    releases.add(record.release);
    sum.runs += record.runs.length;
    record.evaluations.forEach((count, distance) => {
      sum.evaluations[distance] += count;
    });
    record.improvements.forEach((count, distance) => {
      sum.improvements[distance] += count;
    });
  };
  const shortfall = shortfallOf(manifest, readMerged(folders, LANDSCAPE_FORMAT, add, onNotice));
  if (shortfall) onNotice(shortfall, "folder");
  const least = new Float64Array(n + 1).fill(Infinity);
  const cells = [...sums]
    .sort(([a], [b]) => a - b)
    .flatMap(([lambda, sum]) =>
      Array.from(sum.improvements, (improvements, distance) => {
        const evaluationsPerImprovement = sum.evaluations[distance] / improvements;
        if (improvements > 0) least[distance] = Math.min(least[distance], evaluationsPerImprovement);
        return { lambda, distance, improvements, evaluationsPerImprovement, relativeToBest: 1 };
      }).filter(({ improvements }) => improvements > 0),
    );
  for (const cell of cells) cell.relativeToBest = least[cell.distance] / cell.evaluationsPerImprovement;
  const runs = [...sums.values()].map((sum) => sum.runs);
  return {
    manifest,
    n,
    fastForward: manifest.settings.fastForward === true,
    runs,
    releases: [...releases].sort(),
    shortfall,
    cells,
  };
}

export function writeLandscapeCsv(folder: string, { n, fastForward, cells }: LandscapeData): void {
  const round = (value: number): number => Number(value.toPrecision(8));
  const header = [
    "n",
    "lambda",
    "distance",
    "improvements",
    "evaluations_per_improvement",
    "relative_to_best",
    "fast_forward",
  ];
  const rows = cells.map(({ lambda, distance, improvements, evaluationsPerImprovement, relativeToBest }) => [
    n,
    round(lambda),
    distance,
    improvements,
    round(evaluationsPerImprovement),
    round(relativeToBest),
    fastForward,
  ]);
  writeWhole(join(folder, "landscape.csv"), toCsv([header, ...rows]));
}
