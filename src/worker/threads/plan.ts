import { runPlan } from "../../plan/plan.ts";
import type { Tabulated } from "../../plan/tabulate.ts";
import type { PlanJob } from "../messages.ts";
import { serve } from "./serve.ts";

serve<PlanJob>("plan", ({ data, labels, options, spent }, watchers) => {
  const tabulated: Tabulated<number> = {
    data,
    items: [...labels.keys()],
    label: (item) => labels[item],
    indicesOf: (_, item) => [item],
  };
  return runPlan(tabulated, { ...options, ...watchers }, performance.now() - spent);
});
