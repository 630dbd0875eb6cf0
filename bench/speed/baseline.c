/*
 * RLS, the (1+1) EA and the (1+(lambda,lambda)) GA on Ham, practical variant, in plain scalar C: what a careful
 * programmer would write without vectors or relabelling. One 64-bit draw gives a move; nothing allocates, divides
 * or copies the parent in the loop; the laws of l and s are tables.
 *
 * Usage: baseline rls|ea|ga N PLACED MAX_EVALUATIONS SEED [RUNS]
 * The start has PLACED positions right and the rest shuffled. Prints the mean evaluations and seconds of a run.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_MOVES = 256, FILTER_SLOTS = 8192 };

typedef struct { uint32_t i, j; } Move;
typedef struct { uint64_t s[4]; } Random;
typedef struct { uint32_t thresholds[MOST_MOVES]; } Law;

/* With -DREVERSED the target is the reversed order. */
#ifdef REVERSED
#define TARGET(position) ((uint32_t)last_item - (position))
#else
#define TARGET(position) (position)
#endif

static uint32_t *parent;
static uint64_t last_item; /* Of another type than the items, so that storing one cannot seem to change it. */
static Law length_law, taken_laws[MOST_MOVES];
static uint32_t filter[FILTER_SLOTS], filter_stamp;

static inline uint64_t rotate(uint64_t x, int bits) { return (x << bits) | (x >> (64 - bits)); }

/* xoshiro256++ (Blackman and Vigna). */
static inline uint64_t next(Random *r) {
  uint64_t result = rotate(r->s[0] + r->s[3], 23) + r->s[0], shifted = r->s[1] << 17;
  r->s[2] ^= r->s[0];
  r->s[3] ^= r->s[1];
  r->s[1] ^= r->s[2];
  r->s[0] ^= r->s[3];
  r->s[2] ^= shifted;
  r->s[3] = rotate(r->s[3], 45);
  return result;
}

static Random seeded(uint64_t seed) {
  Random r;
  for (int k = 0; k < 4; k++) {
    uint64_t z = seed += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    r.s[k] = z ^ (z >> 31);
  }
  return r;
}

/* Unbiased, by Lemire's multiply and reject. */
static inline uint32_t bounded(Random *r, uint32_t word, uint32_t bound) {
  uint64_t product = (uint64_t)word * bound;
  if (__builtin_expect((uint32_t)product < bound, 0))
    while ((uint32_t)product < -bound % bound) product = (next(r) >> 32) * bound;
  return product >> 32;
}

/* With -DBITS the problem is OneMax toward zeros, and a move flips bit i. */
#ifdef BITS
#define MOVE_COUNT(n) (n)

static inline Move draw_move(Random *r, uint32_t n) { return (Move){bounded(r, next(r) >> 32, n), 0}; }
static inline int gain_of(Move m) { return 2 * parent[m.i] - 1; }
static inline void exchange(Move m) { parent[m.i] ^= 1; }
#else
#define MOVE_COUNT(n) ((n) * ((n) - 1.0) / 2)

static inline Move draw_move(Random *r, uint32_t n) {
  uint64_t word = next(r);
  uint32_t i = bounded(r, word >> 32, n), j = bounded(r, (uint32_t)word, n - 1);
  return (Move){i, j + (j >= i)};
}

static inline int gain_of(Move m) {
  uint32_t a = parent[m.i], b = parent[m.j];
  return (b == TARGET(m.i)) + (a == TARGET(m.j)) - (a == TARGET(m.i)) - (b == TARGET(m.j));
}

static inline void exchange(Move m) {
  uint32_t a = parent[m.i], b = parent[m.j];
  parent[m.i] = b;
  parent[m.j] = a;
}
#endif

/* Binomial(trials, chance), given that it is positive. */
static void tabulate(Law *law, double trials, double chance) {
  double weights[MOST_MOVES] = {0, 1}, total = 0, sum = 0;
  for (int k = 1; k + 1 < MOST_MOVES && k < trials; k++)
    weights[k + 1] = chance < 1 ? weights[k] * (trials - k) / (k + 1) * chance / (1 - chance) : weights[k] * 1e20;
  for (int k = 1; k < MOST_MOVES; k++) total += weights[k];
  for (int k = 1; k < MOST_MOVES; k++) law->thresholds[k] = (uint32_t)((sum += weights[k]) / total * UINT32_MAX);
}

static inline int draw_from(Random *r, const Law *law) {
  uint32_t drawn = next(r) >> 32;
  int k = 1;
  while (drawn > law->thresholds[k]) k++;
  return k;
}

static inline void undo(const Move *list, int length) {
  while (length-- > 0) exchange(list[length]);
}

static inline int holds(const Move *list, int length, Move m) {
  for (int k = 0; k < length; k++)
    if ((list[k].i == m.i && list[k].j == m.j) || (list[k].i == m.j && list[k].j == m.i)) return 1;
  return 0;
}

/* Draws distinct moves and applies them. A stamped filter spares nearly all searches for a repeat. */
static inline int mutate(Random *r, uint32_t n, Move *list, int length) {
  uint32_t stamp = ++filter_stamp;
  int gain = 0;
  for (int k = 0; k < length;) {
    Move m = draw_move(r, n);
    uint32_t *slot = &filter[(m.i ^ m.j) % FILTER_SLOTS];
    if (__builtin_expect(*slot == stamp, 0) && holds(list, k, m)) continue;
    *slot = stamp;
    list[k++] = m;
    gain += gain_of(m);
    exchange(m);
  }
  return gain;
}

