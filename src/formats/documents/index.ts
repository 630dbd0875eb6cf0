import { InputError, quote } from "../../core/errors.ts";
import { gpxDocument } from "../maps/gpx.ts";
import { kmlDocument } from "../maps/kml.ts";
import { rootNameOf, xmlText } from "../maps/xml.ts";
import type { Hints } from "../reading.ts";
import type { Lines } from "../text/lines.ts";
import type { Document } from "./document.ts";
import { jsonDocument } from "./json.ts";

function xmlDocument(bytes: Uint8Array, hints: Hints): Document {
  const text = xmlText(bytes);
  const root = rootNameOf(text);
  if (root === "gpx") return gpxDocument(text, hints);
  if (root === "kml" || root === "Document") return kmlDocument(text);
  throw new InputError(`it is XML of the kind ${quote(root)}, and of XML only GPX and KML are read`);
}

/** The content of a JSON or XML file, and undefined for any other. */
export function documentOf(lines: Lines, hints: Hints): Document | undefined {
  const opening = lines
    .head(2)
    .map(({ text }) => text)
    .join(" ");
  if (/^<(\?xml|!--|!DOCTYPE|([^\s:>]+:)?(gpx|kml)\b)/i.test(opening)) return xmlDocument(lines.bytes, hints);
  return /^(\{\s*["}]|\[\s*([-\d[{\]]|"[^"]*"\s*[,\]]))/.test(opening) ? jsonDocument(lines.bytes, hints) : undefined;
}
