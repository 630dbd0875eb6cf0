import { analyse } from "chardet";
import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { gunzip } from "../containers/gzip.ts";
import { bytesOf, joinBytes, textOf } from "./utf8.ts";

export type FileContent = string | Uint8Array | ArrayBuffer;

/** Text is handled in pieces, so that no string of the whole file is needed. */
const PIECE = 2 ** 20;
const SAMPLE = 2 ** 13;
/** Of 100. UTF-8 with a stray byte gets 25. */
const LEAST_CONFIDENCE = 20;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError(`it is larger than the limit of ${LIMITS.fileBytes >> 20} MiB`);
}

function* piecesOf(bytes: Uint8Array, encoding: string): Generator<string> {
  const decoder = new TextDecoder(encoding);
  // Only as a stream does every release of Node decode Windows-1252 right.
  for (let at = 0; at < bytes.length; at += PIECE)
    yield decoder.decode(bytes.subarray(at, at + PIECE), { stream: true });
  yield decoder.decode();
}

/** The form of Unicode that a text is in, if any. Between code pages chardet is not asked, since names are too few to tell them by. */
function unicodeForm(bytes: Uint8Array): string | undefined {
  let first = 0;
  while (first < bytes.length && bytes[first] > 0 && bytes[first] < 128) first++;
  if (first === bytes.length) return "UTF-8";
  const start = first - (first % 2);
  const matches = analyse(bytes.subarray(start, start + SAMPLE));
  return matches.find(({ name, confidence }) => /^UTF-(8|16)/.test(name) && confidence > LEAST_CONFIDENCE)?.name;
}

/** What an XML file says of itself, if this host can decode that. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [, label = ""] = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(textOf(bytes, 0, 100)) ?? [];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf") ? undefined : encoding;
  } catch {
    return undefined;
  }
}

/** Whether UTF-8 can be read where it lies. The readers take the CR of a CRLF for a blank. */
function isTidy(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte >= 32 && byte < 128) continue;
    if (byte < 32 && byte !== 10 && byte !== 9 && (byte !== 13 || bytes[at + 1] !== 10)) return false;
    // The ends of a byte-order mark and of a space of no width.
    if ((byte === 0xbb && bytes[at + 1] === 0xbf) || (byte === 0x80 && bytes[at + 1] === 0x8b)) return false;
  }
  return true;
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
  const encoding = unicodeForm(bytes) ?? declaredEncoding(bytes);
  if (encoding === "UTF-8" && isTidy(unmarked)) return unmarked;
  if (!encoding)
    onGuess?.("the text is not Unicode, and is read as Windows-1252; if names look wrong, save it as UTF-8");
  return normalise(piecesOf(bytes, encoding ?? "windows-1252"), bytes.length);
}
