// What runs inside the Web Worker.
import { InputError, messageOf } from "../core/errors.ts";
import { type FamilyInput, problemFromModule } from "../problems/custom/from-module.ts";
import type { Problem } from "../problems/index.ts";
import { solve } from "../solver/solve.ts";
import type { Reply, Request } from "./messages.ts";

const controller = new AbortController();
const reply = (message: Reply): void => postMessage(message);

async function load(url: string, input: FamilyInput): Promise<Problem> {
  const module: unknown = await import(url).catch((error: unknown) => {
    throw new InputError(`cannot load the module ${url}: ${messageOf(error)}`);
  });
  return problemFromModule(module as object, new URL(url).pathname.split("/").at(-1) ?? url, input);
}

async function serve(request: Request): Promise<void> {
  if (request.type === "abort" || request.aborted) controller.abort();
  if (request.type === "abort") return;
  const { source, options, watch } = request;
  const result = await solve("module" in source ? await load(source.module, source) : source, {
    ...options,
    signal: controller.signal,
    onNotice: (message, code) => reply({ type: "notice", message, code }),
    onProgress: watch
      ? (progress) => reply({ type: "progress", progress: { ...progress, solution: progress.solution } })
      : undefined,
  });
  reply({ type: "result", result });
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  serve(data).catch((error: unknown) => {
    const { name = "Error", stack } = (error ?? {}) as Partial<Error>;
    reply({ type: "error", name, message: messageOf(error), stack });
  });
});
