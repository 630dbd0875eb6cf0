// Ham toward the reversed order, written the obvious way and not tuned.
export function maximize(order: Ints, n: i32, _data: Floats): number {
  let placed = 0;
  for (let position = 0; position < n; position++) if (order[position] === n - 1 - position) placed++;
  return placed;
}

export function exchange(order: Ints, n: i32, _data: Floats, i: i32, j: i32): number {
  const a = order[i];
  const b = order[j];
  return (a === n - 1 - j ? 1 : 0) + (b === n - 1 - i ? 1 : 0) - (a === n - 1 - i ? 1 : 0) - (b === n - 1 - j ? 1 : 0);
}

export function optimum(n: i32): number {
  return n;
}
