import { longestMutant, mostMutants, WinnerOdds } from "./winner-odds.portable.ts";

const SLOTS: i32 = 4096;

/** Makes the best mutant of a GA iteration alone, given that it holds a relevant move. Its ends are labels. */
export class Winner {
  readonly firsts: Ints;
  readonly seconds: Ints;
  /** For each end, whether it displaces a placed label; and those labels, of which there are `loss` so far. */
  private readonly hits: Ints;
  private readonly displaced: Ints;
  private loss: i32 = 0;
  /** The last mutant that had each label, or sum of two ends, by the low bits. Only a match calls for a search. */
  private readonly stamps: Ints;
  private stamp: i32 = 0;

  constructor(
    readonly odds: WinnerOdds,
    private readonly order: Ints,
    private readonly size: i32,
    private readonly random: Workspace,
  ) {
    const longest: i32 = longestMutant(Math.ceil(mostMutants(size)));
    this.firsts = random.ints(longest);
    this.seconds = random.ints(longest);
    this.hits = random.ints(2 * longest);
    this.displaced = random.ints(2 * longest);
    this.stamps = random.ints(SLOTS);
  }

  /** Returns its length. O(length) expected. */
  draw(misplaced: i32): i32 {
    const odds = this.odds;
    odds.drawWinner();
    const others: i32 = odds.length - odds.relevant;
    odds.chain.drawHits(others, odds.loss, this.hits);
    this.stamp = (this.stamp + 1) & 0x3fffffff;
    this.loss = 0;
    for (let count: i32 = 0; count < others; count++) this.appendOther(count, misplaced);
    for (let count: i32 = others; count < odds.length; count++) this.insertRelevant(count, misplaced);
    return odds.length;
  }

  /** Another move may spoil a relevant one. The mutant then gains less than was drawn, and wins so much less often. */
  winsWith(gain: i32): boolean {
    const odds = this.odds;
    const drawn: i32 = odds.relevant - odds.loss;
    if (gain >= drawn) return true;
    return this.random.fraction() * odds.chanceToWinWith(odds.length, drawn) < odds.chanceToWinWith(odds.length, gain);
  }

  private appendOther(count: i32, misplaced: i32): void {
    const firstHits: boolean = this.hits[2 * count] === 1;
    const secondHits: boolean = this.hits[2 * count + 1] === 1;
    let first: i32 = firstHits ? this.displace(misplaced) : this.drawHarmless(misplaced);
    let second: i32 = secondHits ? this.displace(misplaced) : this.drawHarmless(misplaced);
    // With a hit at its second end, a move passes at once.
    while (first === second || this.isRelevant(first, second) || this.holds(count, first, second)) {
      if (!firstHits) first = this.drawHarmless(misplaced);
      second = this.drawHarmless(misplaced);
    }
    this.firsts[count] = first;
    this.seconds[count] = second;
  }

  /** A placed label that is not displaced yet. */
  private displace(misplaced: i32): i32 {
    let label: i32;
    do label = misplaced + this.random.below(this.size - misplaced);
    while (this.restamp(label) && this.isDisplaced(label));
    this.displaced[this.loss++] = label;
    return label;
  }

  private isDisplaced(label: i32): boolean {
    for (let k: i32 = 0; k < this.loss; k++) if (this.displaced[k] === label) return true;
    return false;
  }

  /** A label that is misplaced, or displaced already. */
  private drawHarmless(misplaced: i32): i32 {
    const drawn: i32 = this.random.below(misplaced + this.loss);
    return drawn < misplaced ? drawn : this.displaced[drawn - misplaced];
  }

  /** At a uniform place among the `count` moves so far. */
  private insertRelevant(count: i32, misplaced: i32): void {
    const order: Ints = this.order;
    let first: i32;
    do first = this.random.below(misplaced);
    while (
      // Both labels of a 2-cycle lead to the same move, so the higher one is passed over.
      (order[first] < first && order[order[first]] === first) ||
      this.holds(count, first, order[first])
    );
    const place: i32 = this.random.below(count + 1);
    this.firsts[count] = this.firsts[place];
    this.seconds[count] = this.seconds[place];
    this.firsts[place] = first;
    this.seconds[place] = order[first];
  }

  private isRelevant(first: i32, second: i32): boolean {
    return this.order[first] === second || this.order[second] === first;
  }

  /** Whether the first `count` moves hold this one. */
  private holds(count: i32, first: i32, second: i32): boolean {
    if (!this.restamp(first + second)) return false;
    for (let k: i32 = 0; k < count; k++) {
      const other: i32 = this.firsts[k];
      if (other + this.seconds[k] === first + second && (other === first || other === second)) return true;
    }
    return false;
  }

  /** Returns whether the key's slot had the current stamp already. */
  private restamp(key: i32): boolean {
    const slot: i32 = key & (SLOTS - 1);
    const had: boolean = this.stamps[slot] === this.stamp;
    this.stamps[slot] = this.stamp;
    return had;
  }
}
