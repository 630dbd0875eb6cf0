import type { FamilyInput } from "../problems/custom/from-module.ts";
import type { Problem } from "../problems/index.ts";
import type { Progress, Result } from "../solver/run/result.ts";
import type { SolveOptions } from "../solver/run/watch.ts";

export type Request =
  | {
      type: "solve";
      source: Problem | ({ module: string } & FamilyInput);
      options: SolveOptions;
      watch: boolean;
      aborted: boolean;
    }
  | { type: "abort" };

export type Reply =
  | { type: "progress"; progress: Progress }
  | { type: "notice"; message: string }
  | { type: "result"; result: Result }
  | { type: "error"; name: string; message: string; stack?: string };
