import { existsSync, readFileSync } from "node:fs";
import type { Snapshot } from "../../../algorithms/options.ts";
import { InputError } from "../../../core/errors.ts";
import type { Run } from "../../../solver/run/loop.ts";
import { withPath } from "../../files/system-errors.ts";
import { writeWhole } from "../../files/write.ts";

export function readCheckpoint(path: string): Snapshot | undefined {
  if (!existsSync(path)) return undefined;
  const text = withPath("read", path, () => readFileSync(path, "utf8"));
  try {
    return JSON.parse(text) as Snapshot;
  } catch {
    throw new InputError(`${path} is not a lambdaperm checkpoint, or is damaged; it was left as it is`);
  }
}

export function writeCheckpoint(path: string, run: Run): void {
  writeWhole(path, `${JSON.stringify(run.snapshot())}\n`);
}
