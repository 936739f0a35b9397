package org.hushlink.study.plan;

import java.util.List;
import org.hushlink.io.document.Node;
import org.hushlink.io.document.Units.Quantity;
import org.hushlink.study.channel.Position;

/** The kinds of value that only study files hold. */
final class StudyValues {
  private static final double FARTHEST_METRES = 1e9;

  private StudyValues() {}

  /** Reads metres, which may be negative. */
  static double coordinate(Node value) {
    String fix = "write a length as a number of metres up to 1e9, or with m or km";
    Quantity length = Quantity.of(value, fix);
    double metres =
        switch (length.lowerCaseUnit()) {
          case "", "m" -> length.number();
          case "km" -> length.number() * 1000;
          default -> throw value.badValue(fix);
        };
    if (Math.abs(metres) > FARTHEST_METRES) {
      throw value.badValue(fix);
    }
    return metres;
  }

  static double metres(Node value) {
    double metres = coordinate(value);
    if (metres < 0) {
      throw value.badValue("a length cannot be negative");
    }
    return metres;
  }

  static Position position(Node value) {
    List<Node> parts = value.items();
    if (parts.size() != 2) {
      throw value.badValue("write each position as [x, y], such as [250 m, 100 m]");
    }
    return new Position(coordinate(parts.get(0)), coordinate(parts.get(1)));
  }

  /** Reads a number of dB, with or without the unit. */
  static double decibels(Node value, int most) {
    String fix = "write it in dB, from 0 to " + most;
    Quantity level = Quantity.of(value, fix);
    boolean known = level.unit().isEmpty() || level.lowerCaseUnit().equals("db");
    if (!known || level.number() < 0 || level.number() > most) {
      throw value.badValue(fix);
    }
    return level.number();
  }
}
