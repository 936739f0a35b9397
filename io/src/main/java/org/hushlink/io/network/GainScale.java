package org.hushlink.io.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hushlink.io.array.NumericArray;
import org.hushlink.io.array.Stack;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units;
import org.hushlink.io.table.Table;
import org.hushlink.io.table.ValueScale;
import org.hushlink.io.text.BadInputException;
import org.hushlink.io.text.Numbers;

/** Turns the numbers of an array into linear power gains, and names a cell that is none. */
final class GainScale {
  /** What the array holds. */
  enum Use {
    USERS,
    SURVEY,
    EAVESDROPPER
  }

  private static final String NEEDS_POWER =
      "levels become gains only with the power at which they were sent; add surveyPower"
          + " (--survey-power), such as 8 dBm";

  private final Stack stack;
  private final Use use;
  private final ValueScale scale;
  private final boolean complex;
  private final boolean missingIsZero;
  private final double surveyDbm;

  /** Whether a 0 on a logarithmic scale can only mean "not heard". */
  private final boolean zeroIsNoValue;

  GainScale(Stack stack, GainSpec spec, Use use) {
    this.stack = stack;
    this.use = use;
    NumericArray array = stack.array();
    complex = array.isComplex();
    missingIsZero = spec.missingIsZero();
    Optional<Node> surveyPower = spec.find("surveyPower");
    ValueScale chosen = chosen(spec, array);
    scale = complex ? ValueScale.AMPLITUDE : chosen;
    surveyDbm =
        surveyPower.isEmpty() ? 0 : 10 * StrictMath.log10(Units.watts(surveyPower.get())) + 30;
    zeroIsNoValue =
        (scale == ValueScale.DBM || (scale.isDecibels() && use != Use.EAVESDROPPER))
            && !spec.files().isEmpty()
            && !array.table().map(Table::isLong).orElse(false)
            && standsAlone();
  }

  /** Returns the scale that the keys ask for, whatever the cells say. */
  static ValueScale asked(GainSpec spec) {
    Optional<Node> stated = spec.find("scale");
    ValueScale scale =
        stated.isEmpty()
            ? ValueScale.POWER
            : stated.get().choice(ValueScale.values(), ValueScale::key);
    Optional<Node> surveyPower = spec.find("surveyPower");
    if (surveyPower.isEmpty()) {
      if (scale == ValueScale.DBM) {
        throw stated.orElseThrow().badValue(NEEDS_POWER);
      }
      return scale;
    }
    boolean levels = stated.isEmpty() || scale == ValueScale.DB || scale == ValueScale.DBM;
    if (!levels || Units.watts(surveyPower.get()) == 0) {
      throw noLevels(surveyPower.get());
    }
    return ValueScale.DBM;
  }

  private static BadInputException noLevels(Node surveyPower) {
    return surveyPower.badValue(
        "it must be a positive power, and goes with received levels: scale dbm");
  }

  private static ValueScale chosen(GainSpec spec, NumericArray array) {
    ValueScale asked = asked(spec);
    if (asked == ValueScale.DBM && array.isComplex()) {
      throw noLevels(spec.find("surveyPower").orElseThrow());
    }
    if (asked != ValueScale.DBM && array.table().filter(t -> t.unit().equals("dBm")).isPresent()) {
      throw new BadInputException(array.name() + " is written with dBm, and " + NEEDS_POWER);
    }
    if (!array.isDecibels() || asked.isDecibels()) {
      return asked;
    }
    Optional<Node> stated = spec.find("scale");
    if (stated.isPresent()) {
      throw stated.get().badValue("the values are written with dB; use db or loss-db");
    }
    return ValueScale.DB;
  }

  /** Returns whether the first matrix has numbers, and a 0 would be far from them all. */
  private boolean standsAlone() {
    Stack.Slab slab = stack.read(0, 1);
    boolean columns = stack.array().isColumnMajor();
    boolean square = stack.rows() == stack.columns();
    boolean any = false;
    for (int k = 0; k < (columns ? stack.columns() : stack.rows()); k++) {
      double[] line = slab.line(0, k, columns);
      for (int j = 0; j < line.length; j++) {
        boolean diagonal = square && j == k;
        // Direct gains of 0 dB are normalised; a survey's diagonal holds anything.
        if (diagonal && use == Use.USERS && line[j] == 0 && scale != ValueScale.DBM) {
          return false;
        }
        if (!(diagonal && use == Use.SURVEY) && scale.isNearZero(line[j])) {
          return false;
        }
        any |= line[j] != 0 && Double.isFinite(line[j]);
      }
    }
    return any;
  }

  /** Returns the gains of a whole row, or a whole column. */
  double[] line(Stack.Slab slab, int matrix, int number, boolean column) {
    double[] line = slab.line(matrix, number, column);
    for (int k = 0; k < line.length; k++) {
      if (scale != ValueScale.POWER || !isGain(line[k])) {
        line[k] = column ? gain(slab, matrix, k, number) : gain(slab, matrix, number, k);
      }
    }
    return line;
  }

  double gain(Stack.Slab slab, int matrix, int row, int column) {
    double value = slab.real(matrix, row, column);
    double imaginary = complex ? slab.imaginary(matrix, row, column) : 0;
    boolean noValue = zeroIsNoValue && value == 0;
    double gain = noValue ? Double.NaN : scale.toPower(value - surveyDbm) + imaginary * imaginary;
    if (isGain(gain)) {
      return gain;
    }
    if (Double.isNaN(gain) && missingIsZero) {
      return 0;
    }
    String problem = noValue ? scale.zeroProblem() : problem(value, gain);
    boolean direct = use == Use.USERS && row == column && Double.isNaN(gain);
    throw new BadInputException(
        stack.cellName(matrix, row, column)
            + " is "
            + problem
            + (direct ? "; from a survey between nodes, pick links (--links)" : ""));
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

  /** Returns whether the numbers are gains as they stand, with none missing. */
  boolean isAsWritten() {
    return scale == ValueScale.POWER && !missingIsZero;
  }

  ValueScale scale() {
    return scale;
  }

  NumericArray array() {
    return stack.array();
  }

  /** Returns the table's own warnings, and where its words contradict the scale. */
  List<String> doubts() {
    Optional<Table> table = stack.array().table();
    if (table.isEmpty()) {
      return List.of();
    }
    List<String> all = new ArrayList<>(table.get().warnings());
    if (!complex) {
      all.addAll(Captions.contradictions(table.get(), stack.array().name(), scale, surveyDbm));
    }
    return all;
  }

  /** Says what the numbers were taken for. */
  String describe() {
    String sent = " from " + Numbers.text(Math.rint(surveyDbm * 100) / 100) + " dBm sent";
    String absent = zeroIsNoValue ? "an empty, NaN or 0" : "an empty or NaN";
    return (complex ? "complex " : "")
        + scale.words()
        + (scale == ValueScale.DBM ? sent : "")
        + (missingIsZero ? "; " + absent + " cell is a path that is not heard" : "");
  }
}
