import { inflateSync } from "fflate";
import { fromBase64 } from "../../core/text/base64.ts";

/** How every Wasm module begins, in base64. */
const MAGIC = "AGFzbQ";

/** A kernel in base64. It is deflated, except in the builds for Node, where a quick start counts for more than size. */
export function unpack(binary: string): Uint8Array<ArrayBuffer> {
  const bytes = fromBase64(binary);
  return binary.startsWith(MAGIC) ? bytes : inflateSync(bytes);
}
