import { phases, wholeRuns } from "./ham.ts";
import { runSections } from "./harness.ts";

await runSections({ whole: wholeRuns, phases });
