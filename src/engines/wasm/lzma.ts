// The kernel is embedded as LZMA, which leaves a page 8 kB less to load than its server's gzip would. The decoders on
// npm would take half of that back. This one reads only what the build writes: lc = 3, lp = 0, pb = 2, a stated size.

const HEADER_BYTES = 13;

/** Where each table of chances begins. */
enum Table {
  IsMatch = 0,
  IsRepeat = 64,
  /** Three tables: not the latest distance, not the second, not the third. */
  NotLatest = 80,
  IsLong = 128,
  Align = 192,
  NearDistance = 256,
  DistanceSlot = 512,
  MatchLength = 768,
  RepeatLength = 1280,
  Literal = 1792,
  End = Literal + 8 * 768,
}

class RangeDecoder {
  private readonly chances = new Uint16Array(Table.End).fill(1024);
  private at = HEADER_BYTES + 5;
  private range = 2 ** 32 - 1;
  private code: number;

  constructor(private readonly bytes: Uint8Array) {
    this.code = new DataView(bytes.buffer).getUint32(HEADER_BYTES + 1);
  }

  /** With no index, a bit of even chances. */
  bit(index = -1): number {
    const chance = index < 0 ? 0 : this.chances[index];
    const bound = index < 0 ? this.range >>> 1 : (this.range >>> 11) * chance;
    const bit = this.code < bound ? 0 : 1;
    this.code -= bit * bound;
    this.range = bit && index >= 0 ? this.range - bound : bound;
    if (index >= 0) this.chances[index] += bit ? -(chance >> 5) : (2048 - chance) >> 5;
    if (this.range < 2 ** 24) {
      this.range *= 256;
      this.code = this.code * 256 + this.bytes[this.at++];
    }
    return bit;
  }

  /** So many bits through a binary tree of chances, the highest first or the lowest. */
  tree(table: number, bits: number, lowestFirst = false): number {
    let node = 1;
    let reversed = 0;
    for (let k = 0; k < bits; k++) {
      node = 2 * node + this.bit(table + node);
      reversed |= (node & 1) << k;
    }
    return lowestFirst ? reversed : node - (1 << bits);
  }

  /** After a match, a literal is coded against the byte that would have followed, for as long as the two agree. */
  literal(previous: number, expected: number): number {
    const table = Table.Literal + 768 * (previous >> 5);
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const guess = (expected >> shift) & 1;
      node = 2 * node + this.bit(table + (expected < 0 ? 0 : 256 + 256 * guess) + node);
      if ((node & 1) !== guess) expected = -1;
    }
    return node & 255;
  }

  matchLength(table: number, phase: number): number {
    if (!this.bit(table)) return 2 + this.tree(table + 8 + 8 * phase, 3);
    return this.bit(table + 1) ? 18 + this.tree(table + 256, 8) : 10 + this.tree(table + 64 + 8 * phase, 3);
  }

  matchDistance(length: number): number {
    const slot = this.tree(Table.DistanceSlot + 64 * Math.min(3, length - 2), 6);
    if (slot < 4) return slot;
    const bits = (slot >> 1) - 1;
    let distance = (2 | (slot & 1)) << bits;
    if (slot < 14) return distance + this.tree(Table.NearDistance + distance - slot, bits, true);
    for (let shift = bits - 1; shift >= 4; shift--) distance += this.bit() << shift;
    return distance + this.tree(Table.Align, 4, true);
  }
}

export function unpackLzma(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const out = new Uint8Array(new DataView(packed.buffer).getUint32(5, true));
  const decoder = new RangeDecoder(packed);
  const distances = [0, 0, 0, 0];
  // The state sums up the last few packets; below 7, the last was a literal.
  for (let at = 0, state = 0; at < out.length;) {
    const phase = at & 3;
    const afterLiteral = state < 7;
    if (!decoder.bit(Table.IsMatch + 4 * state + phase)) {
      out[at] = decoder.literal(at && out[at - 1], afterLiteral ? -1 : out[at - 1 - distances[0]]);
      at++;
      state = Math.max(0, state - (state < 10 ? 3 : 6));
      continue;
    }
    let length = 1;
    if (decoder.bit(Table.IsRepeat + state)) {
      let rank = 0;
      while (rank < 3 && decoder.bit(Table.NotLatest + 16 * rank + state)) rank++;
      distances.unshift(...distances.splice(rank, 1));
      if (rank > 0 || decoder.bit(Table.IsLong + 4 * state + phase))
        length = decoder.matchLength(Table.RepeatLength, phase);
      state = afterLiteral ? (length > 1 ? 8 : 9) : 11;
    } else {
      length = decoder.matchLength(Table.MatchLength, phase);
      distances.unshift(decoder.matchDistance(length));
      distances.pop();
      state = afterLiteral ? 7 : 10;
    }
    for (const end = at + length; at < end; at++) out[at] = out[at - 1 - distances[0]];
  }
  return out;
}
