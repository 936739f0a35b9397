package org.hushlink;

import java.util.List;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.SimulatedLink;

/** Solves, evaluates and simulates networks. Any number of threads may call it at once. */
@SuppressWarnings("DoNotCallSuggester")
public final class Hushlink {
  private Hushlink() {}

  /** Finds the best powers with the {@linkplain Options#defaults default options}. */
  public static Result solve(Network network, Objective objective) {
    return solve(network, objective, Options.defaults());
  }

  /** Finds the best powers. */
  public static Result solve(Network network, Objective objective, Options options) {
    throw new UnsupportedOperationException("the solver is not built yet");
  }

  /** Returns the rates that given powers achieve. */
  public static Evaluation evaluate(Network network, double[] powersWatts) {
    throw new UnsupportedOperationException("the model is not built yet");
  }

  /** Draws random channels and counts how often each link's rate and leak rate fail to hold. */
  public static List<SimulatedLink> simulate(
      Network network, double[] powersWatts, long draws, long seed) {
    throw new UnsupportedOperationException("the model is not built yet");
  }
}
