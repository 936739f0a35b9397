package org.hushlink.internal.method.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hushlink.network.Beamforming;
import org.hushlink.network.ComplexArray;
import org.hushlink.solve.LinkRates;
import org.hushlink.solve.Method;
import org.hushlink.solve.Objective;
import org.hushlink.solve.Result;
import org.hushlink.solve.Sensitivity;
import org.hushlink.solve.Status;
import org.jspecify.annotations.Nullable;

/** A result about powers, together with the beams that carry them. */
final class BeamResult implements Result {
  final Result powers;
  private final Beamforming beamforming;
  private final @Nullable ComplexArray beams;
  private final @Nullable ComplexArray noiseBeams;

  /** Wraps a result, whose beams are in the coordinates of a span, or null if it has none. */
  BeamResult(Result powers, ChannelSpan span, @Nullable Beams found) {
    this.powers = powers;
    beamforming = span.channels.network.beamforming();
    boolean noisy = span.channels.network.artificialNoise();
    beams = found == null ? null : span.dataAtAntennas(found);
    noiseBeams = found != null && noisy ? span.noiseAtAntennas(found) : null;
  }

  @Override
  public Optional<ComplexArray> beams() {
    return Optional.ofNullable(beams);
  }

  @Override
  public Optional<ComplexArray> noiseBeams() {
    return Optional.ofNullable(noiseBeams);
  }

  @Override
  public List<String> warnings() {
    boolean proves = status() == Status.INFEASIBLE || status() == Status.NO_SECRECY;
    if (beamforming == Beamforming.BEST || !(proves || bound().isPresent())) {
      return powers.warnings();
    }
    List<String> all = new ArrayList<>(powers.warnings());
    all.add(
        ("The directions are fixed by " + beamforming.key() + ", so the status ")
            + (status().key() + (proves ? " speaks" : " and the bound speak"))
            + " of the powers for those directions. Beamforming best may do better.");
    return List.copyOf(all);
  }

  @Override
  public Status status() {
    return powers.status();
  }

  @Override
  public Objective objective() {
    return powers.objective();
  }

  @Override
  public Method method() {
    return powers.method();
  }

  @Override
  public OptionalDouble value() {
    return powers.value();
  }

  @Override
  public OptionalDouble bound() {
    return powers.bound();
  }

  @Override
  public double[] powersWatts() {
    return powers.powersWatts();
  }

  @Override
  public double[] secrecyRates() {
    return powers.secrecyRates();
  }

  @Override
  public List<LinkRates> links() {
    return powers.links();
  }

  @Override
  public long iterations() {
    return powers.iterations();
  }

  @Override
  public List<Integer> limitingLinks() {
    return powers.limitingLinks();
  }

  @Override
  public List<Integer> limitingRateFloors() {
    return powers.limitingRateFloors();
  }

  @Override
  public List<Integer> limitingBudgets() {
    return powers.limitingBudgets();
  }

  @Override
  public List<Sensitivity> sensitivities() {
    return powers.sensitivities();
  }

  @Override
  public OptionalDouble highestCommonFloor() {
    return powers.highestCommonFloor();
  }

  @Override
  public String toString() {
    return powers.toString();
  }
}
