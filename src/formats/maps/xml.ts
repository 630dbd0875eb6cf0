import { SaxesParser } from "saxes";
import { InputError, printable } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { FileError } from "../faults.ts";
import type { JsonObject } from "../items.ts";
import { textOf } from "../text/utf8.ts";

const DEEPEST = 100;
const LESS_THAN = 60;
/** Slips that hand-made files have, and that change no meaning. */
const HARMLESS =
  /unbound namespace prefix|disallowed character\.|declaration must|text data outside of root|malformed (comment|character)|"]]>"/;
/** Sections and comments come first, so that nothing within them is touched. */
const STRAY_AMPERSAND =
  /(<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$))|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;

export interface XmlElement {
  /** With its prefix, and without. */
  readonly name: string;
  readonly local: string;
  /** Whether it is in the namespace of the root. */
  readonly isOwn: boolean;
  readonly attributes: Record<string, { local: string; value: string }>;
  /** Where its opening tag begins and ends, and where the whole element ends. */
  readonly start: number;
  readonly contentStart: number;
  end: number;
  hasChildren: boolean;
  /** Empty where it has children. */
  text: string;
}

/** On the bytes, since the text of a file past the limit could exhaust the heap. */
function checkCount(bytes: Uint8Array): void {
  const counts = new Map(["<wpt", "<rte", "<Pla"].map((start) => [start, 0]));
  for (let at = bytes.indexOf(LESS_THAN); at >= 0; at = bytes.indexOf(LESS_THAN, at + 1)) {
    const start = String.fromCharCode(LESS_THAN, bytes[at + 1], bytes[at + 2], bytes[at + 3]);
    const count = counts.get(start);
    if (count !== undefined && count > LIMITS.points)
      throw new InputError(`it has more than the limit of ${LIMITS.points} points`);
    if (count !== undefined) counts.set(start, count + 1);
  }
}

/** The text of a map file, in which an ampersand that begins no entity stands for itself. */
export function xmlText(bytes: Uint8Array): string {
  checkCount(bytes);
  const text = textOf(bytes);
  return text.includes("&") ? text.replace(STRAY_AMPERSAND, (_, kept?: string) => kept ?? "&amp;") : text;
}

/** Without its prefix. */
export function rootNameOf(text: string): string {
  const opening = text.slice(0, 100_000).replace(/<!--[^]*?(-->|$)/g, "");
  return /<(?![?!])(?:[^\s:>]+:)?([^\s/>]+)/.exec(opening)?.[1] ?? "";
}

/** Shows each element once it has ended, with those around it from the root on. */
export function scanXml(text: string, visit: (element: XmlElement, around: readonly XmlElement[]) => void): void {
  const parser = new SaxesParser({ xmlns: true });
  const open: XmlElement[] = [];
  let rootUri: string | undefined;
  let start = 0;
  const addText = (piece: string): void => {
    const inner = open.at(-1);
    if (inner && !inner.hasChildren) inner.text += piece;
  };
  parser.on("opentagstart", () => {
    start = text.lastIndexOf("<", parser.position - 2);
  });
  parser.on("opentag", ({ name, local, uri, attributes }) => {
    if (open.length === DEEPEST) throw new FileError(parser.line, "its XML is nested too deeply");
    rootUri ??= uri;
    const outer = open.at(-1);
    if (outer) {
      outer.hasChildren = true;
      outer.text = "";
    }
    // Some writers take their children out of the default namespace by mistake.
    const isOwn = uri === rootUri || uri === "";
    open.push({
      name,
      local,
      isOwn,
      attributes,
      start,
      contentStart: parser.position,
      end: 0,
      hasChildren: false,
      text: "",
    });
  });
  parser.on("closetag", () => {
    const element = open.pop();
    if (!element) return;
    element.end = parser.position;
    visit(element, open);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", ({ message }) => {
    if (HARMLESS.test(message)) return;
    const cause = printable(message.replace(/^\d+:\d+: /, "")).slice(0, 80);
    throw new FileError(parser.line, `its XML is ${cause.startsWith("unclosed") ? "cut short" : "damaged"}: ${cause}`);
  });
  parser.write(text).close();
}

/** Adds a field to a record, under a numbered key if it has one of that name. */
export function addField(record: JsonObject, key: string, value: string): void {
  let free = key === "__proto__" ? "proto" : key;
  for (let copy = 2; Object.hasOwn(record, free); copy++) free = `${key} ${copy}`;
  record[free] = value;
}
