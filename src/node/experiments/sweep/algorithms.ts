import { resolve } from "node:path";
import { isModulePath, ownSettings, parseAlgorithm } from "../../../algorithms/algorithm-text.ts";
import { CODE_ROLE_NAMES } from "../../../algorithms/settings.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { importCode, probeCode } from "../../files/code-module.ts";
import type { CodeSource, Job, JobOptions } from "../job.ts";
import { type CodeEntry, readManifest } from "../store/manifest.ts";
import type { Notify } from "../store/store.ts";

/** One algorithm of a sweep. Its options are plain data, and `own` has the functions of its modules. */
export interface SweptAlgorithm extends Pick<Job, "options" | "code" | "settings"> {
  own?: JobOptions;
  entries: CodeEntry[];
}

export async function loadAlgorithm(text: string): Promise<SweptAlgorithm> {
  const written = parseAlgorithm(text);
  const [options, own]: Record<string, unknown>[] = [{ ...written }, {}];
  const code: CodeSource[] = [];
  const entries: CodeEntry[] = [];
  for (const role of CODE_ROLE_NAMES) {
    const path = written[role];
    if (!isModulePath(path)) continue;
    const { isRepeatable, ...entry } = await probeCode(path, role);
    const { name, fingerprint } = entry;
    if (!isRepeatable) {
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
    code.push({ role, path: resolve(path), name, fingerprint });
    entries.push(entry);
  }
  return { options, own, entries, settings: ownSettings(written), ...(code.length > 0 && { code }) };
}

/** The entries under which the algorithms' modules go into a folder. */
export function codeInFolder(
  folder: string,
  algorithms: readonly SweptAlgorithm[],
  onNotice: Notify,
): CodeEntry[] | undefined {
  const entries = new Map<string, CodeEntry>();
  for (const entry of algorithms.flatMap((algorithm) => algorithm.entries)) {
    if ((entries.get(entry.name) ?? entry).fingerprint !== entry.fingerprint)
      throw new InputError(`two different modules are called ${quote(entry.name)}: rename one`);
    entries.set(entry.name, entry);
  }
  for (const { name, fingerprint, text } of readManifest(folder)?.code ?? []) {
    if (entries.get(name)?.fingerprint === fingerprint && entries.get(name)?.text !== text)
      onNotice(
        `the text of ${quote(name)} has changed, but not its answers to the questions tried, so its runs are pooled`,
      );
  }
  return entries.size > 0 ? [...entries.values()] : undefined;
}
