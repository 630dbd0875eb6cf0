import { basename, resolve } from "node:path";
import { isModulePath, ownSettings, parseAlgorithm } from "../../../algorithms/algorithm-text.ts";
import { CODE_ROLE_NAMES } from "../../../algorithms/settings.ts";
import { digest } from "../../../core/digest.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { importCode, isRepeatable } from "../../files/code-module.ts";
import { isSameCode, moduleText, versionOf, versionsOfBoth } from "../../files/module-version.ts";
import type { CodeSource, Job, JobOptions } from "../job.ts";
import { type CodeEntry, readManifest } from "../store/manifest.ts";
import type { FolderOptions } from "./known-modules.ts";

/** One algorithm of a sweep. Its options are plain data, and `own` has the functions of its modules. */
export interface SweptAlgorithm extends Pick<Job, "options" | "code" | "settings"> {
  own?: JobOptions;
  entries: CodeEntry[];
}

/** A module that the folder knows keeps its fingerprint, and so its seeds. The folder refuses one that has been edited. */
function entryOf(path: string, version: string, { out, sameFunction }: FolderOptions): CodeEntry {
  const entry = { name: basename(path), fingerprint: version, text: digest(moduleText(path)), versions: [version] };
  const stored = readManifest(out)?.code?.find(({ name }) => name === entry.name);
  return stored && (sameFunction || isSameCode(stored, entry))
    ? { ...stored, versions: versionsOfBoth(stored, entry) }
    : entry;
}

export async function loadAlgorithm(text: string, folder: FolderOptions): Promise<SweptAlgorithm> {
  const written = parseAlgorithm(text);
  const [options, own]: Record<string, unknown>[] = [{ ...written }, {}];
  const code: CodeSource[] = [];
  const entries: CodeEntry[] = [];
  for (const role of CODE_ROLE_NAMES) {
    const path = written[role];
    if (!isModulePath(path)) continue;
    const version = versionOf(path);
    const entry = entryOf(path, version, folder);
    const { name, fingerprint } = entry;
    if (!(await isRepeatable(path, role))) {
      const advice =
        role === "lambda"
          ? "keep its state in the `state` that it is given, and draw from its `random`"
          : "draw from the `random` that it is given, and keep no state";
      throw new InputError(
        `${name} gives other answers when it is asked again, so no seed would fix its runs: ${advice}`,
      );
    }
    options[role] = undefined;
    own[role] = await importCode(path, role, entry);
    code.push({ role, path: resolve(path), name, fingerprint, version });
    entries.push(entry);
  }
  return { options, own, entries, settings: ownSettings(written), ...(code.length > 0 && { code }) };
}

/** The entries under which the algorithms' modules go into a folder. */
export function codeEntriesOf(algorithms: readonly SweptAlgorithm[]): CodeEntry[] | undefined {
  const versions = new Map<string, string>();
  for (const { name, version } of algorithms.flatMap(({ code = [] }) => code)) {
    if ((versions.get(name) ?? version) !== version)
      throw new InputError(`two different modules are called ${quote(name)}: rename one`);
    versions.set(name, version);
  }
  const entries = new Map(algorithms.flatMap(({ entries }) => entries).map((entry) => [entry.name, entry]));
  return entries.size > 0 ? [...entries.values()] : undefined;
}
