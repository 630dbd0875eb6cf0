import { Capacity } from "../../src/core/codes.portable";
import { floatAt, setFloat } from "../memory";
import { setup } from "../state";
import { Words } from "./words";

const SCALE: f64 = 2147483648;
/** Outcomes this much rarer than the mode are far below the 2^-31 that a table resolves. */
const NEGLIGIBLE: f64 = 1e-12;
const SLOTS = 512;
const ARENA_BYTES = 1 << 17;

const WEIGHTS = memory.data(Capacity.Outcomes * 8, 8);
const CACHE = memory.data(SLOTS * 4, 4);
const ARENA = memory.data(ARENA_BYTES, 16);
let arenaUsed: usize = 0;

/** Binomial(trials, chance), conditioned on being positive in the practical variant. Its thresholds follow it. */
@unmanaged
export class Binomial {
  trials: f64;
  chance: f64;
  lowest: i32;
  outcomes: i32;

  /** A cached table, good until the next call. */
  @inline static of(trials: f64, chance: f64): Binomial {
    const hash = (reinterpret<u64>(chance) + (reinterpret<u64>(trials) >>> 20)) * 0x9e3779b97f4a7c15;
    const slot = CACHE + ((<usize>(hash >>> 55)) << 2);
    let table = load<Binomial>(slot);
    if (changetype<usize>(table) === 0 || table.trials !== trials || table.chance !== chance) {
      table = build(trials, chance);
      store<Binomial>(slot, table);
    }
    return table;
  }

  static forgetAll(): void {
    memory.fill(CACHE, 0, SLOTS * 4);
    arenaUsed = 0;
  }

  /** Entry k is the greatest 31-bit draw that gives lowest + k or less. */
  @inline get thresholds(): usize {
    return changetype<usize>(this) + offsetof<Binomial>();
  }

  /** For an outcome that is not below the lowest. One that is rarer than 2^-32 is never drawn. */
  @inline canGive(outcome: i32): bool {
    const index = outcome - this.lowest;
    return index === 0 || (index < this.outcomes && load<i32>(this.thresholds + (index << 2) - 4) < i32.MAX_VALUE);
  }

  /** Counts the thresholds below a draw four at a time, so that likely outcomes share one branch. */
  @inline draw(): i32 {
    const drawn = i32x4.splat(Words.next() >>> 1);
    let outcome = this.lowest;
    let passed: i32;
    let at = this.thresholds;
    do {
      passed = popcnt(i32x4.bitmask(i32x4.gt_s(drawn, v128.load(at))));
      outcome += passed;
      at += 16;
    } while (passed === 4);
    return outcome;
  }
}

/** Writes weights relative to the mode's, by the ratio of neighbouring terms, and sets the table's range. */
function weigh(table: Binomial): void {
  const trials = table.trials;
  const odds = table.chance / (1 - table.chance);
  const floorOutcome: f64 = setup.practical ? 1 : 0;
  let k = max(floorOutcome, floor((trials + 1) * table.chance));
  let weight: f64 = 1;
  for (; k > floorOutcome && weight > NEGLIGIBLE; k--) weight *= k / ((trials - k + 1) * odds);
  table.lowest = <i32>k;
  const mode = (trials + 1) * table.chance;
  let count = 0;
  for (; k <= trials && (k <= mode || weight > NEGLIGIBLE); k++) {
    setFloat(WEIGHTS, count++, weight);
    weight *= ((trials - k) * odds) / (k + 1);
  }
  table.outcomes = count;
}

function build(trials: f64, chance: f64): Binomial {
  if (arenaUsed + Capacity.Outcomes * 4 + 64 > <usize>ARENA_BYTES) Binomial.forgetAll();
  const table = changetype<Binomial>(ARENA + arenaUsed);
  table.trials = trials;
  table.chance = chance;
  if (chance >= 1 || trials === 0) {
    table.lowest = <i32>trials;
    table.outcomes = 1;
    setFloat(WEIGHTS, 0, 1);
  } else {
    weigh(table);
  }
  let total: f64 = 0;
  for (let k = 0; k < table.outcomes; k++) total += floatAt(WEIGHTS, k);
  let sum: f64 = 0;
  let at = table.thresholds;
  for (let k = 0; k < table.outcomes; k++, at += 4) {
    sum += floatAt(WEIGHTS, k);
    store<i32>(at, <i32>(floor((sum / total) * SCALE + 0.5) - 1));
  }
  v128.store(at, i32x4.splat(i32.MAX_VALUE));
  arenaUsed = (at + 23 - ARENA) & ~7;
  return table;
}

/** How many of a table's first four thresholds the word at an address passes, for callers that read words in place. */
export function thresholdsPassed(word: usize, thresholds: v128): i32 {
  return popcnt(i32x4.bitmask(i32x4.gt_s(i32x4.shr_u(v128.load32_splat(word), 1), thresholds)));
}