static uint64_t run_rls(Random r, uint32_t n, uint32_t value, uint64_t budget) {
  uint64_t evaluations = 1;
  for (; value < n && evaluations < budget; evaluations++) {
    Move m = draw_move(&r, n);
    int gain = gain_of(m);
    if (gain >= 0) exchange(m), value += gain;
  }
  return evaluations;
}

static uint64_t run_ea(Random r, uint32_t n, uint32_t value, uint64_t budget) {
  Move list[MOST_MOVES];
  uint64_t evaluations = 1;
  for (; value < n && evaluations < budget; evaluations++) {
    int length = draw_from(&r, &length_law);
    if (length == 1) {
      Move m = draw_move(&r, n);
      int gain = gain_of(m);
      if (gain >= 0) exchange(m), value += gain;
      continue;
    }
    int gain = mutate(&r, n, list, length);
    if (gain >= 0) value += gain;
    else undo(list, length);
  }
  return evaluations;
}

/* A uniform subset of `count` moves, in their order (Floyd's method), and its gain. */
static inline int cross(Random *r, const Move *mutant, int length, Move *subset, int count) {
  int picks[MOST_MOVES], gain = 0;
  for (int known = 0; known < count; known++) {
    int last = length - count + known, pick = bounded(r, next(r) >> 32, last + 1), place = known;
    for (int k = 0; k < known; k++) pick = picks[k] == pick ? last : pick;
    for (; place > 0 && picks[place - 1] > pick; place--) picks[place] = picks[place - 1];
    picks[place] = pick;
  }
  for (int k = 0; k < count; k++) {
    gain += gain_of(subset[k] = mutant[picks[k]]);
    if (k < count - 1) exchange(subset[k]);
  }
  undo(subset, count - 1);
  return gain;
}

static uint64_t run_ga(Random r, uint32_t n, uint32_t value, uint64_t budget, int count) {
  Move lists[3][MOST_MOVES], *spare = lists[0], *mutant = lists[1], *offspring = lists[2], *kept;
  uint64_t evaluations = 1;
  while (value < n && evaluations + 2 * count <= budget) {
    int length = draw_from(&r, &length_law), mutant_gain = INT32_MIN, offspring_gain = INT32_MIN, offspring_length = 0;
    for (int k = 0; k < count; k++, evaluations++) {
      int gain = mutate(&r, n, spare, length);
      undo(spare, length);
      if (gain > mutant_gain) mutant_gain = gain, kept = spare, spare = mutant, mutant = kept;
    }
    for (int k = 0; k < count; k++) {
      int taken = draw_from(&r, &taken_laws[length]);
      int gain = taken < length ? cross(&r, mutant, length, spare, taken) : mutant_gain;
      evaluations += taken < length;
      if (gain > offspring_gain) offspring_gain = gain, offspring_length = taken, kept = spare, spare = offspring, offspring = kept;
    }
    int mutant_wins = mutant_gain > offspring_gain || offspring_length == length;
    int gain = mutant_wins ? mutant_gain : offspring_gain;
    if (gain < 0) continue;
    for (int k = 0; k < (mutant_wins ? length : offspring_length); k++) exchange((mutant_wins ? mutant : offspring)[k]);
    value += gain;
  }
  return evaluations;
}

static void shuffle(Random *r, uint32_t *items, uint32_t count) {
  for (uint32_t k = 1; k < count; k++) {
    uint32_t other = bounded(r, next(r) >> 32, k + 1), item = items[k];
    items[k] = items[other];
    items[other] = item;
  }
}

/* Shuffles the items of all but `placed` positions, picked at random. Returns the value. */
static uint32_t start(Random *r, uint32_t n, uint32_t placed) {
#ifdef BITS
  uint32_t zeros = 0;
  for (uint32_t k = 0; k < n; k++) zeros += !(parent[k] = next(r) >> 63);
  return zeros;
#endif
  uint32_t *positions = malloc(n * sizeof *positions), *items = malloc(n * sizeof *items), value = 0;
  for (uint32_t k = 0; k < n; k++) positions[k] = k;
  shuffle(r, positions, n);
  memcpy(items, positions, n * sizeof *items);
  shuffle(r, items, n - placed);
  for (uint32_t k = 0; k < n; k++) value += (parent[positions[k]] = TARGET(items[k])) == TARGET(positions[k]);
  free(positions);
  free(items);
  return value;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
  if (argc < 6) return fputs("usage: baseline rls|ea|ga N PLACED MAX_EVALUATIONS SEED [RUNS]\n", stderr), 2;
  uint32_t n = strtoul(argv[2], NULL, 10), placed = strtoul(argv[3], NULL, 10);
  uint64_t budget = strtoull(argv[4], NULL, 10);
  Random seeds = seeded(strtoull(argv[5], NULL, 10));
  int runs = argc > 6 ? atoi(argv[6]) : 1, is_ga = strcmp(argv[1], "ga") == 0, is_ea = strcmp(argv[1], "ea") == 0;
  double moves = MOVE_COUNT(n), lambda = is_ga ? 2 * log(n + 1.0) : 1, evaluations = 0, seconds = 0;
  tabulate(&length_law, moves, fmin(1, lambda / moves));
  for (int length = 1; is_ga && length < MOST_MOVES; length++) tabulate(&taken_laws[length], length, 1 / lambda);
  parent = malloc(n * sizeof *parent);
  last_item = n - 1;
  for (int run = 0; run < runs; run++) {
    uint32_t value = start(&seeds, n, placed);
    Random r = seeded(next(&seeds));
    double begun = now();
    evaluations += is_ga ? run_ga(r, n, value, budget, (int)ceil(lambda)) : (is_ea ? run_ea : run_rls)(r, n, value, budget);
    seconds += now() - begun;
  }
  printf("%.17g %.9f\n", evaluations / runs, seconds / runs);
  return 0;
}
