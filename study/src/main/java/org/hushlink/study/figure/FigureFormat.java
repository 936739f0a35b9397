package org.hushlink.study.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hushlink.io.text.Numbers;
import org.hushlink.io.text.SafeText;

/** The files that a figure can become. The same figure gives the same bytes. */
public enum FigureFormat {
  PNG,
  PDF,
  SVG,
  /** pgfplots source. */
  TEX,
  /** The points alone. */
  CSV;

  /** Returns its name in study files, which is also its file extension. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the content of a figure's file. */
  public byte[] encode(Figure figure) throws IOException {
    return switch (this) {
      case PNG -> Images.png(figure);
      case PDF -> Images.pdf(figure);
      case SVG -> SvgCanvas.of(Images.layOut(figure), figure.appearance().zoom()).getBytes(UTF_8);
      case TEX -> Pgfplots.of(figure, Images.layOut(figure)).getBytes(UTF_8);
      case CSV -> points(figure).getBytes(UTF_8);
    };
  }

  /** Returns the characters of a figure's text that this format cannot be trusted to show. */
  public String missingCharacters(Figure figure) {
    return figure.texts().stream()
        .map(Lettering::printable)
        .flatMapToInt(
            text ->
                switch (this) {
                  case PNG, PDF -> Lettering.missing(text);
                  case TEX -> text.codePoints().filter(c -> TexText.portable(c).isEmpty());
                  case SVG, CSV -> IntStream.empty();
                })
        .distinct()
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static String points(Figure figure) {
    StringBuilder csv = new StringBuilder("line,x,y,low,high\n");
    for (Figure.Line line : figure.lines()) {
      for (Figure.Point point : line.points()) {
        if (point.present()) {
          String x =
              figure.x().categories().isEmpty()
                  ? number(point.x())
                  : SafeText.csv(figure.x().categories().get((int) point.x()));
          String y = String.join(",", number(point.y()), number(point.low()), number(point.high()));
          csv.append(String.join(",", SafeText.csv(line.name()), x, y)).append('\n');
        }
      }
    }
    return csv.toString();
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.text(value) : "";
  }
}
