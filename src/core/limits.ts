import { Capacity } from "./codes.portable.ts";

/** Each is checked before anything of that size is allocated. docs/reference/limits.md lists them. */
export const LIMITS = {
  size: 2 ** 24,
  lambda: Capacity.Lambda as number,
  matrixOrder: 4096,
  points: 2_000_000,
  flowShopTimes: 4_000_000,
  /** Whole numbers stay exact in a double through sums of a few such values. */
  value: 2 ** 51,
  fileBytes: 128 * 2 ** 20,
} as const;
