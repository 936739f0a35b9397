package org.hushlink.study.channel;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hushlink.study.channel.Draws.Stream;

/**
 * Independent fading about mean power gains, of which each eavesdropper has one. It is Rayleigh
 * fading unless another is asked for; a line of sight then has a random direction.
 */
public record RayleighModel(
    List<Integer> servedBy,
    double directGain,
    double crossGain,
    List<Double> eavesdropperGains,
    Fading fading,
    Antennas antennas)
    implements ChannelModel {

  /** Makes the model of single antennas, in which each link has its own transmitter. */
  public RayleighModel(
      int links, double directGain, double crossGain, List<Double> eavesdropperGains) {
    this(
        IntStream.range(0, links).boxed().toList(),
        directGain,
        crossGain,
        eavesdropperGains,
        Fading.RAYLEIGH,
        new Antennas(0, Collections.nCopies(eavesdropperGains.size(), 1)));
  }

  @Override
  public Gains draw(long seed, long trial) {
    Draws draws = new Draws(seed, trial);
    Paths.Property sine = (i, j) -> StrictMath.sin(draws.angle(Stream.DIRECTION, i, j));
    return new Paths(draws, transmitters(), fading, this::meanGain, sine)
        .draw(IntStream.range(0, links()).toArray(), antennas);
  }

  private double meanGain(int receiver, int transmitter) {
    if (receiver < 0) {
      return eavesdropperGains.get(Draws.eavesdropper(receiver));
    }
    return servedBy.get(receiver) == transmitter ? directGain : crossGain;
  }
}
