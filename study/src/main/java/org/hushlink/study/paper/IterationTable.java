package org.hushlink.study.paper;

import java.util.Optional;

/**
 * Mean iteration counts as Sheng et al. print them.
 *
 * @param claimedLimit what their text says that every mean stays under
 * @param means a row for each case and a column for each sweep point
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or written to.
record IterationTable(String name, int claimedLimit, double[][] means) {
  private static final double[][] SECRECY = {
    {8.12, 7.63, 7.61, 7.71, 8.56},
    {11.25, 10.87, 10.73, 10.40, 10.31},
    {13.12, 12.18, 14.92, 12.60, 11.68},
    {4.20, 4.33, 4.20, 3.52, 3.35},
    {5.18, 4.96, 4.82, 4.14, 4.90}
  };

  private static final double[][] EFFICIENCY = {
    {32.21, 29.62, 24.26, 21.23, 15.33},
    {33.73, 33.12, 28.75, 25.74, 23.25},
    {35.82, 30.56, 34.22, 22.26, 18.34},
    {24.25, 27.41, 25.53, 30.06, 31.75},
    {29.02, 23.76, 26.80, 29.32, 23.46}
  };

  private static final double[][] MIN_EFFICIENCY = {
    {32.42, 30.35, 31.61, 29.23, 22.25},
    {21.86, 22.13, 20.42, 20.82, 30.23},
    {23.66, 25.02, 22.68, 33.30, 29.34},
    {16.05, 23.27, 23.36, 31.15, 18.62},
    {20.78, 26.12, 31.24, 27.46, 23.92}
  };

  static Optional<IterationTable> of(Experiment experiment) {
    return switch (experiment) {
      case SECRECY -> Optional.of(new IterationTable("Table I", 14, SECRECY));
      case EFFICIENCY_BY_FLOOR -> Optional.of(new IterationTable("Table II", 35, EFFICIENCY));
      case MIN_EFFICIENCY_BY_FLOOR ->
          Optional.of(new IterationTable("Table III", 33, MIN_EFFICIENCY));
      case EFFICIENCY_BY_POWER, MIN_EFFICIENCY_BY_POWER -> Optional.empty();
    };
  }
}
