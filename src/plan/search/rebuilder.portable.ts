import { Tape } from "../../problems/local-search/tape.portable.ts";
import { greater, lesser, roundingAt } from "../numbers.portable.ts";
import { Candidates } from "./candidates.portable.ts";
import { Chain } from "./chain.portable.ts";
import { Change } from "./change.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Random } from "./random.portable.ts";
import { Recreate } from "./recreate.portable.ts";
import { Ruins } from "./ruins.portable.ts";
import { Scan } from "./scan.portable.ts";
import { Transaction } from "./transaction.portable.ts";
import { Turns } from "./turns.portable.ts";
import { Pricing, Role } from "./update.portable.ts";

export enum Rebuild {
  Strings,
  Chain,
  EmptyGroup,
  ChangeVehicle,
  /** Serves all the optional items around one, or only those that then pay. */
  Region,
}

/** What an item's price grows by in each step that it stays out, in prices of a typical one. */
const PRICE_GROWTH: number = 0.01;
/** In packing the prices must go on telling the sizes. */
const PRICE_GROWTH_IN_PACKING: number = 1e-5;
/** So many of the missing items are tried again in a step. */
const MOST_RETRIED = 8;
const LONGEST_CHAIN = 12;

/** Ruin and recreate. An item that must be used and fits nowhere stays out, at a price that grows while it does. */
export class Rebuilder {
  readonly transaction: Transaction;
  readonly candidates: Candidates;
  readonly recreate: Recreate;
  readonly ruins: Ruins;
  readonly turns: Turns;
  /** Of an item that is out; more than any insertion costs. */
  typicalPrice: number = 1;
  /** What the last step that was kept changed the value by. */
  loss: number = 0;

  private readonly chain: Chain;
  /** Those of `Rebuild` that suit the problem. */
  private readonly kinds: Ints;
  /** By item, in typical prices. */
  private readonly prices: Floats;
  private readonly hasOptional: boolean;
  private readonly hasFees: boolean;
  private readonly isPacking: boolean;
  /** Whether no insertion can lower the value, so that a step can be given up once it is past the ceiling. */
  private onlyRises: boolean = true;
  /** Of the step under way: the greatest value that is accepted, whether all items were placed before it, and its temperature. */
  private ceiling: number = 0;
  private wasComplete: boolean = true;
  private temperature: number = 0;

  constructor(
    private readonly layout: Layout,
    private readonly objective: Objective,
    neighbours: Neighbours,
    change: Change,
    private readonly random: Random,
    input: Input,
  ) {
    const memory = input.memory;
    const transaction = new Transaction(layout, objective, input);
    const candidates = new Candidates(layout, neighbours, transaction, input);
    const scan = new Scan(layout, objective, candidates, random, change, memory);
    const recreate = new Recreate(layout, neighbours, transaction, candidates, scan, random, input);
    const kindCount = input.int();
    this.transaction = transaction;
    this.candidates = candidates;
    this.recreate = recreate;
    this.ruins = new Ruins(layout, neighbours, transaction, recreate, random, memory.ints(layout.items));
    this.chain = new Chain(layout, neighbours, transaction, scan.insertion, random);
    this.turns = new Turns(kindCount, memory);
    this.kinds = input.ints(kindCount);
    this.prices = input.floats(layout.items);
    this.hasOptional = layout.most[layout.pool] > 0;
    this.hasFees = input.int() === 1;
    this.isPacking = input.int() === 1;
    for (let k = 0; k < transaction.followed.length; k++) {
      const update = transaction.followed[k];
      if (update.role !== Role.Rule && (update.isSigned || (update.mayFall && update.pricing === Pricing.ByPlace)))
        this.onlyRises = false;
    }
  }

  /** Returns whether it kept what it made. */
  step(temperature: number): boolean {
    const transaction = this.transaction;
    const turn = this.turns.next();
    this.layout.work = 40;
    this.temperature = temperature;
    this.wasComplete = transaction.isComplete();
    if (!this.wasComplete) this.raisePrices();
    const valueBefore = transaction.value();
    const before = this.total();
    this.ceiling = before + temperature * this.random.exponential() + roundingAt(before);
    const isKept = this.rebuild(this.kinds[turn]) && this.isAcceptable();
    while (this.recreate.waitingCount > 0) this.recreate.next();
    this.loss = isKept ? transaction.value() - valueBefore : 0;
    if (isKept) this.turns.noteChange(turn, greater(0, before - this.total()));
    if (isKept) transaction.keep();
    else transaction.rollBack();
    this.turns.noteWork(turn, this.layout.work);
    return isKept;
  }

  tapeLength(): i32 {
    return 2 + this.layout.items + this.turns.tapeLength();
  }

  transfer(tape: Tape): void {
    this.typicalPrice = tape.float(this.typicalPrice);
    this.candidates.mostUsed = tape.int(this.candidates.mostUsed);
    tape.floats(this.prices, this.layout.items);
    this.turns.transfer(tape);
  }

  private isAcceptable(): boolean {
    return (!this.wasComplete || this.transaction.isComplete()) && this.total() <= this.ceiling;
  }

  /** With the prices of what is out. */
  private total(): number {
    const layout = this.layout;
    const transaction = this.transaction;
    let prices: number = this.hasOptional ? transaction.shortfall() : transaction.vacancies;
    for (let at = 0; transaction.missing > 0 && at < layout.sizes[layout.pool]; at++) {
      const item = layout.at(layout.pool, at);
      if (transaction.isRequired[item] === 1) prices += this.prices[item];
    }
    return transaction.value() + this.typicalPrice * prices;
  }

