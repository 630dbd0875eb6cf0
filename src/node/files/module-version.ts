// What tells an edited module from the one that a folder or a checkpoint had. They hold these digests.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { digest } from "../../core/digest.ts";
import { withPath } from "./system-errors.ts";

const IMPORTED = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g;
const READ = /\breadFile(?:Sync)?\(\s*(new URL\(\s*)?["']([^"'\n]+)["']/g;
/** Compiling the same source again changes only this line. */
const COMPILED_KERNEL = /^const build = \{"version":.*$/m;

const isScript = (path: string): boolean => /\.[mc]?js$/i.test(path);

export const moduleText = (path: string): string => readFileSync(path, "utf8").replace(/\r\n?/g, "\n");

/** The user's own files that a module names as plain text, to import or to read. */
function filesNamedIn(path: string, text: string): string[] {
  const beside = (name: string): string => resolve(dirname(path), name);
  const imported = [...text.matchAll(IMPORTED)].flatMap(([, name]) => [name, `${name}.js`].map(beside));
  const read = [...text.matchAll(READ)].map(([, isUrl, name]) => (isUrl ? beside(name) : resolve(name)));
  const isOwn = (file: string): boolean =>
    !file.includes("node_modules") && statSync(file, { throwIfNoEntry: false })?.isFile() === true;
  return [...imported, ...read].filter(isOwn).map((file) => realpathSync(file));
}

/** The text of a module, and of the files that it names, and so on. */
function textsOf(module: string): Map<string, string> {
  const paths = new Set([withPath("read", module, () => realpathSync(module))]);
  const texts = new Map<string, string>();
  for (const path of paths) {
    const text = withPath("read", path, () => moduleText(path)).replace(COMPILED_KERNEL, "");
    texts.set(path, text);
    if (isScript(path)) for (const named of filesNamedIn(path, text)) paths.add(named);
  }
  return texts;
}

/** The digest of those texts. No path goes into it. */
export function versionOf(module: string): string {
  return digest([...textsOf(module).values()].map((text) => digest(text)));
}

/** The code of a module and of those that it imports, without whole lines of comment. */
export function codeIn(module: string): string {
  const scripts = [...textsOf(module)].flatMap(([path, text]) => (isScript(path) ? text : []));
  return scripts.join("\n").replace(/^\s*(\/\/|\/\*\*|\* ).*$/gm, "");
}

export interface Versioned {
  /** The digest of the module's own text, when it was first stored. */
  text?: string;
  /** Those that the user has said are the same function. Release 0.4.0 stored none. */
  versions?: string[];
}

export function isSameCode(first: Versioned, second: Versioned): boolean {
  const { versions } = second;
  if (first.versions && versions) return first.versions.some((version) => versions.includes(version));
  return first.text === undefined || second.text === undefined || first.text === second.text;
}

export function versionsOfBoth(first: Versioned | undefined, second: Versioned): string[] | undefined {
  const all = new Set([...(first?.versions ?? []), ...(second.versions ?? [])]);
  return all.size > 0 ? [...all] : undefined;
}
