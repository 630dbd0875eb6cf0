import { InputError, quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { gunzip } from "./gzip.ts";

export type FileContent = string | Uint8Array | ArrayBuffer;

/** Windows-1252 from 0x80 to 0x9f, which some releases of Node decode as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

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

function decodeBytes(packed: Uint8Array): string {
  const bytes = packed[0] === 0x1f && packed[1] === 0x8b ? gunzip(packed) : packed;
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) {
    throw new InputError("it is a zip archive or a workbook: unpack it, or save the sheet as CSV");
  }
  const utf16 = utf16Encoding(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  // One stray byte should not turn all the good UTF-8 around it into noise.
  const utf8 = new TextDecoder().decode(bytes);
  const faults = countOf(utf8, /\ufffd/g);
  if (faults === 0 || countOf(utf8, /[\u0080-\ufffc]/g) > faults) return utf8;
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
}

/** The one place where input becomes text: unpacked, decoded, with line feeds and without invisible marks. */
export function decodeText(content: FileContent): string {
  const data = content instanceof ArrayBuffer ? new Uint8Array(content) : content;
  if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
    throw new InputError(`expected text or bytes, not ${quote(content)}`);
  }
  checkFileSize(data.length);
  const text = typeof data === "string" ? data : decodeBytes(data);
  if (text.includes("\0")) throw new InputError("it is not a text file");
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(/\r\n?/g, "\n").replace(/[\ufeff\u200b]/g, "");
}
