import { closeSync, existsSync, fstatSync, fsyncSync, openSync, readSync, statSync, truncateSync } from "node:fs";
import { dirname } from "node:path";
import type { Notify } from "../../../core/notices.ts";
import { withPath } from "../../files/system-errors.ts";
import { syncFolder } from "../../files/write.ts";
import { writeAll } from "../../files/write-all.ts";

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
export function readJournal(path: string, take: (line: unknown) => boolean, onNotice: Notify): number {
  if (!existsSync(path)) return 0;
  const file = withPath("read", path, () => openSync(path, "r"));
  try {
    const chunk = Buffer.allocUnsafe(CHUNK);
    let rest = Buffer.alloc(0);
    let length = 0;
    let number = 0;
    const readChunk = (): number => withPath("read", path, () => readSync(file, chunk));
    for (let count = readChunk(); count > 0; count = readChunk()) {
      rest = Buffer.concat([rest, chunk.subarray(0, count)]);
      for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
        length += end + 1;
        number++;
        if (end > 1 && !take(parseLine(rest.subarray(0, end))))
          onNotice(`${path}, line ${number}: damaged, so it is left out`, "folder");
        rest = rest.subarray(end + 1);
      }
    }
    return rest.length > 0 && take(parseLine(rest)) ? length + rest.length : length;
  } finally {
    closeSync(file);
  }
}

/** Appends whole lines to such a file. It truncates by path, since Windows refuses that on a file open for appending. */
export class JournalWriter {
  private readonly file: number;
  private synced = performance.now();
  /** Due before the next record where the last one was stored without its own. */
  private missingNewline = "";

  /** Cuts the file to `length`, as readJournal gave it. */
  constructor(
    private readonly path: string,
    length: number,
  ) {
    this.file = withPath("write", path, () => {
      if (existsSync(path) && statSync(path).size > length) truncateSync(path, length);
      const file = openSync(path, "a+");
      if (length === 0) syncFolder(dirname(path));
      return file;
    });
    const last = Buffer.of(NEWLINE);
    if (length > 0) readSync(this.file, last, 0, 1, length - 1);
    if (last[0] !== NEWLINE) this.missingNewline = "\n";
  }

  append(records: readonly object[]): void {
    const lines = records.map((record) => `${JSON.stringify(record)}\n`).join("");
    withPath("write", this.path, () => {
      this.writeLines(Buffer.from(this.missingNewline + lines));
      this.missingNewline = "";
      if (performance.now() - this.synced < SYNC_SECONDS * 1000) return;
      fsyncSync(this.file);
      this.synced = performance.now();
    });
  }

  close(): void {
    withPath("write", this.path, () => {
      try {
        fsyncSync(this.file);
      } finally {
        closeSync(this.file);
      }
    });
  }

  /** After a failed write the file keeps the lines that went in whole. */
  private writeLines(bytes: Buffer): void {
    const start = fstatSync(this.file).size;
    try {
      writeAll(this.file, bytes);
    } catch (error) {
      const written = bytes.subarray(0, fstatSync(this.file).size - start);
      truncateSync(this.path, start + written.lastIndexOf(NEWLINE) + 1);
      throw error;
    }
  }
}
