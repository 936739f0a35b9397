package org.hushlink.io.network;

import java.util.Arrays;
import org.hushlink.io.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The sizes that {@code servedBy} gives a network.
 *
 * @param transmitters the highest that it names; an array may have idle ones after it
 */
record Served(int users, int transmitters) {
  /** Returns the sizes, or null if each link has its own transmitter. */
  static @Nullable Served of(NetworkSettings settings) {
    int[] each = settings.servedBy().orElse(null);
    return each == null ? null : new Served(each.length, Arrays.stream(each).max().orElse(0) + 1);
  }

  boolean fits(int rows, int columns) {
    return rows == users && columns == transmitters;
  }

  /** Returns whether a shape fits if some of its transmitters serve nobody. */
  boolean fitsWithIdle(int rows, int columns) {
    return rows == users && columns >= transmitters;
  }

  String describe() {
    return "servedBy has "
        + Numbers.count(users, "user")
        + " and "
        + Numbers.count(transmitters, "transmitter");
  }
}
