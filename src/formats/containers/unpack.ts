import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";

/** Deflate grows data about a thousandfold at most, so no step of this size runs far past the limit. */
export const STEP = 16_384;

let crcTable: Int32Array | undefined;

export function updateCrc(crc: number, bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, entry) => {
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  for (let k = 0; k < bytes.length; k++) crc = crcTable[(crc ^ bytes[k]) & 255] ^ (crc >>> 8);
  return crc;
}

/** The size that a packed file states can lie, so a first pass counts the bytes without keeping them. */
export function unpackWithin(room: number, inflate: (take: (piece: Uint8Array) => void) => void): Uint8Array {
  let size = 0;
  inflate((piece) => {
    size += piece.length;
    if (size > room) throw new InputError(`it unpacks to more than the limit of ${LIMITS.fileBytes >> 20} MiB`);
  });
  const unpacked = new Uint8Array(size);
  let filled = 0;
  inflate((piece) => {
    unpacked.set(piece, filled);
    filled += piece.length;
  });
  return unpacked;
}
