import type { Notify } from "../../../core/notices.ts";
import type { Link } from "./link.ts";

const PING_SECONDS = 1;
const PATIENT_SECONDS = 5;
const GIVE_UP_SECONDS = 30;

/**
 * A frozen server keeps its connections open, so nothing fails and only the silence tells. Silence is counted in
 * ticks, so that a process which was itself suspended or busy does not blame Redis. Returns a function that stops it.
 */
export function watchForSilence(link: Link, onNotice: Notify, giveUp?: (error: Error) => void): () => void {
  let unanswered = 0;
  const timer = setInterval(() => {
    const seconds = unanswered++ * PING_SECONDS;
    if (seconds === 0) {
      link.redis.ping().then(
        () => {
          if (unanswered * PING_SECONDS > PATIENT_SECONDS) onNotice(`Redis at ${link.label} answers again`, "queue");
          unanswered = 0;
        },
        () => undefined,
      );
    }
    if (seconds === PATIENT_SECONDS)
      onNotice(`Redis at ${link.label} has not answered for ${seconds} s; waiting`, "queue");
    if (seconds === GIVE_UP_SECONDS) giveUp?.(link.failure(new Error(`no answer within ${seconds} s`)));
  }, PING_SECONDS * 1000);
  return () => clearInterval(timer);
}
