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

  /** What lies more lengths of the axis beyond its end is drawn as if it lay there. */
  private static final int FARTHEST = 10;

  /** Values over this wide a ratio, and bunched at the low end, get a logarithmic axis. */
  private static final double LOGARITHMIC_RATIO = 30;

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  /** Returns the value, unless it lies so far off the axis that it could not be drawn. */
  double nearby(double value) {
    double reach = logarithmic ? Math.pow(high / low, FARTHEST) : FARTHEST * (high - low);
    return logarithmic
        ? Math.max(low / reach, Math.min(high * reach, value))
        : Math.max(low - reach, Math.min(high + reach, value));
  }

  List<String> labels() {
    return ticks.stream().map(Tick::label).toList();
  }

  /** Returns the axis that was asked for, around the values where it has no limits. */
  static Scale of(FigureAxis axis, double[] all) {
    if (!axis.categories().isEmpty()) {
      return categories(axis.categories());
    }
    boolean log = axis.isLogarithmic();
    double[] values =
        Arrays.stream(all)
            .filter(value -> !(value < axis.min() || value > axis.max() || (log && value <= 0)))
            .sorted()
            .toArray();
    boolean free = Double.isNaN(axis.min()) && Double.isNaN(axis.max());
    if (axis.swept() && free && values.length > 0) {
      return swept(values, axis.spacing());
    }
    double least = values.length > 0 ? values[0] : Double.isNaN(axis.max()) ? 1 : axis.max();
    least = Double.isNaN(axis.min()) ? least : axis.min();
    double most = values.length > 0 ? values[values.length - 1] : least;
    most = Double.isNaN(axis.max()) ? most : axis.max();
    Scale round = log ? decades(least, most) : covering(least, most);
    // Limits such as -90 and 90 suggest their own step.
    double sixth = (axis.max() - axis.min()) / 6;
    if (!log && sixth > 0 && rounded(sixth, 9).precision() == 1 && axis.min() % sixth == 0) {
      round = stepped(least, most, sixth);
    }
    double low = axis.min() < round.high ? axis.min() : round.low;
    double high = axis.max() > low ? axis.max() : round.high;
    Scale cut = new Scale(low, high, log, List.of()).withTicksOf(round);
    return cut.ticks.size() < 2 ? cut.withTicksOf(covering(low, high)) : cut;
  }

  private Scale withTicksOf(Scale other) {
    List<Tick> inside =
        other.ticks.stream()
            .filter(tick -> Math.abs(share(tick.value()) - 0.5) < 0.500001)
            .toList();
    return new Scale(low, high, logarithmic, inside);
  }

  /** Returns a logarithmic axis between powers of ten that holds the range. */
  private static Scale decades(double least, double most) {
    int first = (int) Math.floor(Math.log10(least) + 1e-9);
    int last = Math.max(first + 1, (int) Math.ceil(Math.log10(most) - 1e-9));
    int stride = (last - first + 5) / 6;
    List<Tick> ticks = new ArrayList<>();
    for (int decade = first; decade <= last; decade += stride) {
      for (int digit : last - first <= 2 ? List.of(1, 2, 5) : List.of(1)) {
        BigDecimal value = BigDecimal.valueOf(digit, -decade);
        ticks.add(new Tick(value.doubleValue(), label(value)));
      }
    }
    return new Scale(Math.pow(10, first), Math.pow(10, last), true, ticks);
  }

  static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
  }

  private static Scale categories(List<String> names) {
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
    return stepped(least, most, step);
  }

  private static Scale stepped(double least, double most, double step) {
    long first = (long) Math.floor(least / step + 1e-9);
    long last = (long) Math.ceil(most / step - 1e-9);
    BigDecimal exactStep = rounded(step, 1);
    List<Tick> ticks = new ArrayList<>();
    for (long k = first; k <= last; k++) {
      ticks.add(new Tick(k * step, label(exactStep.multiply(BigDecimal.valueOf(k)))));
    }
    return new Scale(first * step, last * step, false, ticks);
  }

  /** Returns an axis for swept values, with ticks at those values where there is room. */
  static Scale swept(double[] values, FigureAxis.Spacing spacing) {
    double[] sorted = Arrays.stream(values).distinct().sorted().toArray();
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    List<Tick> all = new ArrayList<>();
    for (double value : sorted) {
      all.add(new Tick(value, label(rounded(value, 6))));
    }
    if (sorted.length == 1) {
      double margin = Math.max(1, Math.abs(least));
      return new Scale(least - margin, most + margin, false, all);
    }
    boolean bunched =
        least > 0 && most > LOGARITHMIC_RATIO * least && sorted[sorted.length / 2] < most / 4;
    boolean logarithmic =
        spacing == FigureAxis.Spacing.LOG || (spacing == FigureAxis.Spacing.AUTO && bunched);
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
    // Values that were swept in another unit are seldom round in this one.
    boolean ragged = all.stream().anyMatch(tick -> rounded(tick.value(), 6).precision() > 4);
    if (ragged || (!logarithmic && spaced.size() < all.size())) {
      Scale round = scale.withTicksOf(logarithmic ? decades(least, most) : covering(least, most));
      return round.ticks.size() < 2 ? scale.withTicksOf(covering(least, most)) : round;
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
