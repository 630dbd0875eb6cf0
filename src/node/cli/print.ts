import { fstatSync } from "node:fs";
import { withPath } from "../files/system-errors.ts";
import { writeAll } from "../files/write-all.ts";

/** Writes to standard output. Node's own stream ignores a short write where that is a file. */
export async function printPiece(text: string): Promise<void> {
  if (fstatSync(1).isFile()) withPath("write", "standard output", () => writeAll(1, Buffer.from(text)));
  else await new Promise((resolve) => process.stdout.write(text, resolve));
}

export function print(line: string): Promise<void> {
  return printPiece(`${line}\n`);
}
