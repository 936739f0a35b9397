package org.hushlink.study.figure;

import java.awt.geom.Line2D;
import java.util.List;
import org.hushlink.study.figure.Figure.Line;

/** The names of a figure's lines beside samples of them, filled in column by column. */
final class LegendBox {
  private static final double SAMPLE = 28;
  private static final double GUTTER = 8;

  private final List<Line> lines;
  private final List<List<String>> names;
  private final double sample;
  private final double columnWidth;
  private final int perColumn;

  /** Lays the names out in as many columns as fit the room, or in one. */
  LegendBox(List<Line> lines, double room, boolean columns) {
    this.lines = lines;
    boolean joined = lines.stream().anyMatch(line -> line.joining() != Figure.Joining.NONE);
    sample = joined ? SAMPLE : SAMPLE / 2;
    names = lines.stream().map(line -> Lettering.wrap(line.name(), room - sample)).toList();
    columnWidth = sample + Lettering.widest(names.stream().flatMap(List::stream).toList()) + GUTTER;
    int fitting = columns ? Math.max(1, (int) ((room + GUTTER) / columnWidth)) : 1;
    perColumn = Math.max(1, (lines.size() + fitting - 1) / fitting);
  }

  int columns() {
    return (lines.size() + perColumn - 1) / perColumn;
  }

  double width() {
    return columns() * columnWidth - GUTTER;
  }

  double height() {
    int rows = 0;
    for (int first = 0; first < names.size(); first += perColumn) {
      List<List<String>> column = names.subList(first, Math.min(names.size(), first + perColumn));
      rows = Math.max(rows, column.stream().mapToInt(List::size).sum());
    }
    return rows * Lettering.ROW;
  }

  void paint(Canvas canvas, double left, double top) {
    double y = 0;
    for (int k = 0; k < lines.size(); k++) {
      int column = k / perColumn;
      double x = left + column * columnWidth;
      y = k % perColumn == 0 ? top + Lettering.ROW / 2 : y;
      Line line = lines.get(k);
      if (line.joining() != Figure.Joining.NONE) {
        line.style().drawLine(canvas, new Line2D.Double(x, y, x + sample - 4, y));
      }
      line.style().drawMarker(canvas, x + sample / 2 - 2, y);
      for (String text : names.get(k)) {
        canvas.text(text, x + sample, y, 0);
        y += Lettering.ROW;
      }
    }
  }
}
