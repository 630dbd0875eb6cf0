// Where things stand in a model's `data`. The last member is where its rows begin.

export enum TourData {
  /** With the fixed stops and the free one, which come last. */
  Stops,
  /** A MetricCode. */
  Metric,
  /** −1 for a closed tour. */
  FreeStop,
  Symmetric,
  Scale,
  /** The length that stands for a forbidden leg, or Infinity. */
  Forbidden,
  /** The stops of an item: 2 for a stroke, whose ends have the numbers 2k and 2k + 1. */
  Width,
  /** Whether strokes run from their first end to their second only. */
  OneWay,
  /** Where the RuleData on the movable items begins, or 0. The items in the order of their numbers keep the rules. */
  Rules,
  /** The matrix, or x, y and z for each stop. */
  Rows,
}
