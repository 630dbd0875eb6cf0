import { existsSync, readFileSync } from "node:fs";
import type { Snapshot } from "../../algorithms/options.ts";
import { InputError, messageOf } from "../../core/errors.ts";
import type { Run } from "../../solver/run/loop.ts";
import { withPath } from "../files/system-errors.ts";
import { writeWhole } from "../files/write.ts";
import { warn } from "./terminal.ts";

export function readCheckpoint(path: string): Snapshot | undefined {
  if (!existsSync(path)) return undefined;
  const text = withPath("read", path, () => readFileSync(path, "utf8"));
  try {
    return JSON.parse(text) as Snapshot;
  } catch {
    throw new InputError(`${path} is not a lambdaperm checkpoint, or is damaged; it was left as it is`);
  }
}

/** Keeps a run's snapshot in a file. */
export class Checkpoint {
  private savedAt = performance.now();

  constructor(
    private readonly path: string,
    private readonly run: Pick<Run, "done" | "snapshot">,
    private readonly everySeconds = 10,
  ) {}

  save(): void {
    writeWhole(this.path, `${JSON.stringify(this.run.snapshot())}\n`);
  }

  saveIfDue(): void {
    if (this.run.done || performance.now() - this.savedAt < this.everySeconds * 1000) return;
    try {
      this.save();
    } catch (error) {
      warn(`${messageOf(error)}; the run goes on`);
    }
    this.savedAt = performance.now();
  }
}
