import type { Problem } from "../problems/index.ts";
import type { SolveOptions } from "../solver/run/watch.ts";
import type { Progress, Result } from "../solver/run/result.ts";

export type Request =
  | { type: "solve"; source: Problem | { module: string }; options: SolveOptions; watch: boolean; aborted: boolean }
  | { type: "abort" };

export type Reply =
  | { type: "progress"; progress: Progress }
  | { type: "notice"; message: string }
  | { type: "result"; result: Result }
  | { type: "error"; name: string; message: string; stack?: string };
