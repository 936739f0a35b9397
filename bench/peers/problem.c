#include "problem.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static double *zeros(int count) { return calloc(count, sizeof(double)); }

Problem *problem_new(const Settings *settings) {
  Problem *p = calloc(1, sizeof(Problem));
  int links = (int)settings->links;
  p->settings = *settings;
  p->links = links;
  p->variables = settings->objective == SUM_EFFICIENCY ? links : links + 1;
  p->constraints = settings->objective == MAX_MIN_EFFICIENCY ? 2 * links : links;
  double **vectors[] = {&p->lower,  &p->upper,    &p->start,     &p->gradient, &p->point,
                        &p->powers, &p->received, &p->user_root, &p->eve_root, &p->slope};
  for (size_t k = 0; k < sizeof vectors / sizeof *vectors; k++) *vectors[k] = zeros(links + 1);
  p->values = zeros(p->constraints);
  p->jacobian = zeros(p->constraints * p->variables);
  for (int j = 0; j < links; j++) p->lower[j] = -20;
  p->lower[links] = -100;
  p->upper[links] = 100;
  return p;
}

void problem_load(Problem *p, const double *gains) {
  const Settings *s = &p->settings;
  double power = s->objective == MAX_MIN_SECRECY ? s->max_power : s->circuit_watts_radiated;
  p->gains = gains;
  for (int j = 0; j < p->links; j++) {
    p->start[j] = log(power / s->max_power);
    p->user_root[j] = p->eve_root[j] = 0;
  }
  p->start[p->links] = 0;
  p->point[0] = NAN;
}

/* Solves linear * x + spread * sum ln(1 + c_j x) = target by Newton's method. */
static double root(const double *c, int count, double linear, double spread, double target, double x) {
  for (int iteration = 0; iteration < 100; iteration++) {
    double product = 1, rise = 0;
    for (int j = 0; j < count; j++) {
      rise = rise * (1 + c[j] * x) + c[j] * product;
      product *= 1 + c[j] * x;
    }
    double step = (target - linear * x - spread * log(product)) / (linear + spread * rise / product);
    x = x + step > 0 ? x + step : 0;
    if (fabs(step) <= 2e-8 * x) break;
  }
  return x;
}

/*
 * Returns ln(1 + SINR) of one link at one receiver, and adds sign times its derivatives to the
 * slope. A spread of 0 stands for known gains.
 */
static double rate(Problem *p, int link, const double *gains, double steady, double spread,
                   double target, double *last_root, double sign) {
  double *c = p->received, total = 0;
  for (int j = 0; j < p->links; j++) total += c[j] = j == link ? 0 : gains[j] * p->powers[j];
  double x = 1 / (1 + total), slope = 1 + total;
  if (spread > 0) {
    x = *last_root = root(c, p->links, 1 + steady * total, spread, target, *last_root);
    slope = 1;
    for (int j = 0; j < p->links; j++) slope += c[j] *= steady + spread / (1 + c[j] * x);
  }
  double sinr = gains[link] * p->powers[link] * x, share = sign * sinr / (1 + sinr);
  double factor = share / slope;
  for (int j = 0; j < p->links; j++) p->slope[j] -= factor * c[j];
  p->slope[link] += share;
  return log(1 + sinr);
}

/* Returns a link's secrecy rate in nats, and leaves its gradient in the slope. */
static double secrecy(Problem *p, int i) {
  const Settings *s = &p->settings;
  const double *user = p->gains + i * p->links, *eve = p->gains + p->links * p->links;
  double delta = s->knowledge == ROBUST ? s->delta : 0;
  int fades = s->knowledge != PERFECT;
  memset(p->slope, 0, p->links * sizeof(double));
  double user_target = delta > 0 ? 1 - delta * log(1 - s->outage_probability) : 1;
  double eve_target = fades ? -log(s->leak_probability) : 1;
  return rate(p, i, user, 1, delta, user_target, p->user_root + i, 1) -
         rate(p, i, eve, 0, fades, eve_target, p->eve_root + i, -1);
}

static double *set_row(Problem *p, int k, double value, double scale) {
  double *row = p->jacobian + k * p->variables;
  p->values[k] = value;
  for (int j = 0; j < p->links; j++) row[j] = scale * p->slope[j];
  return row;
}

void problem_evaluate(Problem *p, const double *v) {
  size_t bytes = p->variables * sizeof(double);
  if (memcmp(v, p->point, bytes) == 0) return;
  memcpy(p->point, v, bytes);
  const Settings *s = &p->settings;
  int links = p->links;
  double sum = 0, cost = 0;
  memset(p->gradient, 0, bytes);
  for (int j = 0; j < links; j++) p->powers[j] = s->max_power * exp(v[j]);
  for (int i = 0; i < links; i++) {
    double value = secrecy(p, i), own_cost = 1 + p->powers[i] / s->circuit_watts_radiated;
    if (s->objective == MAX_MIN_SECRECY) {
      set_row(p, i, value - v[links], 1)[links] = -1;
      continue;
    }
    set_row(p, i, value - s->floor_nats, 1);
    if (s->objective == MAX_MIN_EFFICIENCY) {
      double *row = set_row(p, links + i, value / own_cost - v[links], 1 / own_cost);
      row[i] -= value * (own_cost - 1) / (own_cost * own_cost);
      row[links] = -1;
    } else {
      sum += value;
      cost += own_cost / links;
      for (int j = 0; j < links; j++) p->gradient[j] += p->slope[j];
    }
  }
  if (s->objective != SUM_EFFICIENCY) {
    p->objective = v[links];
    p->gradient[links] = 1;
    return;
  }
  /* The mean cost keeps the objective's curvature in each power near 1, as BFGS assumes at first. */
  p->objective = sum / cost;
  for (int j = 0; j < links; j++) {
    double cost_slope = p->powers[j] / s->circuit_watts_radiated / links;
    p->gradient[j] = (p->gradient[j] - p->objective * cost_slope) / cost;
  }
}
