const CHUNK = 3 * 4096;
const { Buffer: NodeBuffer } = globalThis as { Buffer?: { from(text: string, encoding: string): Uint8Array } };

export function toBase64({ buffer, byteOffset, byteLength }: ArrayBufferView): string {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += CHUNK) {
    parts.push(btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK)) as string));
  }
  return parts.join("");
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Node's own decoder takes a twentieth of the time, which shows in the start of a command.
  if (NodeBuffer) return new Uint8Array(NodeBuffer.from(text, "base64"));
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = binary.charCodeAt(k);
  return bytes;
}
