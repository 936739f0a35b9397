/* NLopt's SLSQP. One optimiser object serves every network. */
#include <nlopt.h>
#include <string.h>

#include "problem.h"

static double objective(unsigned n, const double *v, double *gradient, void *data) {
  Problem *p = data;
  problem_evaluate(p, v);
  if (gradient) memcpy(gradient, p->gradient, n * sizeof(double));
  return p->objective;
}

static void constraints(unsigned m, double *values, unsigned n, const double *v, double *jacobian,
                        void *data) {
  Problem *p = data;
  problem_evaluate(p, v);
  for (unsigned k = 0; k < m; k++) values[k] = -p->values[k];
  for (unsigned k = 0; jacobian && k < m * n; k++) jacobian[k] = -p->jacobian[k];
}

void solve(Problem *p, double *v) {
  static nlopt_opt optimiser;
  if (!optimiser) {
    double allowed[p->constraints];
    for (int k = 0; k < p->constraints; k++) allowed[k] = 1e-8;
    optimiser = nlopt_create(NLOPT_LD_SLSQP, p->variables);
    nlopt_set_lower_bounds(optimiser, p->lower);
    nlopt_set_upper_bounds(optimiser, p->upper);
    nlopt_set_max_objective(optimiser, objective, p);
    nlopt_add_inequality_mconstraint(optimiser, p->constraints, constraints, p, allowed);
    nlopt_set_ftol_rel(optimiser, 1e-9);
    nlopt_set_maxeval(optimiser, 1000);
  }
  double value;
  nlopt_optimize(optimiser, v, &value);
}
