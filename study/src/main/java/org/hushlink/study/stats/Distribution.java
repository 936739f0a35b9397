package org.hushlink.study.stats;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The empirical distribution of a stream of numbers, in bounded memory. It is exact up to 4,000
 * different values; beyond that, values are rounded to as few bits as it takes to stay there.
 */
public final class Distribution {
  private static final int MOST_VALUES = 4000;

  private NavigableMap<Double, Long> counts = new TreeMap<>();
  private int droppedBits;
  private long total;

  /** Takes in a value. NaN counts towards the total, as if it were beyond every number. */
  public void add(double value) {
    total++;
    if (Double.isNaN(value)) {
      return;
    }
    counts.merge(rounded(value), 1L, Long::sum);
    while (counts.size() > MOST_VALUES) {
      droppedBits++;
      NavigableMap<Double, Long> coarser = new TreeMap<>();
      counts.forEach((fine, count) -> coarser.merge(rounded(fine), count, Long::sum));
      counts = coarser;
    }
  }

  /** Rounds away from zero, so that the share at or below each kept value stays exact. */
  private double rounded(double value) {
    long mask = (1L << droppedBits) - 1;
    return Double.longBitsToDouble((Double.doubleToLongBits(value + 0.0) + mask) & ~mask);
  }

  /** Returns how often each value came, in rising order. */
  public NavigableMap<Double, Long> counts() {
    return Collections.unmodifiableNavigableMap(counts);
  }

  /** Returns how many values were taken in. */
  public long total() {
    return total;
  }
}
