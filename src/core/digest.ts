const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

/**
 * A 64-bit hash of nested arrays of numbers, strings and booleans, in hexadecimal. It tells accidents apart and is no
 * defence against forgery. Stored files and the seeds of sweeps rest on it, so it must never change.
 */
export function digest(value: unknown): string {
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  const mix = (word: number): void => {
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0x85ebca6b);
    high ^= high >>> 13;
    low = (low + high) | 0;
  };
  const visit = (item: unknown): void => {
    if (typeof item === "number") {
      float[0] = item + 0;
      mix(floatWords[0]);
      mix(floatWords[1]);
    } else if (typeof item === "object" && item !== null) {
      const list = item as ArrayLike<unknown>;
      mix(list.length);
      for (let k = 0; k < list.length; k++) visit(list[k]);
    } else {
      const text = String(item ?? null);
      mix(~text.length);
      for (let k = 0; k < text.length; k++) mix(text.charCodeAt(k));
    }
  };
  visit(value);
  for (let round = 0; round < 4; round++) mix(round);
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}
