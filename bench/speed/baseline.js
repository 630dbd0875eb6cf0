// The twin of baseline.c in plain JavaScript: typed arrays, and nothing allocated in the loop. With no 64-bit words, it
// deals moves a block ahead from the halves of 32-bit ones, or from two each where N is past 32768. Its arguments and output
// are the same.

const MOST_MOVES = 256;
const FILTER_SLOTS = 8192;
const BLOCK = 1024;

const [algorithm, ...numbers] = process.argv.slice(2);
const [n, placed, budget, seed, runs = 1] = numbers.map(Number);
if (!(n <= 2 ** 21))
  throw new RangeError("usage: baseline.js rls|ea|ga N PLACED MAX_EVALUATIONS SEED [RUNS], with N ≤ 2^21");

const parent = new Int32Array(n);
const state = Int32Array.of(Math.imul(seed, 0x9e3779b1), 0x243f6a88, 0x13198a2e, 0x03707344);
const words = new Int32Array(BLOCK);
const isWide = n > 32768;
/** The positions of wide moves, in a ring that outlasts an iteration. */
const ends = new Int32Array(8 * BLOCK);
/** A move is its two positions in the halves of a word. A wide one is their index in `ends`. */
const deck = new Int32Array(BLOCK);
const at = { word: BLOCK, move: 0, dealt: 0, stamp: 0, end: 0 };
const filter = new Int32Array(FILTER_SLOTS);
const picks = new Int32Array(MOST_MOVES);
const lists = [0, 1, 2].map(() => new Int32Array(MOST_MOVES));

/** xoshiro128++ (Blackman and Vigna). */
function fill(out) {
  let s0 = state[0],
    s1 = state[1],
    s2 = state[2],
    s3 = state[3];
  for (let k = 0; k < BLOCK; k++) {
    const sum = (s0 + s3) | 0;
    out[k] = ((sum << 7) | (sum >>> 25)) + s0;
    const shifted = s1 << 9;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = (s3 << 11) | (s3 >>> 21);
  }
  state.set([s0, s1, s2, s3]);
}

function nextWord() {
  if (at.word === BLOCK) {
    fill(words);
    at.word = 0;
  }
  return words[at.word++];
}

/** Unbiased, by Lemire's multiply and reject on 16 bits. */
function below(bound) {
  for (;;) {
    const product = Math.imul(nextWord() >>> 16, bound);
    if ((product & 0xffff) >= bound || (product & 0xffff) >= 0x10000 % bound) return product >>> 16;
  }
}

/** Unbiased too. The product is exact, since it is below 2^53. */
function belowWide(bound) {
  for (;;) {
    const product = (nextWord() >>> 0) * bound;
    if (product >>> 0 >= bound || product >>> 0 >= 2 ** 32 % bound) return (product * 2 ** -32) | 0;
  }
}

const firstOf = (move) => (isWide ? ends[move] : move >> 16);
const secondOf = (move) => (isWide ? ends[move + 1] : move & 0xffff);

function dealWide() {
  for (let k = 0; k < BLOCK; k++) {
    const move = (at.end = (at.end + 2) & (8 * BLOCK - 1));
    ends[move] = belowWide(n);
    do ends[move + 1] = belowWide(n);
    while (ends[move + 1] === ends[move]);
    deck[k] = move;
  }
  at.dealt = BLOCK;
  at.move = 0;
}

function deal() {
  if (isWide) return dealWide();
  fill(deck);
  const biased = 0x10000 % n;
  let dealt = 0;
  for (let k = 0; k < BLOCK; k++) {
    const first = Math.imul(deck[k] >>> 16, n);
    const second = Math.imul(deck[k] & 0xffff, n);
    deck[dealt] = (first & ~0xffff) | (second >>> 16);
    // The sign bit is set if either end is biased or the two are equal.
    dealt += ~(((first & 0xffff) - biased) | ((second & 0xffff) - biased) | (((first ^ second) >>> 16) - 1)) >>> 31;
  }
  at.dealt = dealt;
  at.move = 0;
}

function nextMove() {
  while (at.move === at.dealt) deal();
  return deck[at.move++];
}

/** Binomial(trials, chance), given that it is positive. */
function tabulate(trials, chance) {
  const weights = new Float64Array(MOST_MOVES);
  weights[1] = 1;
  for (let k = 1; k + 1 < MOST_MOVES && k < trials; k++)
    weights[k + 1] = weights[k] * (chance < 1 ? (((trials - k) / (k + 1)) * chance) / (1 - chance) : 1e20);
  const total = weights.reduce((sum, weight) => sum + weight);
  let sum = 0;
  return Int32Array.from(weights, (weight) => ((sum += weight) / total) * (2 ** 31 - 1));
}

const moves = (n * (n - 1)) / 2;
const lambda = algorithm === "ga" ? 2 * Math.log(n + 1) : 1;
const lengthLaw = tabulate(moves, Math.min(1, lambda / moves));
const takenLaws = Array.from({ length: MOST_MOVES }, (_, length) => tabulate(length, 1 / lambda));

function drawFrom(law) {
  const drawn = nextWord() >>> 1;
  let k = 1;
  while (drawn > law[k]) k++;
  return k;
}

const same = (a, b) => ((a ^ b) - 1) >>> 31;

