/** JSON that keeps infinities, and writes typed arrays as arrays. Snapshots are stored in it, so it must not change. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => {
    if (item === Infinity || item === -Infinity) return { infinite: Math.sign(item) };
    return ArrayBuffer.isView(item) ? Array.from(item as Float64Array) : item;
  });
}

export function fromJson(text: string): unknown {
  return JSON.parse(text, (_, item: { infinite?: number } | null) =>
    item?.infinite ? item.infinite * Infinity : item,
  );
}
