/*
 * The benchmark's problems as a careful user would hand them to a general solver: log powers, values
 * near 1, analytic first derivatives, and roots that start from their last value.
 *
 * Maximise f(v) subject to c(v) >= 0. v holds ln(p / maxPower) for each link and then, for the
 * max-min objectives, the level t.
 */
#ifndef PROBLEM_H
#define PROBLEM_H

enum { MAX_MIN_SECRECY, SUM_EFFICIENCY, MAX_MIN_EFFICIENCY };
enum { PERFECT, PARTIAL, ROBUST };

/* The head of a workload file. Each network follows: its gains by rows, then the eavesdropper's. */
typedef struct {
  double count, links, objective, knowledge;
  double max_power, floor_nats, leak_probability, delta, outage_probability, circuit_watts_radiated;
} Settings;

typedef struct {
  Settings settings;
  int links, variables, constraints;
  const double *gains;
  double *lower, *upper, *start;
  /* At the last point evaluated; the Jacobian is by rows. */
  double objective, *gradient, *values, *jacobian;
  double *point, *powers, *received, *user_root, *eve_root, *slope;
} Problem;

Problem *problem_new(const Settings *settings);
/* Takes a network's gains, which must outlive their use, and sets the start. */
void problem_load(Problem *problem, const double *gains);
/* Fills in the values and derivatives, unless they are already those of this point. */
void problem_evaluate(Problem *problem, const double *v);

#endif
