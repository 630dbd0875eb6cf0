import { messageOf } from "../../core/errors.ts";
import type { Notify } from "../../core/notices.ts";
import type { WatchOptions } from "../../solver/run/watch.ts";
import type { Job, Reply, Request } from "../messages.ts";

const reply = (message: Reply<unknown, unknown>): void => postMessage(message);

function replyWithError(error: unknown): void {
  const { name = "Error", stack } = (error ?? {}) as Partial<Error>;
  reply({ type: "error", name, message: messageOf(error), stack });
}

/** Inside the Web Worker: runs the job that comes, if it is of this type. */
export function serve<Served extends Job>(
  type: Served["type"],
  run: (job: Served, watchers: WatchOptions<object> & { onNotice: Notify }) => Promise<unknown>,
): void {
  const controller = new AbortController();
  addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
    if (request.type === "abort" || request.aborted) controller.abort();
    if (request.type !== type) return;
    const job = request as Request & Served & { watch: boolean };
    run(job, {
      signal: controller.signal,
      onNotice: (message, code) => reply({ type: "notice", message, code }),
      // A large solution is a hidden getter, which a message would leave out.
      onProgress: job.watch ? (said) => reply({ type: "progress", progress: withAllFields(said) }) : undefined,
    })
      .then((result) => reply({ type: "result", result }))
      .catch(replyWithError);
  });
}

const withAllFields = (said: object): object => ("solution" in said ? { ...said, solution: said.solution } : said);
