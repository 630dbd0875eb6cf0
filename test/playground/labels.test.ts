import { expect, test } from "vitest";
import { placeLabels } from "../../playground/stops/labels.ts";
import { grid, range } from "../helpers/instances.ts";

test("no label of the playground's map sits on a stop, or outside the map", () => {
  const places = grid(60, 2, 1, (x) => 300 * x);
  const labels = placeLabels(places, Array(60).fill(40), range(60), [300, 300], 50);
  expect(labels.length).toBeGreaterThan(15);
  for (const { left, top, width } of labels) {
    expect(places.filter(([x, y]) => x > left - 3 && x < left + width + 3 && y > top - 3 && y < top + 15)).toEqual([]);
    expect(Math.min(left, top, 300 - left - width, 288 - top)).toBeGreaterThanOrEqual(0);
  }
});

test.each([
  ["a phone", 358, 268],
  ["a desk", 800, 600],
])("on %s, each of 30 places in one town has its label, though one stop lies far off", (_, right, bottom) => {
  const places = [
    ...grid(30, 2, 1, (x) => 40 * x).map(([x, y]) => [x + 0.3 * right, y + 0.4 * bottom]),
    [right - 30, 20],
  ];
  const labels = placeLabels(places, Array(31).fill(60), range(31), [right, bottom], 50);
  expect(labels).toHaveLength(31);
  const overlap = (a, b) => a !== b && Math.abs(a.top - b.top) < 12 && Math.abs(a.left - b.left) < 60;
  expect(labels.filter((a) => labels.some((b) => overlap(a, b)))).toEqual([]);
});
