// Problems that vectorise come in two widths: four i32 lanes where their numbers fit, else two f64 lanes.
// The host scales all data to whole numbers, so both widths are exact.

/** The bytes of `count` numbers, rounded up to whole vectors. */
export function paddedBytes<Lane>(count: i32): usize {
  return (count * sizeof<Lane>() + 15) & ~15;
}

export function sumOfLanes<Lane>(lanes: v128): Lane {
  lanes = v128.add<Lane>(lanes, v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1));
  if (sizeof<Lane>() === 4) lanes = v128.add<Lane>(lanes, v128.shuffle<i32>(lanes, lanes, 1, 0, 3, 2));
  return v128.extract_lane<Lane>(lanes, 0);
}

export function greaterLanes<Lane>(a: v128, b: v128): v128 {
  return sizeof<Lane>() === 4 ? i32x4.max_s(a, b) : f64x2.pmax(a, b);
}

/** Each lane becomes the greatest of itself and the lanes before it. */
export function runningMaximum<Lane>(lanes: v128): v128 {
  if (sizeof<Lane>() === 4) {
    lanes = i32x4.max_s(lanes, v128.shuffle<i32>(lanes, lanes, 0, 0, 2, 2));
    return i32x4.max_s(lanes, v128.shuffle<i32>(lanes, lanes, 0, 1, 1, 1));
  }
  return f64x2.pmax(lanes, v128.shuffle<i32>(lanes, lanes, 0, 1, 0, 1));
}

export function lastLaneEverywhere<Lane>(lanes: v128): v128 {
  return sizeof<Lane>() === 4
    ? v128.shuffle<i32>(lanes, lanes, 3, 3, 3, 3)
    : v128.shuffle<i32>(lanes, lanes, 2, 3, 2, 3);
}

export function reversedLanes<Lane>(lanes: v128): v128 {
  return sizeof<Lane>() === 4
    ? v128.shuffle<i32>(lanes, lanes, 3, 2, 1, 0)
    : v128.shuffle<i32>(lanes, lanes, 2, 3, 0, 1);
}
