import { InputError } from "../errors.ts";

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

/** Refuses what would not come back from `toJson` as it was. */
export function checkPlainData(name: string, value: unknown): void {
  if (typeof value === "object" && value !== null) {
    const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
    if (isPlain) return Object.values(value).forEach((item) => checkPlainData(name, item));
  } else if (!["function", "bigint", "symbol"].includes(typeof value) && !Number.isNaN(value)) return;
  throw new InputError(`${name} cannot be saved: it may hold only numbers, text, booleans, arrays and plain objects`);
}
