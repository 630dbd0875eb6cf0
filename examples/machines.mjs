// A model for solve and sweep: 40 jobs on three machines, late by as little as can be.
// Try: lambdaperm solve examples/machines.mjs --max-evaluations 1e5
import { model, tardiness } from "lambdaperm/plan";

const jobs = Array.from({ length: 40 }, (_, k) => ({
  hours: 1 + ((k * k * 17 + k * 5) % 29),
  due: 10 + ((k * k * k * 7 + k * 31) % 149),
}));

export default model(jobs, {
  name: "machines",
  groups: 3,
  clock: { duration: (job) => job.hours },
  costs: { late: tardiness((job) => job.due) },
});
