/** Pairs by item: where each item's entries begin, and for each entry the other item, whether the item is first, and the pair. */
export function adjacencyOf(
  items: number,
  pairs: readonly (readonly number[])[],
): Record<"rows" | "partners" | "isFirst" | "pairOf", number[]> {
  const byItem = Array.from({ length: items }, (): number[][] => []);
  pairs.forEach(([first, second], pair) => {
    byItem[first].push([second, 1, pair]);
    byItem[second].push([first, 0, pair]);
  });
  const rows = [0];
  for (const { length } of byItem) rows.push(rows[rows.length - 1] + length);
  const [partners, isFirst, pairOf] = [0, 1, 2].map((part) =>
    byItem.flatMap((entries) => entries.map((entry) => entry[part])),
  );
  return { rows, partners, isFirst, pairOf };
}

/** A flat list as rows of so many numbers. */
export function rowsIn(numbers: Float64Array, width: number): number[][] {
  return Array.from({ length: numbers.length / width }, (_, row) =>
    Array.from(numbers.subarray(row * width, (row + 1) * width)),
  );
}
