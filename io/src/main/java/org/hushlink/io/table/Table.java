package org.hushlink.io.table;

import java.util.List;
import java.util.Optional;

/** The numbers of a text table or a sheet, with the words around them. Empty cells read as NaN. */
public interface Table {
  /** The shapes that a caller can use. It settles whether 0, 1, 2 are labels or values. */
  interface Fit {
    /** Returns whether a table of this shape would do. */
    boolean accepts(int rows, int columns);

    /** Returns what is wanted of a table with a row for each measurement, if one would do. */
    default Optional<LongSurvey.Request> survey() {
      return Optional.empty();
    }
  }

  /** The labels as they were written; a list is empty where an axis has none. */
  record Labels(List<String> rows, List<String> columns, String corner) {
    /** No labels. */
    public static final Labels NONE = new Labels(List.of(), List.of(), "");
  }

  /** Returns the number of rows of values. */
  int rows();

  /** Returns the number of columns of values. */
  int columns();

  /** Returns a value's real part. */
  double real(int row, int column);

  /** Returns a value's imaginary part. */
  default double imaginary(int row, int column) {
    return 0;
  }

  /** Returns whether any value was written as a complex number. */
  default boolean isComplex() {
    return false;
  }

  /** Returns the unit that stands in every cell, such as dB or dBm, or else nothing. */
  String unit();

  /** Returns whether the values were written with dB or dBm. */
  default boolean isDecibels() {
    return unit().startsWith("dB");
  }

  /** Returns whether this came from a row for each measurement, so that its rows are receivers. */
  default boolean isLong() {
    return false;
  }

  /** Returns the labels. */
  Labels labels();

  /** Returns what the file says of its numbers: titles, comments, the corner and footnotes. */
  List<String> captions();

  /** Returns sentences on how the numbers were made from the file's. */
  List<String> assumptions();

  /** Returns sentences on numbers that may not be what the user thinks. */
  List<String> warnings();

  /** Returns where a value stands in the file. */
  String cellName(int row, int column);

  /** Returns the end of a sentence on a label that may be a bad value, or else nothing. */
  default String doubt() {
    return "";
  }

  /** Says which part of the file holds the values. */
  String extent();
}
