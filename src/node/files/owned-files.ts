import { createHash } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError, printable } from "../../core/errors.ts";
import { checkFormatVersion } from "../../core/stored-formats.ts";
import { withPath } from "./system-errors.ts";
import { writeTogether, writeWhole } from "./write.ts";

const LEDGER = ".lambdaperm-files";
const FORMAT = "lambdaperm-files";
const VERSION = 1;

/** A line of the ledger: a checksum, and a path within the folder. */
function lineFor(path: string, content: string | Buffer): string {
  return `${createHash("sha256").update(content).digest("hex")} ${path}`;
}

const pathIn = (line: string): string => line.slice(line.indexOf(" ") + 1);

function readLedger(path: string): Set<string> {
  if (!existsSync(path)) return new Set();
  const [header, ...lines] = withPath("read", path, () => readFileSync(path, "utf8"))
    .trim()
    .split(/\r?\n/);
  const [format, version] = header.split(" ");
  if (format !== FORMAT) throw new InputError(`${path} is damaged: choose another folder`);
  checkFormatVersion(path, Number(version), VERSION);
  return new Set(lines);
}

/**
 * Writes files into a folder that others may use too. A file is replaced, or removed as `superseded`, only if the
 * folder's ledger has its checksum; any other in the way is an error, before anything is written.
 * Returns the paths that were replaced.
 */
export function writeOwnedFiles(
  folder: string,
  files: ReadonlyMap<string, string>,
  superseded: (path: string) => boolean,
): string[] {
  const ledgerPath = join(folder, LEDGER);
  const ledger = readLedger(ledgerPath);
  const lineOnDisk = (path: string): string | undefined => {
    const full = join(folder, path);
    if (!lstatSync(full, { throwIfNoEntry: false })) return undefined;
    // A link that leads nowhere is in the way too.
    return lineFor(path, existsSync(full) ? withPath("read", full, () => readFileSync(full)) : "");
  };
  const fresh = [...files].map(([path, text]) => lineFor(path, text));
  const replaced = fresh.flatMap((line) => {
    const found = lineOnDisk(pathIn(line));
    if (found === undefined || found === line) return [];
    if (ledger.has(found)) return [pathIn(line)];
    throw new InputError(
      `${printable(join(folder, pathIn(line)))} is in the way, and is not as lambdaperm wrote it: move it, or choose another folder`,
    );
  });
  const saveLedger = (lines: string[]): void =>
    writeWhole(ledgerPath, `${[`${FORMAT} ${VERSION}`, ...[...new Set(lines)].sort()].join("\n")}\n`);

  for (const path of [LEDGER, ...files.keys()]) {
    const parent = dirname(join(folder, path));
    withPath("create", parent, () => mkdirSync(parent, { recursive: true }));
  }
  // With both old and new listed, whatever an interruption leaves is still known to be ours.
  saveLedger([...ledger, ...fresh]);
  writeTogether([...files].map(([path, text]) => [join(folder, path), text] as const));
  const others = [...ledger].filter((line) => !files.has(pathIn(line)));
  for (const line of others) {
    const path = pathIn(line);
    if (superseded(path) && lineOnDisk(path) === line) withPath("remove", path, () => rmSync(join(folder, path)));
  }
  saveLedger([...others.filter((line) => !superseded(pathIn(line))), ...fresh]);
  return replaced;
}
