import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { checkFileSize } from "../formats/decode.ts";
import { inFile } from "../formats/lines.ts";
import { withPath } from "./system-errors.ts";

const CHUNK = 2 ** 20;

/** Reads a user's file, up to the limit on size. A pipe states no size, so the bytes are counted as they come. */
export function readInput(path: string): Uint8Array {
  return withPath("read", path, () => {
    const file = openSync(path, "r");
    try {
      inFile(path, () => checkFileSize(fstatSync(file).size));
      const buffer = Buffer.allocUnsafe(CHUNK);
      const chunks: Buffer[] = [];
      for (let total = 0, count: number; (count = readSync(file, buffer)) > 0;) {
        inFile(path, () => checkFileSize((total += count)));
        chunks.push(Buffer.from(buffer.subarray(0, count)));
      }
      return Buffer.concat(chunks);
    } finally {
      closeSync(file);
    }
  });
}
