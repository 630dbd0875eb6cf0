import { accessSync } from "node:fs";
import { resolve } from "node:path";
import { isModulePath } from "../../base/algorithm-text.ts";
import { InputError, quote } from "../../base/errors.ts";
import { probeCode } from "../../files/code-module.ts";
import { withPath } from "../../files/system-errors.ts";
import type { FamilyInput } from "../../problems/from-module.ts";
import type { CodeSource, ModuleSource } from "../job.ts";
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

  async problem(fingerprint: string, { n, data }: FamilyInput): Promise<ModuleSource | undefined> {
    const module = await this.match(fingerprint, async (path) => (await loadSource({ module: path, n, data })).entry);
    return module === undefined ? undefined : { module, n, data };
  }

  async code({ role, name, fingerprint }: Omit<CodeSource, "path">): Promise<CodeSource | undefined> {
    const path = await this.match(fingerprint, (each) => probeCode(each, role));
    return path === undefined ? undefined : { role, name, fingerprint, path };
  }

  private match(
    wanted: string,
    identify: (path: string) => Promise<{ fingerprint: string }>,
  ): Promise<string | undefined> {
    const search = async (): Promise<string | undefined> => {
      for (const path of this.paths) {
        // A module of another kind fails, and so is not the one.
        const found = await identify(path).catch(() => undefined);
        if (found?.fingerprint === wanted) return path;
      }
      return undefined;
    };
    const match = this.matches.get(wanted) ?? search();
    this.matches.set(wanted, match);
    return match;
  }
}
