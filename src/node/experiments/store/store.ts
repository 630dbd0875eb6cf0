import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { RELEASE } from "../../../core/release.generated.ts";
import { withPath } from "../../files/system-errors.ts";
import { JournalWriter, readJournal } from "./journal.ts";
import { FolderLock } from "./lock.ts";
import { type Manifest, MANIFEST_FILE, mergeManifests, readManifest, writeManifest } from "./manifest.ts";
import { RunSet } from "./run-set.ts";

export interface Released {
  release: string;
}

/** How one kind of experiment keeps its records. A cell is a problem with an algorithm. */
export interface RecordFormat<Entry extends Released> {
  readonly file: string;
  /** Whether a record sums several runs, which then cannot be told apart. */
  readonly summed: boolean;
  isRecord(line: unknown): line is Entry;
  /** Records that a reader passes over, as if their runs had not been made. */
  skips?(record: Entry): boolean;
  cellOf(record: Entry): string;
  runsOf(record: Entry): readonly number[];
}

/** Files that a folder's first writer would replace or append to. */
const OWN_FILE =
  /^((runs|landscape)\.jsonl|(summary|landscape)\.csv|report\.html|(landscape|(runtime|fixed-target|lambda)-.*)\.svg)$/i;

/** Streams the records of a folder, each run once. It takes no lock, so it works beside a writer. */
export function readRecords<Entry extends Released>(
  folder: string,
  format: RecordFormat<Entry>,
  visit: (record: Entry) => void,
  onNotice: Notify,
  seen = new RunSet(),
): number {
  const take = (line: unknown): boolean => {
    if (!format.isRecord(line)) return false;
    if (!format.skips?.(line) && seen.addNew(format.cellOf(line), format.runsOf(line))) visit(line);
    return true;
  };
  return readJournal(join(folder, format.file), take, onNotice);
}

/** An experiment's folder, open for appending. No run goes in twice. */
export class Store<Entry extends Released> {
  readonly done = new RunSet();
  private readonly lock: FolderLock;
  private readonly journal: JournalWriter;

  constructor(
    folder: string,
    private readonly format: RecordFormat<Entry>,
    manifest: Manifest,
    onNotice: Notify,
  ) {
    withPath("create", folder, () => mkdirSync(folder, { recursive: true }));
    this.lock = withPath("write", folder, () => new FolderLock(folder));
    try {
      const stored = readManifest(folder);
      const foreign = stored ? undefined : readdirSync(folder).find((name) => OWN_FILE.test(name));
      if (foreign) throw new InputError(`${folder} has a ${foreign} but no ${MANIFEST_FILE}: choose another folder`);
      const merged = stored ? mergeManifests(folder, stored, manifest) : manifest;
      if (JSON.stringify(merged) !== JSON.stringify(stored)) writeManifest(folder, merged);
      const releases = new Set<string>();
      const length = readRecords(folder, format, ({ release }) => releases.add(release), onNotice, this.done);
      releases.delete(RELEASE);
      if (releases.size > 0)
        onNotice(`${folder} has runs of release ${[...releases].join(", ")}; they are kept as they are`, "folder");
      this.journal = new JournalWriter(join(folder, format.file), length);
    } catch (error) {
      this.lock.release();
      throw error;
    }
  }

  add(records: readonly Entry[]): void {
    const { format } = this;
    this.lock.check();
    const fresh = records.filter((record) => this.done.addNew(format.cellOf(record), format.runsOf(record)));
    this.journal.append(fresh);
  }

  close(): void {
    try {
      this.journal.close();
    } finally {
      this.lock.release();
    }
  }
}
