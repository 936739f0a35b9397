package org.hushlink.io.network;

import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;

/** Turns the numbers of an array into linear power gains, and names a cell that is none. */
final class GainScale {
  private enum Scale {
    POWER("power", "linear power gains"),
    AMPLITUDE("amplitude", "amplitudes, which are squared"),
    DB("db", "gains in dB"),
    LOSS_DB("loss-db", "path losses in dB"),
    DBM("dbm", "received levels in dBm");

    private final String key;
    private final String words;

    Scale(String key, String words) {
      this.key = key;
      this.words = words;
    }
  }

  private final Stack stack;
  private final Scale scale;
  private final boolean complex;
  private final boolean missingIsZero;
  private final double surveyDbm;

  GainScale(Stack stack, GainSpec spec) {
    this.stack = stack;
    NumericArray array = stack.array();
    complex = array.isComplex();
    missingIsZero = spec.is("missing", "error", "zero");
    Optional<Node> stated = spec.find("scale");
    Optional<Node> surveyPower = spec.find("surveyPower");
    Scale chosen = array.isDecibels() ? Scale.DB : Scale.POWER;
    if (stated.isPresent()) {
      chosen = stated.get().choice(Scale.values(), choice -> choice.key);
      if (array.isDecibels() && (chosen == Scale.POWER || chosen == Scale.AMPLITUDE)) {
        throw stated.get().badValue("the values are written with dB; use db or loss-db");
      }
      if (chosen == Scale.DBM && surveyPower.isEmpty()) {
        throw stated
            .get()
            .badValue(
                "levels become gains only with the power at which they were sent; add surveyPower"
                    + " (--survey-power), such as 8 dBm");
      }
    }
    if (surveyPower.isPresent()) {
      boolean levels = stated.isEmpty() || chosen == Scale.DB || chosen == Scale.DBM;
      double watts = Units.watts(surveyPower.get());
      if (!levels || complex || watts == 0) {
        throw surveyPower
            .get()
            .badValue("it must be a positive power, and goes with received levels: scale dbm");
      }
      chosen = Scale.DBM;
      surveyDbm = 10 * StrictMath.log10(watts) + 30;
    } else {
      surveyDbm = 0;
    }
    scale = complex ? Scale.AMPLITUDE : chosen;
  }

  /** Returns the gains of a whole row, or a whole column. */
  double[] line(Stack.Slab slab, int matrix, int number, boolean column) {
    double[] line = slab.line(matrix, number, column);
    for (int k = 0; k < line.length; k++) {
      if (scale != Scale.POWER || !isGain(line[k])) {
        line[k] = column ? gain(slab, matrix, k, number) : gain(slab, matrix, number, k);
      }
    }
    return line;
  }

  double gain(Stack.Slab slab, int matrix, int row, int column) {
    double value = slab.real(matrix, row, column);
    double imaginary = slab.imaginary(matrix, row, column);
    double gain =
        switch (scale) {
          case POWER -> value;
          case AMPLITUDE -> value * value + imaginary * imaginary;
          case DB, DBM -> Units.fromDecibels(value - surveyDbm);
          case LOSS_DB -> Units.fromDecibels(-value);
        };
    if (isGain(gain)) {
      return gain;
    }
    if (Double.isNaN(gain) && missingIsZero) {
      return 0;
    }
    throw new BadInputException(
        stack.cellName(matrix, row, column) + " is " + problem(value, gain));
  }

  private static boolean isGain(double value) {
    return value >= 0 && value < Double.POSITIVE_INFINITY;
  }

  private static String problem(double value, double gain) {
    if (Double.isNaN(gain)) {
      return "empty or NaN: give a number, or say missing: zero (--missing zero) if it means that"
          + " the path is not heard";
    }
    return Numbers.text(value)
        + (gain < 0
            ? ": a linear power gain cannot be negative; these look like dB, so say scale: db"
                + " (--scale db), or scale: amplitude if they are signed amplitudes"
            : ": a gain must be finite; check the value and the scale");
  }

  boolean isLinear() {
    return scale == Scale.POWER;
  }

  /** Says what the numbers were taken for. */
  String describe() {
    String sent = " from " + Numbers.text(Math.rint(surveyDbm * 100) / 100) + " dBm sent";
    return (complex ? "complex " : "")
        + scale.words
        + (scale == Scale.DBM ? sent : "")
        + (missingIsZero ? "; an empty or NaN cell is a path that is not heard" : "");
  }
}
