package org.hushlink.bench;

import java.io.IOException;

/** One side of a comparison: a solver that holds a workload, and its best turn so far. */
abstract class Side implements AutoCloseable {
  private static final double TURN_SECONDS = 0.15;

  final Contestant contestant;

  /** The least CPU time for one network, over the turns since the workload was loaded. */
  double seconds = Double.POSITIVE_INFINITY;

  Side(Contestant contestant) {
    this.contestant = contestant;
  }

  /** Solves all networks, over and over for at least this long; returns the time for one. */
  abstract double turn(double leastSeconds) throws IOException;

  /** Lets the sides take turns until the time is spent. Each has at least one. */
  static void alternate(double seconds, Side... sides) throws IOException {
    long end = Timing.after(seconds);
    do {
      for (Side side : sides) {
        side.seconds = Math.min(side.seconds, side.turn(TURN_SECONDS));
      }
    } while (System.nanoTime() < end);
  }

  @Override
  public void close() {
    contestant.close();
  }
}
