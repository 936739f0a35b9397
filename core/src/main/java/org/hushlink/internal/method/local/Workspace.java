package org.hushlink.internal.method.local;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Iterator;
import org.hushlink.internal.optim.ipm.InteriorPoint;
import org.hushlink.internal.problem.GainErrorBound;
import org.hushlink.internal.problem.RateModel;
import org.hushlink.network.Network;

/**
 * Every array that solving one shape of network needs. Each thread keeps its last few for reuse.
 */
final class Workspace implements AutoCloseable {
  private static final int KEPT = 6;

  /** A workspace with more matrix entries than this takes far longer to use than to allocate. */
  private static final int LARGEST_KEPT = 50_000;

  private static final ThreadLocal<ArrayDeque<Workspace>> IDLE =
      ThreadLocal.withInitial(ArrayDeque::new);

  final RateModel model;
  final Rows rows;
  final InteriorPoint solver;
  final TangentProof proof;
  final HeadroomProgram headroom;
  final WorstLinkProgram worstLink;
  final RatioProgram ratio;
  final Sweeps sweeps;

  /** The power at which each transmitter begins to be heard above some receiver's noise. */
  final double[] audiblePower;

  final boolean[] everyLink;

  private int threads = 1;

  private Workspace(Network network) {
    model = new RateModel(network);
    int capacity = 2 * model.links * model.taps.length;
    rows = new Rows(model, capacity);
    solver = new InteriorPoint(model.maxVariables(), capacity + 1);
    proof = new TangentProof(model);
    headroom = new HeadroomProgram(model, rows);
    worstLink = new WorstLinkProgram(model, rows);
    ratio = new RatioProgram(model, rows);
    sweeps = new Sweeps(model);
    audiblePower = new double[model.links];
    everyLink = new boolean[model.links];
    Arrays.fill(everyLink, true);
  }

  /** Returns a workspace loaded with a network, which no one else uses until it is closed. */
  static Workspace open(Network network, int threads) {
    Workspace workspace = take(network);
    workspace.threads = threads;
    workspace.solver.threads(threads);
    workspace.findAudiblePowers();
    return workspace;
  }

  /** Returns a workspace whose known gains are at least as good as this one's uncertain gains. */
  Workspace openOptimistic() {
    Network network = model.network();
    Workspace optimistic = open(GainErrorBound.withoutError(network), threads);
    GainErrorBound.relax(optimistic.model, network.gainError().orElseThrow());
    return optimistic;
  }

  private static Workspace take(Network network) {
    for (Iterator<Workspace> idle = IDLE.get().iterator(); idle.hasNext(); ) {
      Workspace workspace = idle.next();
      if (workspace.model.fits(network)) {
        idle.remove();
        workspace.model.load(network);
        return workspace;
      }
    }
    return new Workspace(network);
  }

  private void findAudiblePowers() {
    double[] loudest = audiblePower;
    System.arraycopy(model.direct, 0, loudest, 0, model.links);
    raise(loudest, model.cross);
    raise(loudest, model.tapGain);
    for (int j = 0; j < model.links; j++) {
      audiblePower[j] = Math.min(model.limits.upper[j] + Double.MIN_NORMAL, 1 / loudest[j]);
    }
  }

  private static void raise(double[] loudest, double[][] receivers) {
    for (double[] gains : receivers) {
      for (int j = 0; j < loudest.length; j++) {
        loudest[j] = Math.max(loudest[j], gains[j]);
      }
    }
  }

  @Override
  public void close() {
    if (model.links * model.links * model.taps.length <= LARGEST_KEPT) {
      ArrayDeque<Workspace> idle = IDLE.get();
      idle.addFirst(this);
      if (idle.size() > KEPT) {
        idle.removeLast();
      }
    }
  }
}
