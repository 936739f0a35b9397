package org.hushlink.study.channel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hushlink.study.channel.Draws.Stream;

/** Nodes on a map, whose gains follow from their distances. */
public record GeometricModel(
    Deployment deployment,
    Propagation propagation,
    List<Placement> eavesdroppers,
    Antennas antennas)
    implements ChannelModel {

  /** Nothing closer than this is heard any better. */
  private static final double NEAREST_METRES = 1;

  /**
   * How a signal weakens.
   *
   * @param shadowing the standard deviation in dB of independent log-normal shadowing
   * @param directGain a linear gain on each link's own path, such as that of aimed antennas
   */
  public record Propagation(
      PathLoss pathLoss, double shadowing, Fading fading, double directGain) {}

  /** Where an eavesdropper stands. */
  public sealed interface Placement {}

  /** A fixed position. */
  public record Fixed(Position position) implements Placement {}

  /** A random position in the area. */
  public record Anywhere() implements Placement {}

  /** A random position at a distance from the centre of the area. */
  public record Ring(double radius) implements Placement {}

  /** Where everything stands in one trial. */
  public record Nodes(
      List<Position> transmitters, List<Position> users, List<Position> eavesdroppers) {}

  @Override
  public List<Integer> servedBy() {
    return deployment.servedBy();
  }

  /** Returns the positions behind a trial's channels. */
  public Nodes nodes(long seed, long trial) {
    Draws draws = new Draws(seed, trial);
    List<Position> transmitters =
        IntStream.range(0, transmitters()).mapToObj(j -> deployment.transmitter(draws, j)).toList();
    List<Position> users = new ArrayList<>();
    for (int own : servedBy()) {
      users.add(deployment.user(draws, users.size(), transmitters.get(own)));
    }
    List<Position> listening = new ArrayList<>();
    for (Placement placement : eavesdroppers) {
      listening.add(place(placement, draws, Draws.eavesdropper(listening.size())));
    }
    return new Nodes(transmitters, users, listening);
  }

  private Position place(Placement placement, Draws draws, int receiver) {
    if (placement instanceof Ring ring) {
      return deployment.centre().moved(ring.radius(), draws.angle(Stream.DIRECTION, receiver, 0));
    }
    return placement instanceof Fixed fixed
        ? fixed.position()
        : deployment.anywhere(draws, receiver);
  }

  /** A user with its transmitter, or an eavesdropper with -1 for none. */
  private record Receiver(Position position, int servedBy) {}

  @Override
  public Gains draw(long seed, long trial) {
    Draws draws = new Draws(seed, trial);
    Nodes nodes = nodes(seed, trial);
    List<Integer> servedBy = servedBy();
    int[] users = IntStream.range(0, servedBy.size()).map(deployment::address).toArray();
    Map<Integer, Receiver> receivers = new HashMap<>();
    for (int i = 0; i < users.length; i++) {
      receivers.put(users[i], new Receiver(nodes.users().get(i), servedBy.get(i)));
    }
    for (int e = 0; e < eavesdroppers.size(); e++) {
      receivers.put(Draws.eavesdropper(e), new Receiver(nodes.eavesdroppers().get(e), -1));
    }
    List<Position> transmitters = nodes.transmitters();
    Paths.Property meanGain =
        (i, j) -> {
          Receiver receiver = Objects.requireNonNull(receivers.get(i));
          double metres = receiver.position().distanceTo(transmitters.get(j));
          double loss = propagation.pathLoss().decibels(Math.max(NEAREST_METRES, metres));
          if (propagation.shadowing() > 0) {
            loss += propagation.shadowing() * draws.normal(i, j);
          }
          double aimed = receiver.servedBy() == j ? propagation.directGain() : 1;
          return aimed * StrictMath.pow(10, -loss / 10);
        };
    Paths.Property sine =
        (i, j) -> transmitters.get(j).sineTo(Objects.requireNonNull(receivers.get(i)).position());
    return new Paths(draws, transmitters.size(), propagation.fading(), meanGain, sine)
        .draw(users, antennas);
  }
}
