import { writeSync } from "node:fs";

/** A disk that fills up takes part of a write without complaint. Only writing the rest brings out the error. */
export function writeAll(file: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    const count = writeSync(file, bytes, written);
    if (count === 0) throw Object.assign(new Error("the disk takes no more"), { code: "ENOSPC" });
    written += count;
  }
}
