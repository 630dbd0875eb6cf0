import { cpSync } from "node:fs";
import { join } from "node:path";
import { sweep } from "lambdaperm/experiments";
import { expect, test } from "vitest";
import { createRun, ham } from "../../src/entries/index.ts";
import { Checkpoint } from "../../src/node/cli/checkpoint.ts";
import { exportIohProfiler } from "../../src/node/experiments/sweep/iohprofiler.ts";
import { readSweep } from "../../src/node/experiments/sweep/samples.ts";
import { writeReport } from "../../src/node/report/report.ts";
import { systemError, withPatchedFs } from "../helpers/fs-faults.ts";
import { randomSource } from "../helpers/instances.ts";
import { scratchFolders } from "../helpers/processes.ts";
import { filesIn as rawFilesIn, runsIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const random = randomSource(1);
const quiet = () => {};

const sweepTo = (out, sizes) =>
  sweep({ problems: sizes.map((n) => ham(n)), algorithms: ["ga"], runs: 2, seed: 1, jobs: 1, out });
const report = (out) => writeReport([out], out, quiet);
const exportRuns = (out) => exportIohProfiler(readSweep([out], quiet), join(out, "ioh"), quiet);

async function checkpoint(out, iterations) {
  const run = await createRun(ham(50), { seed: 1 });
  run.step(iterations);
  // Its clock would make every snapshot another.
  run.seconds = run.search.elapsed = 0;
  new Checkpoint(join(out, "run.json"), run).save();
}

/** Runs a command while call number `target` of a kind fails. Returns its error, and whether that call came. */
async function disturbed(command, kind, target) {
  let calls = 0;
  let full = false;
  const fail = (real, ...args) => {
    if (++calls === target) throw systemError("EIO");
    return real(...args);
  };
  const fallShort = (real, file, bytes, offset) => {
    if (full) throw systemError("ENOSPC");
    full = ++calls === target;
    return real(file, bytes, offset, Math.floor((bytes.length - offset) * (full ? random() : 1)));
  };
  const patches = kind === "short write" ? { writeSync: fallShort } : { [kind]: fail };
  const error = await withPatchedFs(patches, command).then(quiet, (thrown) => thrown);
  return { error, reached: calls >= target };
}

/** Plot numbers its markers through the life of the process. */
const filesIn = (folder) =>
  Object.fromEntries(Object.entries(rawFilesIn(folder)).map(([path, text]) => [path, text.replace(/marker-\d+/g, "")]));

/** A folder without the timings of its runs. */
const essenceOf = (folder) => ({ ...filesIn(folder), "runs.jsonl": runsIn(folder) });

const COMMANDS = {
  sweep: (out) => sweepTo(out, [6, 8, 10]),
  report,
  export: exportRuns,
  checkpoint: (out) => checkpoint(out, 20),
};

test.each(Object.keys(COMMANDS))("every write, rename and sync of a %s may fail", async (name) => {
  // Each command has earlier files to replace, and something new to write.
  const earlier = newFolder();
  await sweepTo(earlier, [6]);
  for (const command of [report, exportRuns, (out) => checkpoint(out, 5)]) await command(earlier);
  await sweepTo(earlier, [6, 8]);
  const copy = () => {
    const folder = newFolder();
    cpSync(earlier, folder, { recursive: true });
    return folder;
  };
  const undisturbed = copy();
  await COMMANDS[name](undisturbed);
  const [before, after] = [filesIn(earlier), filesIn(undisturbed)];
  expect(after).not.toEqual(before);

  for (const kind of ["writeSync", "short write", "renameSync", "fsyncSync"]) {
    for (let target = 1; ; target++) {
      const out = copy();
      const { error, reached } = await disturbed(() => COMMANDS[name](out), kind, target);
      if (!reached) {
        expect(error).toEqual(undefined);
        expect(target).toBeGreaterThan(1);
        break;
      }
      expect(error).toMatchObject({ name: "OperationError", message: expect.stringMatching(/^cannot write .*$/) });
      const { "runs.jsonl": journal, ...left } = filesIn(out);
      expect(journal.slice(0, before["runs.jsonl"].length)).toBe(before["runs.jsonl"]);
      expect(journal.at(-1)).toEqual("\n");
      expect(Object.keys(filesIn(out))).toEqual(expect.arrayContaining(Object.keys(before)));
      for (const [path, text] of Object.entries(left)) {
        // While files are being replaced, a ledger lists both the old and the new.
        const known = `${before[path]}${after[path]}`.split("\n");
        if (path.endsWith(".lambdaperm-files")) expect(known).toEqual(expect.arrayContaining(text.split("\n")));
        else expect([before[path], after[path]], path).toContain(text);
      }
      await COMMANDS[name](out);
      expect(essenceOf(out)).toEqual(essenceOf(undisturbed));
    }
  }
});
