import { InputError } from "../base/errors.ts";
import { decodeInput, type FileContent, unpackInput } from "./decode.ts";
import { Lines } from "./lines.ts";
import { isZip, Zip } from "./packed/zip.ts";
import type { Hints } from "./reading.ts";
import { hasOwnHeadings } from "./tables/own.ts";
import { Table } from "./tables/table.ts";
import { readSheet, WORKBOOK } from "./workbook/sheet.ts";

export type Opened = { guesses: (string | false)[] } & ({ table: Table; instance?: string } | { lines: Lines });

/** A file as lines of text; or as a table, where it is sure to be one. */
export function openFile(content: FileContent, hints: Hints): Opened {
  let data = unpackInput(content);
  if (typeof data !== "string" && isZip(data)) {
    const zip = new Zip(data);
    if (zip.names.includes(WORKBOOK)) {
      const { table, name, guess } = readSheet(zip, hints);
      return { table, instance: name, guesses: [guess] };
    }
    const kml = zip.read(zip.names.find((name) => name.endsWith(".kml")) ?? "");
    if (!kml)
      throw new InputError(
        "it is a zip archive, but no xlsx workbook and no KMZ: unpack it, or save the sheet as xlsx or CSV",
      );
    data = kml;
  }
  const guesses: string[] = [];
  const lines = new Lines(decodeInput(data, (guess) => guesses.push(guess)));
  if (lines.head(1).length === 0) throw new InputError("it is empty");
  // Our own tables may hold any text, which must not pass for a keyword or a delimiter.
  const own = [",", "\t"].find((delimiter) => hasOwnHeadings(lines.text.split(delimiter)));
  return own ? { table: new Table(lines.bytes, own), guesses } : { lines, guesses };
}
