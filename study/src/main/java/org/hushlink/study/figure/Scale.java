package org.hushlink.study.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An axis: its range, and where its labels stand. */
record Scale(double low, double high, boolean logarithmic, List<Tick> ticks) {
  record Tick(double value, String label) {}

  private static final int MOST_TICKS = 9;

  /** Values over this wide a ratio, and bunched at the low end, get a logarithmic axis. */
  private static final double LOGARITHMIC_RATIO = 30;

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  static Scale categories(List<String> names) {
    List<Tick> ticks = new ArrayList<>();
    names.forEach(name -> ticks.add(new Tick(ticks.size(), name)));
    return new Scale(-0.5, names.size() - 0.5, false, ticks);
  }

  /** Returns an axis between round numbers that holds the range. */
  static Scale covering(double least, double most) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    if (most - least <= 1e-6 * size) {
      return size == 0 ? covering(0, 1) : covering(Math.min(0, least), Math.max(0, most));
    }
    double rough = (most - least) / 6;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double ratio = rough / decade;
    double step = decade * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    long first = (long) Math.floor(least / step + 1e-9);
    long last = (long) Math.ceil(most / step - 1e-9);
    BigDecimal exactStep = new BigDecimal(step, new MathContext(1)).stripTrailingZeros();
    List<Tick> ticks = new ArrayList<>();
    for (long k = first; k <= last; k++) {
      ticks.add(new Tick(k * step, label(exactStep.multiply(BigDecimal.valueOf(k)))));
    }
    return new Scale(first * step, last * step, false, ticks);
  }

  /** Returns an axis for swept values, with ticks at those values where there is room. */
  static Scale swept(double[] values) {
    double[] sorted = Arrays.stream(values).distinct().sorted().toArray();
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    List<Tick> all = new ArrayList<>();
    for (double value : sorted) {
      all.add(
          new Tick(value, label(new BigDecimal(value, new MathContext(6)).stripTrailingZeros())));
    }
    if (sorted.length == 1) {
      double margin = Math.max(1, Math.abs(least));
      return new Scale(least - margin, most + margin, false, all);
    }
    boolean logarithmic =
        least > 0 && most > LOGARITHMIC_RATIO * least && sorted[sorted.length / 2] < most / 4;
    double margin = logarithmic ? Math.pow(most / least, 0.05) : 0.05 * (most - least);
    Scale scale =
        logarithmic
            ? new Scale(least / margin, most * margin, true, all)
            : new Scale(least - margin, most + margin, false, all);
    List<Tick> spaced = new ArrayList<>();
    double previous = Double.NEGATIVE_INFINITY;
    for (Tick tick : all) {
      if (scale.share(tick.value()) - previous >= 0.8 / MOST_TICKS) {
        spaced.add(tick);
        previous = scale.share(tick.value());
      }
    }
    if (!logarithmic && spaced.size() < all.size()) {
      spaced = new ArrayList<>(covering(least, most).ticks());
      spaced.removeIf(tick -> tick.value() < scale.low() || tick.value() > scale.high());
    }
    return new Scale(scale.low(), scale.high(), logarithmic, spaced);
  }

  private static String label(BigDecimal value) {
    double size = Math.abs(value.doubleValue());
    String text;
    if (size == 0) {
      text = "0";
    } else if (size >= 1e-4 && size < 1e6) {
      text = value.toPlainString();
    } else {
      BigDecimal plain = value.stripTrailingZeros();
      int exponent = plain.precision() - plain.scale() - 1;
      text = plain.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
    return text.replace('-', '\u2212');
  }
}
