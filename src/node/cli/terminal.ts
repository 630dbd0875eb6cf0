import { fstatSync } from "node:fs";
import { printable } from "../../core/errors.ts";
import { formatSeconds } from "../../core/text/notation.ts";
import { withPath } from "../files/system-errors.ts";
import { writeAll } from "../files/write-all.ts";

const BAR_WIDTH = 20;
const CLEAR_LINE = "\r\x1b[K";
/** In a log, a line this often shows that a long job is alive. */
const LOG_SECONDS = 30;

let barShown = false;

function clearProgress(): void {
  if (barShown) process.stderr.write(CLEAR_LINE);
  barShown = false;
}

/** Writes to standard output. Node's own stream ignores a short write where that is a file. */
export async function printPiece(text: string): Promise<void> {
  if (fstatSync(1).isFile()) withPath("write", "standard output", () => writeAll(1, Buffer.from(text)));
  else await new Promise((resolve) => process.stdout.write(text, resolve));
}

export function print(line: string): Promise<void> {
  return printPiece(`${line}\n`);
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

/** Runs a job that Ctrl-C, or a scheduler's SIGTERM, ends in good order. A second signal ends the process. */
export async function interruptibly<Value>(job: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
  const controller = new AbortController();
  const abort = (name: NodeJS.Signals): void => {
    process.exitCode = name === "SIGINT" ? 130 : 143;
    controller.abort();
  };
  process.once("SIGINT", abort).once("SIGTERM", abort);
  try {
    return await job(controller.signal);
  } finally {
    process.off("SIGINT", abort).off("SIGTERM", abort);
    clearProgress();
  }
}

/** Columns of text: the first `leftColumns` aligned left, the rest right. */
export function formatTable(rows: readonly string[][], leftColumns: number): string {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < leftColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => printable(row.map(pad).join("  ").trimEnd())).join("\n");
}
