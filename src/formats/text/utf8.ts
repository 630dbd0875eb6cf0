// Readers work on UTF-8 bytes, which lie outside the JavaScript heap, and make strings only of what they keep.

export const LINE_FEED = 10;

const decoder = new TextDecoder();

export function textOf(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = "";
  // Short ASCII is quickest by hand. Longer concatenations would stay ropes, at several times the memory.
  for (let at = start; end - start < 13 && at < end && bytes[at] < 128; at++) text += String.fromCharCode(bytes[at]);
  if (text.length >= end - start) return text;
  return decoder.decode(bytes.subarray(start, end));
}

export function bytesOf(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The length of the white space at a byte: 1, 2 for a no-break space, or 0. */
export function blankAt(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte <= 32) return 1;
  return byte === 0xc2 && bytes[at + 1] === 0xa0 ? 2 : 0;
}
