import { Gunzip } from "fflate";
import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { STEP, unpackWithin, updateCrc } from "./unpack.ts";

/** Hands the unpacked bytes over piece by piece. It checks each member's checksum, which the library does not. */
function inflate(bytes: Uint8Array, take: (piece: Uint8Array) => void): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let crc = -1;
  const endMember = (end: number): void => {
    if (view.getInt32(end - 8, true) !== ~crc) throw new Error("checksum");
    crc = -1;
  };
  const stream = new Gunzip((piece) => {
    crc = updateCrc(crc, piece);
    take(piece);
  });
  stream.onmember = endMember;
  try {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    endMember(bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("the gzip data is damaged or cut short");
  }
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  return unpackWithin(LIMITS.fileBytes, (take) => inflate(bytes, take));
}
