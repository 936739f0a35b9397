package org.hushlink.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hushlink.io.output.BandUnit;
import org.hushlink.solve.Objective;

/** The mean of each objective's value over a batch. Values must be added in the batch's order. */
final class Means {
  private final Map<Objective, Sum> sums = new LinkedHashMap<>();

  private static final class Sum {
    long count;
    double values;

    /** NaN unless every network has a bandwidth. */
    double inBand;
  }

  void add(Objective objective, double value, double bandwidth) {
    Sum sum = sums.computeIfAbsent(objective, unused -> new Sum());
    sum.count++;
    sum.values += value;
    sum.inBand += value * bandwidth;
  }

  /** Returns an objective's mean with its unit, counting some further networks as 0. */
  String of(Objective objective, long zeros) {
    Sum sum = sums.getOrDefault(objective, new Sum());
    double count = (double) (sum.count + zeros);
    return Figures.value(sum.values / count)
        + " "
        + objective.unit()
        + Figures.inBand(sum.inBand / count, BandUnit.of(objective));
  }

  /** Returns how many networks have a value for an objective. */
  long count(Objective objective) {
    return sums.getOrDefault(objective, new Sum()).count;
  }
}
