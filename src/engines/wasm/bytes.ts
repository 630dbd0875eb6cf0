import { fromBase64 } from "../../base/base64.ts";
import { KERNEL_PACKED, KERNEL_PLAIN } from "./binary.generated.ts";
import { unpackLzma } from "./lzma.ts";

/** The build defines it for pages, where size counts more than the milliseconds of unpacking, and drops the other form. */
declare const PACKED_KERNEL: true | undefined;

export function kernelBytes(): Uint8Array<ArrayBuffer> {
  return typeof PACKED_KERNEL === "undefined" ? fromBase64(KERNEL_PLAIN) : unpackLzma(fromBase64(KERNEL_PACKED));
}
