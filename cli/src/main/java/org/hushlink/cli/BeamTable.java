package org.hushlink.cli;

import java.util.List;
import java.util.Optional;
import org.hushlink.network.ComplexArray;

/** The beams of a result, and the power of its artificial noise, for people. */
final class BeamTable {
  private static final int MOST_ANTENNAS = 6;

  private BeamTable() {}

  /** Returns nothing if there are no beams. */
  static String of(Optional<ComplexArray> beams, Optional<ComplexArray> noise, List<String> names) {
    if (beams.isEmpty()) {
      return "";
    }
    ComplexArray data = beams.get();
    int antennas = data.shape()[1];
    TextTable table = new TextTable(data.shape()[0], names);
    if (noise.isPresent()) {
      table.numbers("Data", "mW", link -> Figures.cell(1000 * watts(data, link)));
      table.numbers(
          "Artificial noise", "mW", link -> Figures.cell(1000 * watts(noise.get(), link)));
    }
    if (antennas > MOST_ANTENNAS) {
      return (noise.isPresent() ? "\n" + table : "")
          + "--json and --out give the beams of the "
          + antennas
          + " antennas.\n";
    }
    for (int n = 0; n < antennas; n++) {
      int antenna = n;
      table.numbers("Antenna " + (n + 1), "mW at phase", link -> polar(data, link, antenna));
    }
    return "\nBeams, with phases in degrees:\n" + table;
  }

  private static double watts(ComplexArray beams, int link) {
    int[] shape = beams.shape();
    double watts = 0;
    for (int beam = 0; beam < (shape.length == 2 ? 1 : shape[1]); beam++) {
      for (int antenna = 0; antenna < shape[shape.length - 1]; antenna++) {
        watts +=
            shape.length == 2 ? squared(beams, link, antenna) : squared(beams, link, beam, antenna);
      }
    }
    return watts;
  }

  private static double squared(ComplexArray beams, int... index) {
    return beams.real(index) * beams.real(index) + beams.imag(index) * beams.imag(index);
  }

  private static String polar(ComplexArray beams, int link, int antenna) {
    double phase = Math.atan2(beams.imag(link, antenna), beams.real(link, antenna));
    String degrees = Long.toString(Math.round(Math.toDegrees(phase)));
    return Figures.cell(1000 * squared(beams, link, antenna))
        + " at "
        + " ".repeat(4 - degrees.length())
        + degrees;
  }
}
