package org.hushlink.internal.method.local;

import java.util.ArrayDeque;
import java.util.Iterator;
import org.hushlink.internal.certificate.DualCertificate;
import org.hushlink.internal.certificate.GainErrorBound;
import org.hushlink.internal.linalg.Kernels;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The large arrays that solving one shape of problem needs, each made when first wanted. Each
 * thread keeps its last few for reuse. Nothing in them carries over from one problem to the next.
 */
final class Workspace implements AutoCloseable {
  private static final int KEPT = 6;

  /** A workspace with more matrix entries than this takes far longer to use than to allocate. */
  private static final int LARGEST_KEPT = 50_000;

  private static final ThreadLocal<ArrayDeque<Workspace>> IDLE =
      ThreadLocal.withInitial(ArrayDeque::new);

  /** For work outside a program: starts, sweeps and the incumbent. Each moves it before reading. */
  final Point scratch;

  private Problem problem;
  private int threads = 1;
  private @Nullable LinkFunctions rows;
  private @Nullable InteriorPoint solver;
  private @Nullable DualCertificate certificate;
  private double @Nullable [] audiblePowers;

  private Workspace(Problem problem) {
    this.problem = problem;
    scratch = new Point(problem);
  }

  /** Returns a workspace for a problem, which no one else uses until it is closed. */
  static Workspace open(Problem problem, int threads) {
    Workspace workspace = take(problem);
    workspace.problem = problem;
    workspace.threads = threads;
    workspace.audiblePowers = null;
    return workspace;
  }

  private static Workspace take(Problem problem) {
    for (Iterator<Workspace> idle = IDLE.get().iterator(); idle.hasNext(); ) {
      Workspace workspace = idle.next();
      Problem last = workspace.problem;
      if (last.links == problem.links
          && last.eavesdroppers.length == problem.eavesdroppers.length
          && last.constraints.rows.length == problem.constraints.rows.length
          && last.users.kind == problem.users.kind) {
        idle.remove();
        return workspace;
      }
    }
    return new Workspace(problem);
  }

  /** Returns a workspace whose known gains are at least as good as this one's uncertain gains. */
  Workspace openOptimistic() {
    return open(GainErrorBound.relax(problem), threads);
  }

  Problem problem() {
    return problem;
  }

  LinkFunctions rows() {
    if (rows == null) {
      rows = new LinkFunctions(problem, maxRows());
    }
    return rows;
  }

  /** A link has a term and a secrecy floor against each eavesdropper, and a rate floor. */
  private int maxRows() {
    return problem.links * (2 * Math.max(1, problem.eavesdroppers.length) + 1);
  }

  InteriorPoint solver() {
    if (solver == null) {
      int variables = problem.eavesdroppers.length > 1 ? 2 * problem.links : problem.links + 1;
      solver = new InteriorPoint(variables, maxRows() + problem.constraints.rows.length);
    }
    solver.threads(threads);
    return solver;
  }

  DualCertificate certificate() {
    if (certificate == null) {
      certificate = new DualCertificate(problem.links, problem.eavesdroppers.length);
    }
    return certificate;
  }

  /** Returns the power at which each link begins to be heard above some receiver's noise. */
  double[] audiblePowers() {
    if (audiblePowers == null) {
      double[] loudest = problem.direct.clone();
      raise(loudest, problem.cross);
      raise(loudest, problem.overheard);
      for (int j = 0; j < loudest.length; j++) {
        loudest[j] = Math.min(problem.constraints.upper[j] + Double.MIN_NORMAL, 1 / loudest[j]);
      }
      audiblePowers = loudest;
    }
    return audiblePowers;
  }

  private static void raise(double[] loudest, double[][] receivers) {
    for (double[] gains : receivers) {
      Kernels.raise(gains, loudest, loudest.length);
    }
  }

  @Override
  public void close() {
    if ((long) problem.links * maxRows() <= 3L * LARGEST_KEPT) {
      ArrayDeque<Workspace> idle = IDLE.get();
      idle.addFirst(this);
      if (idle.size() > KEPT) {
        idle.removeLast();
      }
    }
  }
}
