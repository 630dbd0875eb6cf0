// Ham, as a user would write it. Try: lambdaperm compile examples/placed.ts --out placed.mjs
export function maximize(order: Ints, n: i32, _data: Floats): number {
  let placed = 0;
  for (let position = 0; position < n; position++) placed += order[position] === position ? 1 : 0;
  return placed;
}

export function exchange(order: Ints, _n: i32, _data: Floats, i: i32, j: i32): number {
  const a = order[i];
  const b = order[j];
  return (a === j ? 1 : 0) + (b === i ? 1 : 0) - (a === i ? 1 : 0) - (b === j ? 1 : 0);
}

export function optimum(n: i32): number {
  return n;
}
