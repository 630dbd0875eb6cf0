import { expect, test } from "vitest";
import * as portable from "../../src/core/math.portable.ts";

const positive = [1e-300, 3e-15, 1e-5, 0.2, 0.3, 0.9, 1.1, 2, 17.5, 4097, 1.4e14];
const around = [1e-15, 1e-7, 0.1, 0.3, 0.36, 0.9].flatMap((x) => [x, -x]);

test.each([
  ["log", positive],
  ["log1p", [...around, 5]],
  ["exp", [...around, -30, 30]],
  ["expm1", [...around, -30, 3]],
  ["sin", [...around, 2, -4, 6]],
  ["cos", [...around, 2, -4, 6]],
  ["asin", [1e-9, 0.1, 0.5, 0.6, 0.999, 1]],
])("%s agrees with the platform's", (name, points) => {
  for (const x of points) expect(Math.abs(portable[name](x) / Math[name](x) - 1)).toBeLessThan(1e-14);
});
