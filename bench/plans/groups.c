// Two plain annealers, each for one problem, that swap two people of different groups for one second.
//   groups wedding|teams SEED, with n, the number of groups and then the data on standard input.
// Wedding: an n by n matrix of likings, in which a feud is a large negative one. It prints the greatest sum.
// Teams: n rows of FEATURES numbers. It prints the least sum of squared deviations of the totals.
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST = 256, GROUPS = 32, FEATURES = 5 };
static int n, groups, group[MOST];
static double data[MOST][MOST], liking[GROUPS][MOST], excess[GROUPS][FEATURES];
static uint64_t state;

static uint32_t word(void) {
  state = state * 6364136223846793005ULL + 1442695040888963407ULL;
  return state >> 32;
}

static double wedding_start(void) {
  double cost = 0;
  for (int a = 0; a < n; a++)
    for (int b = 0; b < n; b++) liking[group[b]][a] += data[a][b];
  for (int a = 0; a < n; a++) cost -= liking[group[a]][a] / 2;
  return cost;
}

static double wedding_loss(int a, int b, int g, int h) {
  return liking[g][a] + liking[h][b] - liking[h][a] - liking[g][b] + 2 * data[a][b];
}

static void wedding_swap(int a, int b, int g, int h) {
  for (int k = 0; k < n; k++) liking[g][k] += data[b][k] - data[a][k], liking[h][k] += data[a][k] - data[b][k];
}

static double teams_start(void) {
  double cost = 0;
  for (int f = 0; f < FEATURES; f++) {
    for (int a = 0; a < n; a++)
      for (int g = 0; g < groups; g++) excess[g][f] += data[a][f] * ((g == group[a]) - 1.0 / groups);
    for (int g = 0; g < groups; g++) cost += excess[g][f] * excess[g][f];
  }
  return cost;
}

static double teams_loss(int a, int b, int g, int h) {
  double loss = 0;
  for (int f = 0; f < FEATURES; f++) {
    double gain = data[b][f] - data[a][f];
    loss += 2 * gain * (gain + excess[g][f] - excess[h][f]);
  }
  return loss;
}

static void teams_swap(int a, int b, int g, int h) {
  for (int f = 0; f < FEATURES; f++) excess[g][f] += data[b][f] - data[a][f], excess[h][f] += data[a][f] - data[b][f];
}

int main(int argc, char **argv) {
  if (argc != 3 || scanf("%d %d", &n, &groups) != 2 || n > MOST || groups > GROUPS) return 2;
  int is_wedding = argv[1][0] == 'w';
  state = strtoull(argv[2], NULL, 10);
  for (int a = 0; a < n; a++) {
    group[a] = a % groups;
    for (int k = 0; k < (is_wedding ? n : FEATURES); k++)
      if (scanf("%lf", &data[a][k]) != 1) return 2;
  }
  // The temperatures suit these two problems.
  double hot = is_wedding ? 4 : 50, cold = is_wedding ? 0.3 : 0.5;
  double cost = is_wedding ? wedding_start() : teams_start(), best = cost, gone;
  for (clock_t start = clock(); (gone = (double)(clock() - start) / CLOCKS_PER_SEC) < 1;) {
    double temperature = hot * pow(cold / hot, gone);
    for (int left = 20000; left > 0; left--) {
      int a = (uint64_t)word() * n >> 32, b = (uint64_t)word() * n >> 32, g = group[a], h = group[b];
      if (g == h) continue;
      double loss = is_wedding ? wedding_loss(a, b, g, h) : teams_loss(a, b, g, h);
      if (loss > 0 && (loss > 20 * temperature || word() >= 4294967296.0 * exp(-loss / temperature))) continue;
      (is_wedding ? wedding_swap : teams_swap)(a, b, g, h);
      group[a] = h, group[b] = g, cost += loss;
      if (cost < best) best = cost;
    }
  }
  printf("%f\n", best);
}
