package org.hushlink.internal.method.beam;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.hushlink.internal.result.Allocation;
import org.hushlink.internal.result.Answer;
import org.hushlink.internal.result.LazyResult;
import org.hushlink.internal.result.Monitor;
import org.hushlink.internal.result.PowerEvaluation;
import org.hushlink.internal.simulation.BeamSimulation;
import org.hushlink.network.Beamforming;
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
public final class BeamMethod {
  /** An answer, with its beams if it has an allocation. */
  private record BeamAnswer(Answer answer, @Nullable Beams beams) {}

  private BeamMethod() {}

  /** Finds beams and powers. */
  public static Result solve(Network network, Objective objective, Options options) {
    BeamRules.checkModel(network);
    Monitor monitor = new Monitor(options);
    ChannelSpan span = new ChannelSpan(network);
    BeamAnswer found = solve(span.channels, objective, options, monitor);
    DoubleSupplier commonFloor = null;
    if (found.beams() == null) {
      Supplier<Monitor> later = monitor.remainder();
      commonFloor = () -> commonFloor(network, later.get());
    }
    Result powers =
        new LazyResult(
            found.answer(), objective, options.method(), monitor.iterations(), commonFloor);
    return new BeamResult(powers, span, found.beams());
  }

  private static BeamAnswer solve(
      ScaledChannels channels, Objective objective, Options options, Monitor monitor) {
    double[][] directions = givenDirections(channels);
    if (directions != null
        && FixedDirections.isExact(channels)
        && !BeamSearch.sendsNoise(channels)) {
      FixedDirections fixed = new FixedDirections(channels, directions);
      Answer answer = fixed.solve(objective, forPowers(options), monitor);
      Allocation allocation = answer.allocation();
      return new BeamAnswer(answer, allocation == null ? null : fixed.beams(allocation));
    }
    BeamRules.checkMethod(channels, options.method());
    BeamSolve solve = new BeamSolve(channels, objective, options, monitor);
    if (directions == null) {
      new BeamSearch(solve).freely();
    } else {
      new BeamSearch(solve).keeping(directions);
    }
    Answer answer = solve.answer();
    BeamSolve.Candidate best = solve.best();
    return new BeamAnswer(
        answer, best == null || answer.allocation() == null ? null : best.beams());
  }

  /** Returns the data beams' directions, or null if they are to be chosen. */
  private static double @Nullable [][] givenDirections(ScaledChannels channels) {
    Network network = channels.network;
    if (network.beamforming() == Beamforming.BEST) {
      return network.antennas() == 1 ? Directions.maximumRatio(channels) : null;
    }
    double[][] directions = Directions.of(channels, network.beamforming());
    if (directions == null) {
      throw new ZeroForcing(channels).refusal();
    }
    return directions;
  }

  /** Returns the options with a warm start that the methods for powers can read. */
  private static Options forPowers(Options options) {
    if (!(options.warmStart().orElse(null) instanceof BeamResult earlier)) {
      return options;
    }
    Options.Builder copy =
        Options.builder()
            .method(options.method())
            .tolerance(options.tolerance())
            .threads(options.threads());
    return copy.warmStart(earlier.powers).build();
  }

  /** Returns the highest secrecy floor that was found for all the links that have one, or NaN. */
  private static double commonFloor(Network network, Monitor monitor) {
    double[] weights = new double[network.links()];
    Arrays.setAll(weights, i -> network.minSecrecyRate(i) > 0 ? 1 : 0);
    if (Arrays.stream(weights).sum() == 0) {
      return Double.NaN;
    }
    Network relaxed = network.toBuilder().minSecrecyRate(0).weights(weights).build();
    Objective objective = Objective.MAX_MIN_SECRECY;
    Answer answer =
        solve(new ChannelSpan(relaxed).channels, objective, Options.defaults(), monitor).answer();
    Allocation allocation = answer.allocation();
    // Just below what was reached, so that asking for this floor succeeds.
    double reached = allocation == null ? 0 : allocation.value(objective) * (1 - 1e-5);
    return switch (answer.status()) {
      case NO_SECRECY, INFEASIBLE, OPTIMAL -> reached;
      default -> reached > 0 ? reached : Double.NaN;
    };
  }

  /** Returns the beams of given powers, under a rule that fixes their directions. */
  public static ComplexArray beams(Network network, double[] watts) {
    BeamRules.checkModel(network);
    ChannelSpan span = new ChannelSpan(network);
    double[][] directions = givenDirections(span.channels);
    if (directions == null) {
      throw new InvalidNetworkException(
          "channels",
          "the network has channels, so powers alone do not set its rates: give the beams, or fix"
              + " their directions with beamforming mrt, zf or rzf");
    }
    return span.dataAtAntennas(Beams.of(directions, watts));
  }

  /** Works out the rates of given beams. */
  public static Evaluation evaluate(
      Network network, ComplexArray beams, @Nullable ComplexArray noiseBeams) {
    BeamRules.checkBeams(network, beams, noiseBeams);
    BeamRules.checkModel(network);
    Beams given = Beams.of(beams, noiseBeams);
    return new PowerEvaluation(
        new Reception(ScaledChannels.of(network)).allocation(given, given.watts()));
  }

  /** Counts how often the rates of given beams fail over random channels. */
  public static List<SimulatedLink> simulate(
      Network network,
      ComplexArray beams,
      @Nullable ComplexArray noiseBeams,
      long draws,
      long seed) {
    Evaluation promised = evaluate(network, beams, noiseBeams);
    return BeamSimulation.run(network, beams, noiseBeams, promised.links(), draws, seed);
  }
}
