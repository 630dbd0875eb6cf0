// Standard error, which warnings and the progress bar share.
import { printable } from "../../core/errors.ts";
import { formatSeconds } from "../../core/text/notation.ts";

const BAR_WIDTH = 20;
const CLEAR_LINE = "\r\x1b[K";
/** In a log, a line this often shows that a long job is alive. */
const LOG_SECONDS = 30;

let barShown = false;

export function clearProgress(): void {
  if (barShown) process.stderr.write(CLEAR_LINE);
  barShown = false;
}

export function warn(message: string): void {
  clearProgress();
  // A mistyped call may put a queue's address, password and all, where it is quoted back.
  const masked = printable(message)
    .replace(/(rediss?:\/+)(?!\[\[)\S*@/gi, "$1***@")
    .replace(/([?&]password=)[^&\s]*/gi, "$1***");
  process.stderr.write(`lambdaperm: ${masked}\n`);
}

/** Draws a bar on standard error if that is a terminal; otherwise writes a plain line now and then. */
export function progressBar(): (fraction: number, detail: string, secondsLeft?: number) => void {
  let last = performance.now();
  return (fraction, detail, secondsLeft) => {
    const { isTTY, columns } = process.stderr;
    if (performance.now() - last < (isTTY ? 80 : LOG_SECONDS * 1000)) return;
    last = performance.now();
    const left =
      secondsLeft !== undefined && secondsLeft < Infinity ? `, ${formatSeconds(Math.ceil(secondsLeft) || 1)} left` : "";
    const text = `${String(Math.floor(fraction * 100)).padStart(3)}%  ${detail}${left}`;
    if (!isTTY) return void process.stderr.write(`${text}\n`);
    const bar = "█".repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    process.stderr.write(CLEAR_LINE + `${bar} ${text}`.slice(0, (columns || 80) - 1));
    barShown = true;
  };
}
