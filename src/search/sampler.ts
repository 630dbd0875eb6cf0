import type { MoveCode } from "../core/codes.portable.ts";
import { Binomial } from "../core/random/binomial.ts";
import { Words } from "../core/random/words.ts";
import { isDirected, plainMove } from "../spaces/move-ends.portable.ts";
import type { EngineSetup, RandomState } from "./engine.ts";
import { MoveBuffer } from "./move-buffer.ts";
import type { MoveList } from "./move-list.ts";

const MOST_CACHED_LAMBDAS = 512;

/** The distributions of ℓ and of s under one p and c. */
export class Distributions {
  readonly length: Binomial;
  private readonly takenByLength: (Binomial | undefined)[] = [];

  constructor(
    readonly mutationChance: number,
    readonly crossoverChance: number,
    moveCount: number,
    private readonly positive: boolean,
  ) {
    this.length = new Binomial(moveCount, mutationChance, positive);
  }

  taken(length: number): Binomial {
    this.takenByLength[length] ??= new Binomial(length, this.crossoverChance, this.positive);
    return this.takenByLength[length];
  }
}

/** Every random choice of the algorithms. */
export class Sampler {
  words: Words;
  moveBuffer: MoveBuffer;
  readonly slotGenerator: Int32Array | undefined;
  readonly moveCount: number;
  private readonly move: MoveCode;
  readonly practical: boolean;
  private readonly distributionsByLambda = new Map<number, Distributions>();
  private lastUsual: { lambda: number; distributions: Distributions } | undefined;

  /** A hash table of serial numbers of moves. Those of earlier lists are lower, so it needs no clearing. */
  private slots = new Int32Array(256);
  private firstSerial = 1;
  private nextFirstSerial = 1;
  private readonly picks: number[] = [];

  constructor(private readonly setup: EngineSetup) {
    const { model, move, practical, random } = setup;
    this.words = new Words(random.choices);
    this.slotGenerator = random.slots && Int32Array.from(random.slots);
    this.move = move;
    this.moveBuffer = new MoveBuffer(model.size, this.move, random.moves, setup.regionTable);
    this.moveCount = setup.moveCount;
    this.practical = practical === 1;
  }

  /** A `rate` or a `bias` of 0 stands for the p or c that follows from λ. */
  distributions(lambda: number, rate = 0, bias = 0): Distributions {
    const isUsual = rate === 0 && bias === 0;
    if (isUsual && lambda === this.lastUsual?.lambda) return this.lastUsual.distributions;
    const distributions = this.lookUp(lambda, rate, bias);
    if (isUsual) this.lastUsual = { lambda, distributions };
    return distributions;
  }

  private lookUp(lambda: number, rate: number, bias: number): Distributions {
    const p = rate || this.setup.mutationChance(lambda, this.moveCount);
    const c = bias || this.setup.crossoverChance(lambda);
    const known = this.distributionsByLambda.get(lambda);
    if (known?.mutationChance === p && known.crossoverChance === c) return known;
    if (this.distributionsByLambda.size > MOST_CACHED_LAMBDAS) this.distributionsByLambda.clear();
    const distributions = new Distributions(p, c, this.moveCount, this.practical);
    this.distributionsByLambda.set(lambda, distributions);
    return distributions;
  }

  /** Draws `length` distinct moves, uniformly and in random order. O(length) expected. */
  drawMoves(list: MoveList, length: number): void {
    const { moveBuffer } = this;
    if (length === 1) {
      const at = moveBuffer.next();
      list.ends[0] = moveBuffer.ends[at];
      list.ends[1] = moveBuffer.ends[at + 1];
      list.length = 1;
      return;
    }
    this.beginList(list, length);
    while (list.length < length) {
      const at = moveBuffer.next();
      this.addIfNew(list, moveBuffer.ends[at], moveBuffer.ends[at + 1]);
    }
  }

  beginList(list: MoveList, length: number): void {
    if (this.slots.length < 16 * length || this.nextFirstSerial > 2 ** 29) {
      this.slots = new Int32Array(Math.max(this.slots.length, 2 ** (36 - Math.clz32(length))));
      this.nextFirstSerial = 1;
    }
    this.firstSerial = this.nextFirstSerial;
    this.nextFirstSerial += length;
    list.length = 0;
  }

  addIfNew(list: MoveList, first: number, second: number): void {
    const { slots, firstSerial } = this;
    const mask = slots.length - 1;
    let slot = (Math.imul(Math.imul(first + second, 0x9e3779b1) + Math.imul(first, second), 0x85ebca6b) >>> 15) & mask;
    for (; slots[slot] >= firstSerial; slot = (slot + 1) & mask) {
      const a = list.ends[2 * (slots[slot] - firstSerial)];
      const b = list.ends[2 * (slots[slot] - firstSerial) + 1];
      if ((a === first && b === second) || (a === second && b === first && !isDirected(plainMove(this.move, first))))
        return;
    }
    slots[slot] = firstSerial + list.length;
    list.push(first, second);
  }

  /** Crossover: a uniform subset of `count` of a list's moves, in their order (Floyd's method). */
  drawSubset(subset: MoveList, list: MoveList, count: number): void {
    const { picks } = this;
    subset.length = 0;
    if (count === 1) {
      const at = 2 * this.words.below(list.length);
      return subset.push(list.ends[at], list.ends[at + 1]);
    }
    for (let known = 0; known < count; known++) {
      const last = list.length - count + known;
      let pick = this.words.below(last + 1);
      for (let k = 0; k < known; k++) if (picks[k] === pick) pick = last;
      let place = known;
      for (; place > 0 && picks[place - 1] > pick; place--) picks[place] = picks[place - 1];
      picks[place] = pick;
    }
    for (let k = 0; k < count; k++) subset.push(list.ends[2 * picks[k]], list.ends[2 * picks[k] + 1]);
  }

  restore({ moves, choices }: RandomState): void {
    this.words = new Words(choices);
    this.moveBuffer = new MoveBuffer(this.setup.model.size, this.move, moves, this.setup.regionTable);
  }

  save(): RandomState {
    return {
      moves: this.moveBuffer.save(),
      choices: this.words.save(),
      slots: this.slotGenerator && Array.from(this.slotGenerator),
    };
  }
}
