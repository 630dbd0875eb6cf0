import { InputError } from "../core/errors.ts";
import { type OpenedTable, readSheet } from "./containers/sheet.ts";
import { isZip, Zip } from "./containers/zip.ts";
import type { Document } from "./documents/document.ts";
import { kmlDocument } from "./maps/kml.ts";
import { xmlText } from "./maps/xml.ts";
import type { Hints, Note } from "./reading.ts";
import { hasOwnHeadings } from "./tables/own.ts";
import { Table } from "./tables/table.ts";
import { decodeInput, type FileContent, unpackInput } from "./text/decode.ts";
import { Lines } from "./text/lines.ts";

export type Opened = { guesses: Note[] } & (OpenedTable | { lines: Lines; document?: Document });

function openArchive(zip: Zip, hints: Hints): Opened {
  const sheet = readSheet(zip, hints);
  if (sheet) return sheet;
  // The root of a KMZ is its first KML, outside any folder if there is one.
  const layers = zip.names.filter((name) => name.endsWith(".kml"));
  const root = layers.find((name) => !name.includes("/")) ?? layers[0];
  const kml = zip.read(root ?? "");
  if (!kml)
    throw new InputError(
      "it is a zip archive, but no xlsx workbook and no KMZ: unpack it, or save the sheet as xlsx or CSV",
    );
  const lines = new Lines(decodeInput(kml));
  return { lines, document: kmlDocument(xmlText(lines.bytes), zip, root), guesses: [] };
}

/** A file as lines of text; or as a table, where it is sure to be one. */
export function openFile(content: FileContent, hints: Hints): Opened {
  const data = unpackInput(content);
  if (typeof data !== "string" && isZip(data)) return openArchive(new Zip(data), hints);
  const guesses: string[] = [];
  const lines = new Lines(decodeInput(data, (guess) => guesses.push(guess)));
  if (lines.head(1).length === 0) throw new InputError("it is empty");
  // Our own tables may hold any text, which must not pass for a keyword or a delimiter.
  const own = [",", "\t"].find((delimiter) => hasOwnHeadings(lines.text.split(delimiter)));
  return own ? { table: new Table(lines.bytes, own), guesses } : { lines, guesses };
}
