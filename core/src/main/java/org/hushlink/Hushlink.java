package org.hushlink;

import java.util.List;
import org.hushlink.internal.method.Methods;
import org.hushlink.internal.method.beam.BeamMethod;
import org.hushlink.internal.problem.Point;
import org.hushlink.internal.problem.Problem;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.PowerEvaluation;
import org.hushlink.internal.simulation.FadingSimulation;
import org.hushlink.network.ComplexArray;
import org.hushlink.network.InvalidNetworkException;
import org.hushlink.network.Network;
import org.hushlink.solve.Evaluation;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Options;
import org.hushlink.solve.Result;
import org.hushlink.solve.SimulatedLink;
import org.jspecify.annotations.Nullable;

/** Solves, evaluates and simulates networks. Any number of threads may call it at once. */
public final class Hushlink {
  private Hushlink() {}

  /** Finds the best powers with the {@linkplain Options#defaults default options}. */
  public static Result solve(Network network, Objective objective) {
    return solve(network, objective, Options.defaults());
  }

  /**
   * Finds the best powers. A network that has none gives a result with that status, not an
   * exception.
   *
   * @throws InvalidNetworkException if the network lacks what the objective needs, or holds what
   *     the method does not cover
   */
  public static Result solve(Network network, Objective objective, Options options) {
    Requests.check(network, objective);
    return network.channels().isPresent()
        ? BeamMethod.solve(network, objective, options)
        : Methods.result(network, objective, options);
  }

  /**
   * Returns the rates that given powers achieve, whether or not they keep the network's limits.
   * With channels, the beamforming must be a rule that fixes the directions.
   *
   * @throws IllegalArgumentException unless there is one finite power ≥ 0 for each link
   */
  public static Evaluation evaluate(Network network, double[] powersWatts) {
    double[] watts = Requests.checkedCopy(network, powersWatts);
    if (network.channels().isPresent()) {
      return evaluate(network, BeamMethod.beams(network, watts), null);
    }
    Problem problem = Problem.of(network);
    return new PowerEvaluation(Allocation.ofWatts(problem, watts, new Point(problem)));
  }

  /**
   * Returns the rates that given beams achieve in a network with channels.
   *
   * @param beams in √W, links × antennas
   * @param noiseBeams artificial noise in √W, links × count × antennas, or null for none
   * @throws IllegalArgumentException if the shapes are not those of the network
   */
  public static Evaluation evaluate(
      Network network, ComplexArray beams, @Nullable ComplexArray noiseBeams) {
    return BeamMethod.evaluate(network, beams, noiseBeams);
  }

  /**
   * Does for beams what {@link #simulate(Network, double[], long, long)} does for powers.
   *
   * @throws IllegalArgumentException if draws is not positive, or the shapes are not the network's
   */
  public static List<SimulatedLink> simulate(
      Network network,
      ComplexArray beams,
      @Nullable ComplexArray noiseBeams,
      long draws,
      long seed) {
    Requests.checkDraws(draws);
    return BeamMethod.simulate(network, beams, noiseBeams, draws, seed);
  }

  /**
   * Draws random channels, and counts how often the rate and the leak rate that {@link #evaluate}
   * gives each link fail to hold. The same seed gives the same counts.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   * @throws IllegalArgumentException if draws is not positive, or as for {@link #evaluate}
   */
  public static List<SimulatedLink> simulate(
      Network network, double[] powersWatts, long draws, long seed) {
    Requests.checkDraws(draws);
    double[] watts = Requests.checkedCopy(network, powersWatts);
    if (network.channels().isPresent()) {
      return simulate(network, BeamMethod.beams(network, watts), null, draws, seed);
    }
    return FadingSimulation.run(network, watts, evaluate(network, watts).links(), draws, seed);
  }
}
