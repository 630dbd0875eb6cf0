import { expect, test } from "vitest";
import { placeLabels } from "../../playground/stops/labels.ts";
import { grid, range } from "../helpers/instances.ts";

test("no label of the playground's map sits on a stop, or outside the map", () => {
  const places = grid(60, 2, 1, (x) => 300 * x);
  const labels = placeLabels(places, Array(60).fill(40), range(60), [300, 300]);
  expect(labels.length).toBeGreaterThan(15);
  for (const { left, top, width } of labels) {
    expect(places.filter(([x, y]) => x > left - 3 && x < left + width + 3 && y > top - 3 && y < top + 15)).toEqual([]);
    expect(Math.min(left, top, 300 - left - width, 288 - top)).toBeGreaterThanOrEqual(0);
  }
});
