import { runPlan } from "../../plan/plan.ts";
import type { Posed } from "../../plan/tabulate.ts";
import type { PlanJob } from "../messages.ts";
import { serve } from "./serve.ts";

serve<PlanJob>("plan", ({ data, labels, options, spent }, watchers) => {
  const posed: Posed<number> = {
    data,
    items: [...labels.keys()],
    label: (item) => labels[item],
    indicesOf: (_, item) => [item],
  };
  return runPlan(posed, { ...options, ...watchers }, performance.now() - spent);
});
