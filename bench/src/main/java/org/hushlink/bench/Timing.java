package org.hushlink.bench;

import java.util.Arrays;
import java.util.Locale;

/** Clocks, order statistics and the way that figures are printed. */
final class Timing {
  /** What bench/run --budget gives: a factor on the time that a table spends. */
  private static final double BUDGET =
      Double.parseDouble(System.getProperty("hushlink.budget", "1"));

  private Timing() {}

  static double scaled(double amount) {
    return BUDGET * amount;
  }

  /** Returns the value that System.nanoTime will have this many seconds from now. */
  static long after(double seconds) {
    return System.nanoTime() + (long) (1e9 * seconds);
  }

  static double since(long nanoTime) {
    return 1e-9 * (System.nanoTime() - nanoTime);
  }

  static double seconds(Runnable task) {
    long started = System.nanoTime();
    task.run();
    return since(started);
  }

  static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  static double median(double[] values) {
    return quantile(values, 0.5);
  }

  static String duration(double seconds) {
    if (seconds >= 1) {
      return digits(seconds) + " s";
    }
    return seconds >= 1e-3 ? digits(1e3 * seconds) + " ms" : digits(1e6 * seconds) + " us";
  }

  /** Returns about three significant digits. */
  static String digits(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  static String value(double value) {
    return String.format(Locale.ROOT, "%.6g", value);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Prints one row of a Markdown table. */
  static void row(Object... cells) {
    StringBuilder line = new StringBuilder("|");
    for (Object cell : cells) {
      line.append(' ').append(cell).append(" |");
    }
    System.out.println(line);
  }

  /** Starts a Markdown table. */
  static void header(String... titles) {
    System.out.println();
    row((Object[]) titles);
    System.out.println("|" + "---|".repeat(titles.length));
  }
}
