import { quote } from "../../core/errors.ts";

interface Legs {
  /** NaN for a leg that is not listed. */
  matrix: number[][];
  names: string[];
}

/** The legs among groups of stops. Undefined unless that lists every pair, and none twice or within a group. */
function joined(matrix: number[][], groupOf: number[], groups: number): number[][] | undefined {
  const legs = Array.from({ length: groups }, () => new Array<number>(groups).fill(NaN));
  for (const [i, row] of matrix.entries()) {
    for (const [j, distance] of row.entries()) {
      if (i === j || Number.isNaN(distance)) continue;
      if (groupOf[i] === groupOf[j] || !Number.isNaN(legs[groupOf[i]][groupOf[j]])) return undefined;
      legs[groupOf[i]][groupOf[j]] = distance;
    }
  }
  const isListed = (i: number, j: number): boolean => i === j || !Number.isNaN(legs[i][j]) || !Number.isNaN(legs[j][i]);
  return legs.every((row, i) => row.every((_, j) => isListed(i, j))) ? legs : undefined;
}

/** Names that differ only in case, or as wide letters do from narrow, are one stop where their legs complete each other, and two otherwise. */
export function joinSpellings(matrix: number[][], names: string[]): Legs & { warning?: string } {
  const folded = names.map((name) => name.normalize("NFKC").toLowerCase());
  const distinct = [...new Set(folded)];
  if (distinct.length === names.length) return { matrix, names };
  const second = folded.findIndex((name, stop) => folded.indexOf(name) < stop);
  const both = `${quote(names[folded.indexOf(folded[second])])} and ${quote(names[second])} differ only in case or form`;
  const legs = joined(
    matrix,
    folded.map((name) => distinct.indexOf(name)),
    distinct.length,
  );
  if (!legs) return { matrix, names, warning: `${both}, and are taken for two stops` };
  return {
    matrix: legs,
    names: distinct.map((name) => names[folded.lastIndexOf(name)]),
    warning: `${both}, and are taken for one stop, since their legs complete each other`,
  };
}
