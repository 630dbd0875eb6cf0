import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { gunzip } from "../containers/gzip.ts";
import { bytesOf, joinBytes, textOf } from "./utf8.ts";

export type FileContent = string | Uint8Array | ArrayBuffer;

/** Windows-1252 from 0x80 to 0x9f, which some releases of Node decode as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Text is handled in pieces, so that no string of the whole file is needed. */
const PIECE = 2 ** 20;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError(`it is larger than the limit of ${LIMITS.fileBytes >> 20} MiB`);
}

/** By its byte-order mark, or by the zero that ASCII leaves in every other byte. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return "utf-16be";
  return undefined;
}

function countOf(text: string, pattern: RegExp): number {
  return text.length - text.replace(pattern, "").length;
}

function* piecesOf(bytes: Uint8Array, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  for (let at = 0; at < bytes.length; at += PIECE) {
    const text = decoder.decode(bytes.subarray(at, at + PIECE), { stream: at + PIECE < bytes.length });
    yield encoding === "latin1"
      ? text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80])
      : text;
  }
}

function surveyUtf8(bytes: Uint8Array): { faults: number; letters: number } {
  let [faults, letters] = [0, 0];
  for (const piece of piecesOf(bytes, "utf-8")) {
    faults += countOf(piece, /\ufffd/g);
    letters += countOf(piece, /[\u0080-\ufffc]/g);
  }
  return { faults, letters };
}

/** What an XML file says of itself, if this host can decode that. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [, label = ""] = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(textOf(bytes, 0, 100)) ?? [];
  try {
    const { encoding } = new TextDecoder(label);
    if (encoding.startsWith("utf")) return undefined;
    return encoding === "windows-1252" ? "latin1" : encoding;
  } catch {
    return undefined;
  }
}

/** Whether bytes can be read where they lie. The readers take the CR of a CRLF for a blank. */
function isTidyUtf8(bytes: Uint8Array): boolean {
  let isAscii = true;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte < 32 && byte !== 10 && byte !== 9 && (byte !== 13 || bytes[at + 1] !== 10)) return false;
    if (byte < 128) continue;
    isAscii = false;
    // The ends of a byte-order mark and of a space of no width.
    if ((byte === 0xbb && bytes[at + 1] === 0xbf) || (byte === 0x80 && bytes[at + 1] === 0x8b)) return false;
  }
  return isAscii || surveyUtf8(bytes).faults === 0;
}

function normalise(pieces: Iterable<string>, likelySize: number): Uint8Array {
  let bytes: Uint8Array = new Uint8Array(likelySize);
  let length = 0;
  let afterReturn = false;
  for (const piece of pieces) {
    if (piece.includes("\0")) throw new InputError("it is not a text file");
    const rest = afterReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    const part = bytesOf(rest.replace(/\r\n?/g, "\n").replace(/[\ufeff\u200b]/g, ""));
    if (length + part.length > bytes.length) bytes = joinBytes([bytes, new Uint8Array(part.length + (length >> 1))]);
    bytes.set(part, length);
    length += part.length;
    afterReturn = piece.endsWith("\r");
  }
  return bytes.subarray(0, bytes[length - 1] === 0x1a ? length - 1 : length);
}

/** A file's text or bytes, unpacked if it is gzipped. */
export function unpackInput(content: FileContent): string | Uint8Array {
  const data = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
    throw new InputError(`expected text or bytes, not ${quote(content)}`);
  }
  checkFileSize(data.length);
  return data[0] === 0x1f && data[1] === 0x8b ? gunzip(data as Uint8Array) : data;
}

/** The one place where input is decoded. It becomes UTF-8, with line feeds and without invisible marks. */
export function decodeInput(bytes: string | Uint8Array, onGuess?: (guess: string) => void): Uint8Array {
  if (typeof bytes === "string") return normalise([bytes], bytes.length);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11)
    throw new InputError("it is an old or an encrypted workbook: save it as xlsx without a password, or as CSV");
  const unmarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
  if (isTidyUtf8(unmarked)) return unmarked;
  // One stray byte should not turn all the good UTF-8 around it into noise.
  const { faults, letters } = surveyUtf8(bytes);
  const encoding = utf16Encoding(bytes) ?? (faults === 0 || letters > faults ? "utf-8" : declaredEncoding(bytes));
  if (!encoding)
    onGuess?.("the text is not Unicode, and is read as Windows-1252; if names look wrong, save it as UTF-8");
  return normalise(piecesOf(bytes, encoding ?? "latin1"), bytes.length);
}
