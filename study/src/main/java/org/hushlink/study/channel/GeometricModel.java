package org.hushlink.study.channel;

import java.util.List;
import org.hushlink.study.channel.Draws.Stream;

/**
 * Transmitters spread evenly over a square, each with its user at a random distance and direction.
 * Lengths are metres, from a corner of the square.
 *
 * @param side the length of the square's side
 * @param shortest the least distance from a transmitter to its user
 * @param longest the greatest such distance
 */
public record GeometricModel(
    int links,
    double side,
    double shortest,
    double longest,
    Propagation propagation,
    List<Placement> eavesdroppers)
    implements ChannelModel {

  /** Path loss is given at this distance, and nothing closer is heard any better. */
  private static final double REFERENCE_METRES = 1;

  /**
   * How a signal weakens.
   *
   * @param referenceLoss the loss in dB at 1 m
   * @param shadowing the standard deviation in dB of independent log-normal shadowing
   * @param fading whether each path also has Rayleigh fading
   */
  public record Propagation(
      double pathLossExponent, double referenceLoss, double shadowing, boolean fading) {}

  /** Where an eavesdropper stands. */
  public sealed interface Placement {}

  /** A fixed position. */
  public record Point(double east, double north) implements Placement {}

  /** A random position in the square. */
  public record Anywhere() implements Placement {}

  /** A random position at a distance from the centre of the square. */
  public record Ring(double radius) implements Placement {}

  @Override
  public Gains draw(long seed, long trial) {
    Draws draws = new Draws(seed, trial);
    Point[] transmitters = new Point[links];
    for (int j = 0; j < links; j++) {
      transmitters[j] = inSquare(draws, j);
    }
    double[][] gains = new double[links][];
    for (int i = 0; i < links; i++) {
      double distance = shortest + (longest - shortest) * draws.uniform(Stream.DISTANCE, i, 0);
      gains[i] = heard(draws, i, around(transmitters[i], distance, draws, i), transmitters);
    }
    double[][] overheard = new double[eavesdroppers.size()][];
    for (int e = 0; e < overheard.length; e++) {
      int receiver = Draws.eavesdropper(e);
      Point position = place(eavesdroppers.get(e), draws, receiver);
      overheard[e] = heard(draws, receiver, position, transmitters);
    }
    return new Gains(gains, overheard);
  }

  private Point place(Placement placement, Draws draws, int receiver) {
    if (placement instanceof Ring ring) {
      return around(new Point(side / 2, side / 2), ring.radius(), draws, receiver);
    }
    return placement instanceof Point fixed ? fixed : inSquare(draws, receiver);
  }

  private Point inSquare(Draws draws, int node) {
    return new Point(
        side * draws.uniform(Stream.EAST, node, 0), side * draws.uniform(Stream.NORTH, node, 0));
  }

  private static Point around(Point centre, double distance, Draws draws, int node) {
    double direction = 2 * Math.PI * draws.uniform(Stream.DIRECTION, node, 0);
    return new Point(
        centre.east() + distance * StrictMath.cos(direction),
        centre.north() + distance * StrictMath.sin(direction));
  }

  private double[] heard(Draws draws, int receiver, Point position, Point[] transmitters) {
    double[] gains = new double[links];
    for (int j = 0; j < links; j++) {
      double east = position.east() - transmitters[j].east();
      double north = position.north() - transmitters[j].north();
      double metres = Math.max(REFERENCE_METRES, StrictMath.sqrt(east * east + north * north));
      double loss =
          propagation.referenceLoss()
              + 10 * propagation.pathLossExponent() * StrictMath.log10(metres);
      if (propagation.shadowing() > 0) {
        loss += propagation.shadowing() * draws.shadowing(receiver, j);
      }
      double fading = propagation.fading() ? draws.fading(receiver, j) : 1;
      gains[j] = StrictMath.pow(10, -loss / 10) * fading;
    }
    return gains;
  }
}
