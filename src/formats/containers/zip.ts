// fflate's own reader trusts the sizes that an archive states, and checks no sums.
import { Inflate } from "fflate";
import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { textOf } from "../text/utf8.ts";
import { STEP, unpackWithin, updateCrc } from "./unpack.ts";

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END_BYTES = 22;
const ENTRY_BYTES = 46;
const LOCAL_HEADER_BYTES = 30;
/** Stands for a size or a place that Zip64 gives in an extra field. */
const ELSEWHERE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

interface Entry {
  method: number;
  isEncrypted: boolean;
  crc: number;
  packedSize: number;
  start: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
}

function unlessDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("the zip data is damaged or cut short");
  }
}

/** An archive, of which at most the limit on a file's size is unpacked in all. */
export class Zip {
  private readonly view: DataView;
  private readonly entries = new Map<string, Entry>();
  private room: number = LIMITS.fileBytes;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    unlessDamaged(() => this.readDirectory());
  }

  /** In lower case, which is how they are looked up. */
  get names(): string[] {
    return [...this.entries.keys()];
  }

  read(name: string): Uint8Array | undefined {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) return undefined;
    if (entry.isEncrypted || ![STORED, DEFLATED].includes(entry.method))
      throw new InputError(`its part ${quote(name)} is encrypted, or packed in a way that is not read`);
    const content = unlessDamaged(() => unpackWithin(this.room, (take) => this.inflate(entry, take)));
    if (~updateCrc(-1, content) !== entry.crc)
      throw new InputError("the zip data is damaged: a checksum does not match");
    this.room -= content.length;
    return content;
  }

  private short(at: number): number {
    return this.view.getUint16(at, true);
  }

  private word(at: number): number {
    return this.view.getUint32(at, true);
  }

  private readDirectory(): void {
    let end = this.bytes.length - END_BYTES;
    while (this.word(end) !== END_OF_DIRECTORY) end--;
    // Zip64's own end record is found through the 20 bytes before this one.
    let at = this.word(end + 16) === ELSEWHERE ? this.word(this.word(end - 12) + 48) : this.word(end + 16);
    while (this.word(at) === DIRECTORY_ENTRY) {
      const extra = at + ENTRY_BYTES + this.short(at + 28);
      const [, packedSize, start] = this.widened(
        [24, 20, 42].map((offset) => this.word(at + offset)),
        extra,
      );
      const name = textOf(this.bytes, at + ENTRY_BYTES, extra)
        .replaceAll("\\", "/")
        .toLowerCase();
      this.entries.set(name, {
        method: this.short(at + 10),
        isEncrypted: (this.short(at + 8) & 1) === 1,
        crc: this.word(at + 16) | 0,
        packedSize,
        start,
      });
      at = extra + this.short(at + 30) + this.short(at + 32);
    }
  }

  /** The size, the packed size and the start, each from Zip64's field if it stands there. No file here needs the high half. */
  private widened(numbers: number[], extra: number): number[] {
    if (!numbers.includes(ELSEWHERE)) return numbers;
    let at = extra;
    while (this.short(at) !== 1) at += 4 + this.short(at + 2);
    let taken = 0;
    return numbers.map((number) => (number === ELSEWHERE ? this.word(at + 4 + 8 * taken++) : number));
  }

  private inflate({ method, packedSize, start }: Entry, take: (piece: Uint8Array) => void): void {
    const from = start + LOCAL_HEADER_BYTES + this.short(start + 26) + this.short(start + 28);
    const packed = this.bytes.subarray(from, from + packedSize);
    if (method === STORED) return take(packed);
    const stream = new Inflate(take);
    for (let at = 0; at < packed.length; at += STEP)
      stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  }
}

/** The name of the part that a link within another leads to. */
export function linkedPart(from: string, link: string): string {
  const steps = link.startsWith("/") ? [] : from.split("/").slice(0, -1);
  for (const step of link.replaceAll("%20", " ").split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}