function gainOf(move) {
  const i = firstOf(move),
    j = secondOf(move),
    a = parent[i],
    b = parent[j];
  return same(b, i) + same(a, j) - same(a, i) - same(b, j);
}

function exchange(move) {
  const i = firstOf(move),
    j = secondOf(move),
    a = parent[i];
  parent[i] = parent[j];
  parent[j] = a;
}

function undo(list, length) {
  while (length-- > 0) exchange(list[length]);
}

function holds(list, length, move) {
  const i = firstOf(move),
    sum = i + secondOf(move);
  for (let k = 0; k < length; k++) {
    const other = firstOf(list[k]);
    if (other + secondOf(list[k]) === sum && (other === i || other === sum - i)) return true;
  }
  return false;
}

/** Draws distinct moves and applies them. A stamped filter spares nearly all searches for a repeat. */
function mutate(list, length) {
  const stamp = (at.stamp = (at.stamp + 1) & 0x3fffffff);
  let gain = 0;
  for (let k = 0; k < length;) {
    const move = nextMove();
    const slot = (firstOf(move) ^ secondOf(move)) & (FILTER_SLOTS - 1);
    if (filter[slot] === stamp && holds(list, k, move)) continue;
    filter[slot] = stamp;
    list[k++] = move;
    gain += gainOf(move);
    exchange(move);
  }
  return gain;
}

/** A uniform subset of `count` moves, in their order (Floyd's method), and its gain. */
function cross(mutant, length, subset, count) {
  for (let known = 0; known < count; known++) {
    const last = length - count + known;
    let pick = below(last + 1),
      place = known;
    for (let k = 0; k < known; k++) if (picks[k] === pick) pick = last;
    for (; place > 0 && picks[place - 1] > pick; place--) picks[place] = picks[place - 1];
    picks[place] = pick;
  }
  let gain = 0;
  for (let k = 0; k < count; k++) {
    gain += gainOf((subset[k] = mutant[picks[k]]));
    if (k < count - 1) exchange(subset[k]);
  }
  undo(subset, count - 1);
  return gain;
}

// Each algorithm runs until it improves, and returns the gain: short calls let V8 optimise them as a whole.
const tally = { evaluations: 0 };
const SLICE = 4096;

function rls() {
  if (at.move === at.dealt) deal();
  let k = at.move,
    gain = 0;
  for (const end = at.dealt; k < end && gain <= 0; k++) {
    gain = gainOf(deck[k]);
    if (gain >= 0) exchange(deck[k]);
  }
  tally.evaluations += k - at.move;
  at.move = k;
  return Math.max(0, gain);
}

function ea() {
  const list = lists[0];
  let steps = 0,
    gain = 0;
  for (; steps < SLICE && gain <= 0; steps++) {
    const length = drawFrom(lengthLaw);
    if (length === 1) {
      const move = nextMove();
      gain = gainOf(move);
      if (gain >= 0) exchange(move);
    } else if ((gain = mutate(list, length)) < 0) undo(list, length);
  }
  tally.evaluations += steps;
  return Math.max(0, gain);
}

function ga() {
  const count = Math.ceil(lambda) | 0,
    length = drawFrom(lengthLaw),
    takenLaw = takenLaws[length];
  let spare = lists[0],
    mutant = lists[1],
    offspring = lists[2];
  let mutantGain = -1e6,
    offspringGain = -1e6,
    offspringLength = 0,
    evaluations = count;
  for (let k = 0; k < count; k++) {
    const gain = mutate(spare, length),
      made = spare;
    undo(made, length);
    if (gain <= mutantGain) continue;
    mutantGain = gain;
    spare = mutant;
    mutant = made;
  }
  for (let k = 0; k < count; k++) {
    const taken = drawFrom(takenLaw),
      made = spare;
    const gain = taken < length ? cross(mutant, length, made, taken) : mutantGain;
    if (taken < length) evaluations++;
    if (gain <= offspringGain) continue;
    offspringGain = gain;
    offspringLength = taken;
    spare = offspring;
    offspring = made;
  }
  tally.evaluations += evaluations;
  const mutantWins = mutantGain > offspringGain || offspringLength === length;
  const gain = mutantWins ? mutantGain : offspringGain;
  for (let k = 0; gain >= 0 && k < (mutantWins ? length : offspringLength); k++)
    exchange((mutantWins ? mutant : offspring)[k]);
  return Math.max(0, gain);
}

function shuffle(items, count) {
  for (let k = 1; k < count; k++) {
    const other = isWide ? belowWide(k + 1) : below(k + 1);
    [items[k], items[other]] = [items[other], items[k]];
  }
  return items;
}

/** Returns the seconds. The last slice may pass the budget. */
function run(most) {
  const positions = shuffle(
    parent.map((_, k) => k),
    n,
  );
  shuffle(positions.slice(), n - placed).forEach((item, k) => (parent[positions[k]] = item));
  const step = { rls, ea, ga }[algorithm];
  let value = parent.filter((item, k) => item === k).length;
  const begun = performance.now();
  for (const end = most + tally.evaluations++; value < n && tally.evaluations < end;) value += step();
  return (performance.now() - begun) / 1000;
}

// A warm-up, as the engines get.
run(5e5);
tally.evaluations = 0;
let seconds = 0;
for (let k = 0; k < runs; k++) seconds += run(budget);
console.log(`${tally.evaluations / runs} ${seconds / runs}`);
