// Total weighted tardiness on one machine. The data has three numbers for each job: its time, weight and due date.
// Try: lambdaperm compile examples/tardiness.ts --out tardiness.mjs
//      lambdaperm solve tardiness.mjs --size 8 --data examples/jobs.txt
export function minimize(order: Ints, n: i32, data: Floats): number {
  let clock: number = 0;
  let cost: number = 0;
  for (let position = 0; position < n; position++) {
    const job = 3 * order[position];
    clock += data[job];
    if (clock > data[job + 2]) cost += data[job + 1] * (clock - data[job + 2]);
  }
  return cost;
}
