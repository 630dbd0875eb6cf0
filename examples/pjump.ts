// PJump (Doerr, Ghannane and Ibn Brahim, 2022): Ham with a valley before the optimum, which no single move crosses.
// Try: lambdaperm compile examples/pjump.ts --out pjump.mjs; lambdaperm solve pjump.mjs --size 20 --algorithm ga --move exchange
const GAP = 3;

export function maximize(order: Ints, n: i32, _data: Floats): number {
  let placed = 0;
  for (let position = 0; position < n; position++) placed += order[position] === position ? 1 : 0;
  return placed <= n - GAP || placed === n ? GAP + placed : n - placed;
}

export function optimum(n: i32): number {
  return n + GAP;
}
