import { expect, test } from "vitest";
import { tsp } from "../../../src/entries/index.ts";
import { piecesOf, planarPoints, projectionAround } from "../../../src/problems/tsp/planar.ts";

test("stops on both sides of 180° are drawn side by side, with the west at the left", () => {
  const { points } = planarPoints(
    tsp({
      points: [
        [-1, 178],
        [1, -176],
        [0, 181],
      ],
      metric: "great-circle",
    }),
  );
  expect(points).toEqual([
    [-3, -1],
    [3, 1],
    [0, 0],
  ]);
});

test("a place on the map leads back to its point", () => {
  const { toPlane, toPoint } = projectionAround([
    [60, 170],
    [50, -150],
  ]);
  expect(toPoint(toPlane([55, -175]))).toEqual([55, expect.closeTo(-175, 10)]);
});

test("a leg round the back of the globe leaves at one edge and enters at the other", () => {
  const line = [
    [0, 0],
    [170, 10],
    [-150, 50],
  ];
  expect(piecesOf(line, 360)).toEqual([
    [
      [0, 0],
      [170, 10],
      [180, 20],
    ],
    [
      [-180, 20],
      [-150, 50],
    ],
  ]);
  expect(piecesOf(line, Infinity)).toEqual([line]);
});
