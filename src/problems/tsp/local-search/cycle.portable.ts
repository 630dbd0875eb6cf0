import { copyInts, swapInts } from "../../../core/integers.portable.ts";

/**
 * A directed cycle of sites, with neighbours and ranks in O(1) and reversals in about √n. The sites lie in an array,
 * cut into pieces that are each read forwards or backwards. A long reversal turns pieces round and moves no site;
 * when the pieces grow too many, the array is laid out afresh. None of that shows in the answers.
 */
export class Cycle {
  count: i32 = 0;
  /** −1 while the cycle runs against the ranks. */
  heading: i32 = 1;
  /** Slots count from 1, so that each has another on both sides. */
  private readonly siteIn: Ints;
  private readonly slotOf: Ints;
  private readonly pieceOf: Ints;
  /** A slot's rank is its piece's base plus its piece's sign times the slot. */
  private readonly base: Ints;
  private readonly sign: Ints;
  private readonly lowSlot: Ints;
  private readonly highSlot: Ints;
  /** The pieces by rising rank, and each one's place among them. */
  private readonly sequence: Ints;
  private readonly placeOf: Ints;
  private readonly scratch: Ints;
  private readonly pieceSize: i32;
  private readonly mostPieces: i32;
  private pieces: i32 = 0;

  constructor(capacity: i32, workspace: Workspace) {
    const root = Math.ceil(Math.sqrt(capacity)) as i32;
    const mostPieces = 2 * root + 8;
    this.pieceSize = 2 * root + 32;
    this.mostPieces = mostPieces;
    this.siteIn = workspace.ints(capacity + 2);
    this.slotOf = workspace.ints(capacity);
    this.pieceOf = workspace.ints(capacity + 2);
    this.scratch = workspace.ints(capacity);
    this.base = workspace.ints(mostPieces);
    this.sign = workspace.ints(mostPieces);
    this.lowSlot = workspace.ints(mostPieces);
    this.highSlot = workspace.ints(mostPieces);
    this.sequence = workspace.ints(mostPieces);
    this.placeOf = workspace.ints(mostPieces);
  }

  load(sites: Ints, count: i32): void {
    this.count = count;
    this.heading = 1;
    this.layOut(sites);
  }

  /** Rises by one from each site to the next, if the heading is 1, and wraps round once. */
  rank(site: i32): i32 {
    const slot = this.slotOf[site];
    const piece = this.pieceOf[slot];
    return this.base[piece] + this.sign[piece] * slot;
  }

  /** The next site for the direction 1, and the one before for −1. */
  beside(site: i32, direction: i32): i32 {
    return this.siteIn[this.slotBeside(this.slotOf[site], direction * this.heading)];
  }

  /** How many steps lead forwards from one site to another. */
  stepsBetween(from: i32, to: i32): i32 {
    const steps = (this.rank(to) - this.rank(from)) * this.heading;
    return steps < 0 ? steps + this.count : steps;
  }

  /** Reverses the path that leads forwards from `first` to `last`. It must not be the whole cycle. */
  reverse(first: i32, last: i32): void {
    let low = this.heading > 0 ? first : last;
    let high = this.heading > 0 ? last : first;
    // To reverse the rest and turn the whole cycle round comes to the same.
    const length = this.stepsBetween(first, last) + 1;
    const short = this.pieceSize >> 2;
    if (length > short && (this.count - length <= short || this.rank(low) > this.rank(high))) {
      const afterHigh = this.beside(high, this.heading);
      high = this.beside(low, -this.heading);
      low = afterHigh;
      this.heading = -this.heading;
      this.reverseRanks(low, high, this.count - length);
    } else {
      this.reverseRanks(low, high, length);
    }
  }

  private reverseRanks(low: i32, high: i32, length: i32): void {
    if (length > this.pieceSize >> 2) return this.reversePieces(low, high);
    const siteIn = this.siteIn;
    const slotOf = this.slotOf;
    let lowSlot = slotOf[low];
    let highSlot = slotOf[high];
    for (let left = length >> 1; left > 0; left--) {
      swapInts(siteIn, lowSlot, highSlot);
      slotOf[siteIn[lowSlot]] = lowSlot;
      slotOf[siteIn[highSlot]] = highSlot;
      lowSlot = this.slotBeside(lowSlot, 1);
      highSlot = this.slotBeside(highSlot, -1);
    }
  }

