/*
 * Times one compiled solver on a workload. Usage: PEER WORKLOAD RESULTS SECONDS.
 * For each network that it gets to, it writes the seconds taken, 0 iterations, and the powers.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "problem.h"

/* Moves v from the problem's start to a solution. Each peer defines it. */
void solve(Problem *problem, double *v);

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int count, char **arguments) {
  FILE *in = count == 4 ? fopen(arguments[1], "rb") : NULL;
  FILE *out = in ? fopen(arguments[2], "wb") : NULL;
  Settings settings;
  if (!out || fread(&settings, sizeof settings, 1, in) != 1) return 2;
  Problem *problem = problem_new(&settings);
  size_t links = problem->links, size = links * (links + 1);
  double *gains = malloc(size * sizeof(double)), *v = malloc((links + 1) * sizeof(double));
  double end = now() + atof(arguments[3]);
  while (now() < end && fread(gains, sizeof(double), size, in) == size) {
    double started = now();
    problem_load(problem, gains);
    memcpy(v, problem->start, problem->variables * sizeof(double));
    solve(problem, v);
    double head[] = {now() - started, 0};
    for (size_t j = 0; j < links; j++) v[j] = settings.max_power * exp(v[j]);
    fwrite(head, sizeof head, 1, out);
    fwrite(v, sizeof(double), links, out);
  }
  return fclose(out);
}
