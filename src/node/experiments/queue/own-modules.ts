import { accessSync } from "node:fs";
import { resolve } from "node:path";
import { isModulePath } from "../../../algorithms/algorithm-text.ts";
import { InputError, quote } from "../../../core/errors.ts";
import type { FamilyInput } from "../../../problems/custom/from-module.ts";
import { versionOf } from "../../files/module-version.ts";
import { withPath } from "../../files/system-errors.ts";
import type { CodeSource } from "../job.ts";
import type { Marks, ModuleSource } from "../module-identity.ts";
import { loadSource } from "../source.ts";

/** The modules that a worker was started with. A job can only pick among them, by a fingerprint. */
export class OwnModules {
  private readonly paths: string[];
  private readonly matches = new Map<string, Promise<string | undefined>>();

  constructor(paths: readonly string[]) {
    for (const path of paths) {
      if (!isModulePath(path))
        throw new InputError(`a worker takes modules (.mjs), and ${quote(path)} is none: data travels with the jobs`);
      withPath("read", path, () => accessSync(path));
    }
    this.paths = paths.map((path) => resolve(path));
  }

  async problem(marks: Marks, input: FamilyInput): Promise<ModuleSource | undefined> {
    const module = await this.match(marks, async (path) => {
      const { isKnown, isEdited } = await loadSource({ ...input, module: path }, () => marks);
      return isKnown && !isEdited;
    });
    return module === undefined ? undefined : { ...input, module };
  }

  async code(wanted: Omit<CodeSource, "path">): Promise<CodeSource | undefined> {
    const { role, name, fingerprint, version } = wanted;
    const path = await this.match({ fingerprint: version }, async (each) => versionOf(each) === version);
    return path === undefined ? undefined : { role, name, fingerprint, version, path };
  }

  private match(wanted: Marks, isIt: (path: string) => Promise<boolean | undefined>): Promise<string | undefined> {
    const search = async (): Promise<string | undefined> => {
      for (const path of this.paths) {
        // A module of another kind fails, and so is not the one.
        if (await isIt(path).catch(() => false)) return path;
      }
      return undefined;
    };
    const key = JSON.stringify(wanted);
    const match = this.matches.get(key) ?? search();
    this.matches.set(key, match);
    return match;
  }
}
