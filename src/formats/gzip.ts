import { Gunzip } from "fflate";
import { InputError } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";

/** Deflate grows data about a thousandfold at most, so no step of this size runs far past the limit. */
const STEP = 16_384;

let crcTable: Int32Array | undefined;

function updateCrc(crc: number, bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  for (let k = 0; k < bytes.length; k++) crc = crcTable[(crc ^ bytes[k]) & 255] ^ (crc >>> 8);
  return crc;
}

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

/** The size that a gzip file states can lie, so a first pass counts the bytes without keeping them. */
export function gunzip(bytes: Uint8Array): Uint8Array {
  let size = 0;
  inflate(bytes, (piece) => {
    size += piece.length;
    if (size > LIMITS.fileBytes)
      throw new InputError(`it unpacks to more than the limit of ${LIMITS.fileBytes >> 20} MiB`);
  });
  const unpacked = new Uint8Array(size);
  let filled = 0;
  inflate(bytes, (piece) => {
    unpacked.set(piece, filled);
    filled += piece.length;
  });
  return unpacked;
}
