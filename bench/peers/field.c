/*
 * The two iterations that the field uses, for networks with no eavesdropper whose noise and power
 * limit are 1. Usage: field wmmse|fixed-point LINKS COUNT GAINS POWERS.
 *
 * GAINS holds COUNT matrices of doubles, a row for each user. Each line of standard input asks for
 * a turn of at least that many seconds. A turn solves all networks a whole number of times, writes
 * their powers to POWERS, and prints the CPU seconds that one network took.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_STEPS = 10000 };
static const double TOLERANCE = 1e-6;

/* Laid out before the clock starts, as Hushlink's networks are. The cross gains' diagonal is 0. */
typedef struct {
  int links;
  const double *direct, *cross;
} Network;

static inline double noise_and_interference(Network network, int user, const double *powers) {
  const double *heard = network.cross + (size_t)user * network.links;
  double total = 1;
  for (int j = 0; j < network.links; j++) total += heard[j] * powers[j];
  return total;
}

/*
 * Raises the sum rate by weighted MMSE (Shi, Razaviyayn, Luo and He, 2011), from full power until a
 * step gains less than the tolerance. With receive gains u and weights w, a link's new amplitude is
 * w_i u_i sqrt(h_ii) over the sum of w_k u_k^2 h_ki, which is its old one times benefit / cost.
 */
static void wmmse(Network network, double *restrict powers) {
  int links = network.links;
  double benefit[links], cost[links], sinr[links], earlier = 0;
  for (int i = 0; i < links; i++) powers[i] = 1;
  for (int step = 0; step < MOST_STEPS; step++) {
    memset(cost, 0, sizeof cost);
    /* One pass over the matrix: a row is still in the cache when it is used again. */
    for (int i = 0; i < links; i++) {
      const double *heard = network.cross + (size_t)i * links;
      double disturbance = noise_and_interference(network, i, powers);
      benefit[i] = network.direct[i] / disturbance;
      sinr[i] = benefit[i] * powers[i];
      double weighted_gain = sinr[i] / (disturbance + network.direct[i] * powers[i]);
      for (int j = 0; j < links; j++) cost[j] += weighted_gain * heard[j];
    }
    double sum_rate = 0;
    for (int i = 0; i < links; i++) sum_rate += log(1 + sinr[i]);
    if (sum_rate - earlier < TOLERANCE * sum_rate) return;
    earlier = sum_rate;
    for (int i = 0; i < links; i++) {
      double change = benefit[i] / (cost[i] + benefit[i] * sinr[i] / (1 + sinr[i]));
      powers[i] = fmin(1, powers[i] * change * change);
    }
  }
}

/*
 * Raises the least rate by dividing each power by its SINR and scaling the largest to 1, until the
 * least and greatest rate, which bracket the optimum, agree to the tolerance.
 */
static void fixed_point(Network network, double *restrict powers) {
  int links = network.links;
  double needed[links];
  for (int i = 0; i < links; i++) powers[i] = 1;
  for (int step = 0; step < MOST_STEPS; step++) {
    for (int i = 0; i < links; i++) needed[i] = noise_and_interference(network, i, powers);
    double worst = 1e300, best = 0, largest = 0;
    for (int i = 0; i < links; i++) {
      needed[i] /= network.direct[i];
      double sinr = powers[i] / needed[i];
      worst = fmin(worst, sinr);
      best = fmax(best, sinr);
      largest = fmax(largest, needed[i]);
    }
    if (log1p(best) < (1 + TOLERANCE) * log1p(worst)) return;
    for (int i = 0; i < links; i++) powers[i] = needed[i] / largest;
  }
}

static double cpu_seconds(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argument_count, char **arguments) {
  if (argument_count != 6) return 2;
  void (*solve)(Network, double *) = strcmp(arguments[1], "wmmse") == 0 ? wmmse : fixed_point;
  size_t links = atol(arguments[2]), count = atol(arguments[3]), rows = links * count;
  double *cross = malloc(rows * links * sizeof(double));
  double *direct = malloc(rows * sizeof(double)), *powers = malloc(rows * sizeof(double));
  FILE *gains = fopen(arguments[4], "rb");
  if (!gains || fread(cross, links * sizeof(double), rows, gains) != rows) return 1;
  for (size_t row = 0; row < rows; row++) {
    direct[row] = cross[row * links + row % links];
    cross[row * links + row % links] = 0;
  }
  for (double least; scanf("%lf", &least) == 1;) {
    double started = cpu_seconds(), taken, solved = 0;
    do {
      for (size_t row = 0; row < rows; row += links) {
        solve((Network){links, direct + row, cross + row * links}, powers + row);
      }
      solved += count;
      taken = cpu_seconds() - started;
    } while (taken < least);
    FILE *out = fopen(arguments[5], "wb");
    if (!out || fwrite(powers, sizeof(double), rows, out) != rows || fclose(out)) return 1;
    printf("%.6e\n", taken / solved);
    fflush(stdout);
  }
}