  private raisePrices(): void {
    const growth: number = this.isPacking ? PRICE_GROWTH_IN_PACKING : PRICE_GROWTH;
    const layout = this.layout;
    for (let at = 0; at < layout.sizes[layout.pool]; at++) {
      const item = layout.at(layout.pool, at);
      this.prices[item] = this.prices[item] + growth * this.transaction.isRequired[item];
    }
    layout.work += 2 * layout.sizes[layout.pool];
  }

  /** One that is out, half of the time that some are missing. */
  private drawSeed(): i32 {
    const layout = this.layout;
    const unused = layout.sizes[layout.pool];
    if (this.wasComplete || unused === 0 || this.random.below(2) === 0) return this.random.below(layout.items);
    let item = 0;
    for (let left = 8; left > 0; left--) {
      item = layout.at(layout.pool, this.random.below(unused));
      if (this.transaction.isRequired[item] === 1) break;
    }
    return item;
  }

  /** Returns false if it gave up. */
  private rebuild(kind: i32): boolean {
    const layout = this.layout;
    const random = this.random;
    const ruins = this.ruins;
    const seed = this.drawSeed();
    const group = layout.groupOf[seed];
    this.recreate.staysNear = this.objective.legs !== null && random.below(8) > 0;
    this.favour(random.below(this.hasFees ? 2 : 8) === 0 || kind === Rebuild.EmptyGroup);
    if (kind === Rebuild.Chain && this.chain.mayMove(seed)) return this.runChain(seed);
    if (kind === Rebuild.Region) return this.rebuildRegion(seed);
    if (!this.wasComplete) this.enlistMissing();
    if (kind === Rebuild.EmptyGroup && group !== layout.pool) ruins.group(group);
    if (kind === Rebuild.ChangeVehicle && group !== layout.pool) {
      const other = this.candidates.roster[random.below(this.candidates.rosterCount)];
      if (this.candidates.kindOf[other] === this.candidates.kindOf[group]) return false;
      ruins.exchange(group, other);
    }
    if (kind !== Rebuild.ChangeVehicle || random.below(2) === 0) ruins.strings(seed);
    if (this.hasOptional) ruins.enlistAround(seed);
    // Items that do not pay by themselves may do so together.
    return this.putBack(random.below(2) === 0 ? 0 : 4 * this.temperature * random.exponential());
  }

  private favour(isDue: boolean): void {
    const candidates = this.candidates;
    const scan = this.recreate.scan;
    const used = this.transaction.usedGroups;
    candidates.updateRoster();
    scan.favouredKind = -1;
    if (!isDue || candidates.rosterCount === used) return;
    scan.favouredKind = candidates.kindOf[candidates.roster[used + this.random.below(candidates.rosterCount - used)]];
    const share = this.random.fraction();
    scan.discount = 0.01 + (this.hasFees ? share * share * share : share);
  }

  private enlistMissing(): void {
    const layout = this.layout;
    const unused = layout.sizes[layout.pool];
    const first = this.random.below(unused);
    for (let k = 0; k < unused && this.recreate.waitingCount < MOST_RETRIED; k++) {
      const item = layout.at(layout.pool, first + k - (first + k < unused ? 0 : unused));
      if (this.transaction.isRequired[item] === 1 || this.transaction.missing === 0) this.recreate.enlist(item);
    }
  }

  /** An optional item goes in for less than `forOptional`. */
  private putBack(forOptional: number): boolean {
    const recreate = this.recreate;
    const transaction = this.transaction;
    recreate.sort();
    while (recreate.waitingCount > 0) {
      const leader = recreate.next();
      const isNeeded = transaction.isRequired[leader] === 1 || transaction.shortfall() > transaction.missing;
      if (
        !recreate.insert(leader, isNeeded ? this.boundForNeeded() : forOptional) &&
        this.wasComplete &&
        transaction.isRequired[leader] === 1
      )
        return false;
    }
    return true;
  }

  private boundForNeeded(): number {
    const leeway = this.recreate.leeway;
    if (!this.wasComplete || !this.onlyRises) return leeway;
    const left = this.ceiling - this.transaction.value();
    // A rule that the ruin has broken may yet be mended.
    return left < -leeway ? leeway : left + roundingAt(left);
  }

  private rebuildRegion(seed: i32): boolean {
    const count = 2 + this.random.below(4 << this.random.below(5));
    const isServed = this.layout.groupOf[seed] !== this.layout.pool;
    if (isServed) this.ruins.region(seed, count);
    else this.ruins.enlistAround(seed, count);
    return this.putBack(isServed ? 0 : this.recreate.leeway);
  }

  /** An item displaces another, which displaces a third, until one finds room or is cheap enough to stay out. */
  private runChain(seed: i32): boolean {
    const layout = this.layout;
    const transaction = this.transaction;
    const recreate = this.recreate;
    let barred = layout.groupOf[seed];
    if (barred !== layout.pool) transaction.takeOut(seed);
    transaction.closeGaps();
    const priceWeight = this.wasComplete ? 0 : this.typicalPrice;
    const noise = 2 * this.temperature + (this.isPacking ? 0.02 : 0.1) * priceWeight * this.random.fraction();
    for (let item = seed, links = 0; links < LONGEST_CHAIN; links++) {
      const mayStayOut = transaction.isRequired[item] === 0 && transaction.shortfall() === 0;
      const left = this.wasComplete ? this.ceiling - transaction.value() : recreate.leeway;
      this.candidates.barred = barred;
      const isPlaced = recreate.insert(item, mayStayOut ? lesser(0, left) : left);
      this.candidates.barred = -1;
      if (isPlaced || (links > 0 && this.isAcceptable())) return true;
      item = this.chain.displace(
        item,
        barred,
        this.onlyRises ? left : recreate.leeway,
        this.prices,
        priceWeight,
        noise,
      );
      if (item < 0) return false;
      barred = this.chain.lastGroup;
    }
    return false;
  }
}
