import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { inFile } from "../../formats/faults.ts";
import { checkFileSize } from "../../formats/text/decode.ts";
import { joinBytes } from "../../formats/text/utf8.ts";
import { withPath } from "./system-errors.ts";

const CHUNK = 2 ** 20;

/** Reads a user's file, up to the limit on size. A pipe states no size, so the bytes are counted as they come. */
export function readInput(path: string): Uint8Array {
  return withPath("read", path, () => {
    const file = openSync(path, "r");
    try {
      const { size } = fstatSync(file);
      inFile(path, () => checkFileSize(size));
      const chunks: Uint8Array[] = [];
      // A file comes in one chunk, and so needs no second copy.
      let buffer = Buffer.allocUnsafe(size || CHUNK);
      let total = 0;
      for (let count = readSync(file, buffer); count > 0; count = readSync(file, buffer)) {
        total += count;
        inFile(path, () => checkFileSize(total));
        chunks.push(buffer.subarray(0, count));
        buffer = buffer.length - count > 4096 ? buffer.subarray(count) : Buffer.allocUnsafe(CHUNK);
      }
      return joinBytes(chunks);
    } finally {
      closeSync(file);
    }
  });
}
