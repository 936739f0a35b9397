package org.hushlink.internal.method.beam;

import java.util.List;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.SimulatedLink;
import org.jspecify.annotations.Nullable;

/** The way in for networks with channels. */
@SuppressWarnings("DoNotCallSuggester")
public final class BeamMethod {
  private BeamMethod() {}

  /** Finds beams and powers. */
  public static Result solve(Network network, Objective objective, Options options) {
    throw refusal();
  }

  /** Works out the rates of given beams. */
  public static Evaluation evaluate(
      Network network, ComplexArray beams, @Nullable ComplexArray noiseBeams) {
    throw refusal();
  }

  /** Counts how often the rates of given beams fail over random channels. */
  public static List<SimulatedLink> simulate(
      Network network,
      ComplexArray beams,
      @Nullable ComplexArray noiseBeams,
      long draws,
      long seed) {
    throw refusal();
  }

  private static InvalidNetworkException refusal() {
    return new InvalidNetworkException("channels", "the solver does not cover channels yet");
  }
}
