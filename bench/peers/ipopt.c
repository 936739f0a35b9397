/* IPOPT with limited-memory Hessians. It minimises, so the objective changes sign. */
#include <IpStdCInterface.h>
#include <string.h>

#include "problem.h"

static Problem *at(UserDataPtr data, const Number *v) {
  problem_evaluate(data, v);
  return data;
}

static Bool objective(Index n, Number *v, Bool moved, Number *value, UserDataPtr data) {
  *value = -at(data, v)->objective;
  return TRUE;
}

static Bool gradient(Index n, Number *v, Bool moved, Number *out, UserDataPtr data) {
  Problem *p = at(data, v);
  for (int j = 0; j < n; j++) out[j] = -p->gradient[j];
  return TRUE;
}

static Bool constraints(Index n, Number *v, Bool moved, Index m, Number *out, UserDataPtr data) {
  memcpy(out, at(data, v)->values, m * sizeof(double));
  return TRUE;
}

static Bool jacobian(Index n, Number *v, Bool moved, Index m, Index entries, Index *rows,
                     Index *columns, Number *out, UserDataPtr data) {
  if (out) memcpy(out, at(data, v)->jacobian, entries * sizeof(double));
  for (int k = 0; !out && k < entries; k++) {
    rows[k] = k / n;
    columns[k] = k % n;
  }
  return TRUE;
}

static Bool no_hessian(Index n, Number *v, Bool moved, Number factor, Index m, Number *multipliers,
                       Bool changed, Index entries, Index *rows, Index *columns, Number *out,
                       UserDataPtr data) {
  return FALSE;
}

void solve(Problem *p, double *v) {
  static IpoptProblem ipopt;
  if (!ipopt) {
    int n = p->variables, m = p->constraints;
    double least[m], most[m];
    for (int k = 0; k < m; k++) least[k] = 0, most[k] = 1e20;
    ipopt = CreateIpoptProblem(n, p->lower, p->upper, m, least, most, m * n, 0, 0, objective,
                               constraints, gradient, jacobian, no_hessian);
    AddIpoptStrOption(ipopt, "hessian_approximation", "limited-memory");
    AddIpoptStrOption(ipopt, "sb", "yes");
    AddIpoptIntOption(ipopt, "print_level", 0);
    AddIpoptIntOption(ipopt, "max_iter", 300);
    AddIpoptNumOption(ipopt, "tol", 1e-7);
  }
  IpoptSolve(ipopt, v, NULL, NULL, NULL, NULL, NULL, p);
}
