import { closeSync, existsSync, fstatSync, fsyncSync, ftruncateSync, openSync, readSync, writeSync } from "node:fs";
import { withPath } from "../../files/system-errors.ts";

const CHUNK = 2 ** 20;
const NEWLINE = 10;
const SYNC_SECONDS = 1;

function parseLine(line: Buffer): unknown {
  try {
    return JSON.parse(line.toString());
  } catch {
    return undefined;
  }
}

/**
 * Streams a file of JSON lines. `take` says whether a line was a record; a damaged one is reported and passed over.
 * Returns the length of the file without a torn last line, which a killed writer leaves and is no cause for a notice.
 */
export function readJournal(
  path: string,
  take: (line: unknown) => boolean,
  onNotice: (message: string) => void,
): number {
  if (!existsSync(path)) return 0;
  const file = withPath("read", path, () => openSync(path, "r"));
  try {
    const chunk = Buffer.allocUnsafe(CHUNK);
    let rest = Buffer.alloc(0);
    let length = 0;
    let number = 0;
    for (let count: number; (count = withPath("read", path, () => readSync(file, chunk))) > 0;) {
      rest = Buffer.concat([rest, chunk.subarray(0, count)]);
      for (let end: number; (end = rest.indexOf(NEWLINE)) >= 0; rest = rest.subarray(end + 1)) {
        length += end + 1;
        number++;
        if (end > 1 && !take(parseLine(rest.subarray(0, end))))
          onNotice(`${path}, line ${number}: damaged, so it is left out`);
      }
    }
    return rest.length > 0 && take(parseLine(rest)) ? length + rest.length : length;
  } finally {
    closeSync(file);
  }
}

/** Appends whole lines to such a file. */
export class JournalWriter {
  private readonly file: number;
  private synced = performance.now();

  /** Cuts the file to `length`, as readJournal gave it. */
  constructor(
    private readonly path: string,
    private length: number,
  ) {
    this.file = withPath("write", path, () => openSync(path, "a+"));
    if (fstatSync(this.file).size > length) withPath("write", path, () => ftruncateSync(this.file, length));
    const last = Buffer.of(NEWLINE);
    if (length > 0) readSync(this.file, last, 0, 1, length - 1);
    if (last[0] !== NEWLINE) this.write("\n");
  }

  append(records: readonly object[]): void {
    this.write(records.map((record) => `${JSON.stringify(record)}\n`).join(""));
  }

  close(): void {
    try {
      withPath("write", this.path, () => fsyncSync(this.file));
    } finally {
      closeSync(this.file);
    }
  }

  /** After a failed write the file keeps the lines that went in whole. */
  private write(text: string): void {
    const bytes = Buffer.from(text);
    withPath("write", this.path, () => {
      let written = 0;
      try {
        while (written < bytes.length) written += writeSync(this.file, bytes, written);
      } finally {
        this.length += bytes.subarray(0, written).lastIndexOf(NEWLINE) + 1;
        if (written < bytes.length) ftruncateSync(this.file, this.length);
      }
      if (performance.now() - this.synced < SYNC_SECONDS * 1000) return;
      fsyncSync(this.file);
      this.synced = performance.now();
    });
  }
}