  private reversePieces(low: i32, high: i32): void {
    if (this.pieces + 2 > this.mostPieces) this.compact();
    this.cutBeside(this.slotOf[low], -1);
    this.cutBeside(this.slotOf[high], 1);
    const sequence = this.sequence;
    const from = this.placeOf[this.pieceOf[this.slotOf[low]]];
    const to = this.placeOf[this.pieceOf[this.slotOf[high]]];
    const rankSum = this.rank(low) + this.rank(high);
    for (let left = from, right = to; left < right; left++, right--) swapInts(sequence, left, right);
    for (let place = from; place <= to; place++) {
      const piece = sequence[place];
      this.placeOf[piece] = place;
      this.base[piece] = rankSum - this.base[piece];
      this.sign[piece] = -this.sign[piece];
    }
  }

  /** Ends a piece between a slot and the next one by rising (1) or falling (−1) rank. The smaller part is renamed. */
  private cutBeside(slot: i32, side: i32): void {
    const piece = this.pieceOf[slot];
    const other = slot + side * this.sign[piece];
    if (this.pieceOf[other] !== piece) return;
    const above = other > slot ? other : slot;
    const part = this.pieces++;
    const takesLow = above - this.lowSlot[piece] < this.highSlot[piece] - above;
    this.lowSlot[part] = takesLow ? this.lowSlot[piece] : above;
    this.highSlot[part] = takesLow ? above - 1 : this.highSlot[piece];
    if (takesLow) this.lowSlot[piece] = above;
    else this.highSlot[piece] = above - 1;
    this.pieceOf.fill(part, this.lowSlot[part], this.highSlot[part] + 1);
    this.base[part] = this.base[piece];
    this.sign[part] = this.sign[piece];
    const place = this.placeOf[piece] + (takesLow === this.sign[piece] > 0 ? 0 : 1);
    for (let at = part; at > place; at--) this.putPiece(at, this.sequence[at - 1]);
    this.putPiece(place, part);
  }

  private putPiece(place: i32, piece: i32): void {
    this.sequence[place] = piece;
    this.placeOf[piece] = place;
  }

  private slotBeside(slot: i32, side: i32): i32 {
    const piece = this.pieceOf[slot];
    const next = slot + side * this.sign[piece];
    return this.pieceOf[next] === piece ? next : this.slotBeyond(piece, side);
  }

  private slotBeyond(piece: i32, side: i32): i32 {
    let place = this.placeOf[piece] + side;
    if (place < 0) place = this.pieces - 1;
    else if (place === this.pieces) place = 0;
    const next = this.sequence[place];
    return this.sign[next] === side ? this.lowSlot[next] : this.highSlot[next];
  }

  private compact(): void {
    for (let slot = 1; slot <= this.count; slot++) {
      const piece = this.pieceOf[slot];
      this.scratch[this.base[piece] + this.sign[piece] * slot] = this.siteIn[slot];
    }
    this.layOut(this.scratch);
  }

  private layOut(sites: Ints): void {
    const count = this.count;
    copyInts(this.siteIn.subarray(1), sites, count);
    for (let rank = 0; rank < count; rank++) this.slotOf[sites[rank]] = rank + 1;
    this.pieces = 0;
    for (let low = 1; low <= count; low += this.pieceSize) {
      const piece = this.pieces++;
      const end = low + this.pieceSize > count ? count + 1 : low + this.pieceSize;
      this.pieceOf.fill(piece, low, end);
      this.lowSlot[piece] = low;
      this.highSlot[piece] = end - 1;
      this.base[piece] = -1;
      this.sign[piece] = 1;
      this.putPiece(piece, piece);
    }
    this.pieceOf[0] = -1;
    this.pieceOf[count + 1] = -1;
  }
}
