import { appendFileSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { digest } from "../../../src/core/digest.ts";
import { seedOfRun } from "../../../src/node/experiments/job.ts";
import { readManifest } from "../../../src/node/experiments/store/manifest.ts";
import { Store } from "../../../src/node/experiments/store/store.ts";
import { RUN_FORMAT } from "../../../src/node/experiments/sweep/record.ts";
import { systemError, withPatchedFs } from "../../helpers/fs-faults.ts";
import { scratchFolders } from "../../helpers/processes.ts";
import { recordsIn } from "../../helpers/sweeps.ts";

const newFolder = scratchFolders();
const FIXTURE = "test/fixtures/sweep-v1";
const openStore = (folder) => new Store(folder, RUN_FORMAT, readManifest(FIXTURE), () => {});
const [first, second] = recordsIn(FIXTURE);

test("a run delivered twice is stored once", () => {
  const folder = newFolder();
  for (const deliveries of [
    [first, first],
    [second, first],
  ]) {
    const store = openStore(folder);
    store.add(deliveries);
    store.add(deliveries);
    store.close();
  }
  expect(recordsIn(folder)).toEqual([first, second]);
});

test.each([
  ["on another machine", "abc-elsewhere"],
  ["in another container of the same name", `abc_0123456789abcdef-${encodeURIComponent(hostname())}`],
  ["that does not say where it runs", `abc-${encodeURIComponent(hostname())}`],
])("a writer %s holds the folder until its heartbeat stops", (_, place) => {
  const folder = newFolder();
  // No process has so high a number.
  const lock = join(folder, `.lock-99999999-${place}`);
  writeFileSync(lock, "");
  expect(() => openStore(folder)).toThrow(/process 99999999 on .*within a minute/);
  utimesSync(lock, 0, 0);
  openStore(folder).close();
  expect(readdirSync(folder)).toEqual(["experiment.json", "runs.jsonl"]);
});

test("a live writer on this machine keeps its lock, however long it has been silent", () => {
  const folder = newFolder();
  const store = openStore(folder);
  const lock = join(
    folder,
    readdirSync(folder).find((name) => name.startsWith(".lock")),
  );
  const silentSince = Date.now() / 1000 - 61;
  utimesSync(lock, silentSince, silentSince);
  expect(() => openStore(folder)).toThrow(`process ${process.pid}`);
  store.add([first]);
  store.close();
  expect(recordsIn(folder)).toEqual([first]);
});

test.runIf(process.platform === "linux")("but a later process of the same number does not hold it", () => {
  const folder = newFolder();
  const store = openStore(folder);
  writeFileSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith(".lock")),
    ),
    "1",
  );
  openStore(folder).close();
  expect(() => store.add([first])).toThrow(/lock/);
  store.close();
});

test("a writer that has lost its lock writes no more", () => {
  const folder = newFolder();
  const store = openStore(folder);
  rmSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith(".lock")),
    ),
  );
  expect(() => store.add([first])).toThrow(/lock/);
  store.close();
});

test("seeds derive as they did when the fixture was stored", () => {
  const { settings, problems } = readManifest(FIXTURE);
  const record = recordsIn(FIXTURE).find(({ n, algorithm }) => n === 8 && algorithm === "rls");
  expect(seedOfRun(digest([settings.seed, problems[0].fingerprint, "rls", false]), record.run)).toBe(record.seed);
});

test("a torn last line is cut off where, as on Windows, a file open for appending cannot be truncated", async () => {
  const folder = newFolder();
  const add = (record) => {
    const store = openStore(folder);
    store.add([record]);
    store.close();
  };
  add(first);
  appendFileSync(join(folder, "runs.jsonl"), '{"run":2,"pro');
  const flagsOf = new Map();
  const openSync = (real, path, flags, mode) => {
    const file = real(path, flags, mode);
    flagsOf.set(file, String(flags));
    return file;
  };
  const ftruncateSync = (real, file, length) => {
    if (flagsOf.get(file).startsWith("a")) throw systemError("EPERM");
    real(file, length);
  };
  await withPatchedFs({ openSync, ftruncateSync }, () => add(second));
  expect(recordsIn(folder)).toEqual([first, second]);
});
